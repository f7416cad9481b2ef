package org.moeworkbench.math.notation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Content assist knows every form. */
class NotationFormTest {
  private static List<String> usages(List<NotationForm> forms) {
    return forms.stream().map(NotationForm::usage).toList();
  }

  @Test
  void everyFormIsExplained() {
    assertTrue(usages(NotationForm.FUNCTIONS).containsAll(FunctionNotation.FORMS.values()));
    assertTrue(usages(NotationForm.OBSERVATIONS).containsAll(ObservationNotation.FORMS.values()));
  }
}

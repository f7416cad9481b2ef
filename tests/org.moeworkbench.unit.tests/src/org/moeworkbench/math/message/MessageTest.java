package org.moeworkbench.math.message;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.moeworkbench.math.InputException;

/** A fix stays data until a front end words it. */
class MessageTest {

  private static final Message FEW_MATCHED =
      Message.of("little was matched").fixedBy("to count misses as 0", Fix.set("missing", "zero"));

  @Test
  void itIsWordedForTheModelsFileByDefault() {
    assertEquals(
        "little was matched; to count misses as 0, set missing=\"zero\"",
        InputException.of(FEW_MATCHED).getMessage());
  }

  @Test
  void itSurvivesBeingGivenAPlace() {
    assertEquals(
        "a.csv: little was matched; to count misses as 0, do so",
        InputException.of(FEW_MATCHED).at("a.csv").text(fix -> "do so"));
  }
}

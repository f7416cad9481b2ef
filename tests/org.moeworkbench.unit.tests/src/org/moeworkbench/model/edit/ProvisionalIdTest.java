package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** An id follows the first name of a new element, and no other. */
class ProvisionalIdTest {
  private final Assessment model = ModelFiles.load(Moe.example("starter"));

  private static String idAfter(EObject element, String name) {
    Edits.set(element, MoePackage.Literals.ELEMENT__NAME, name);
    return ((Element) element).getId();
  }

  @Test
  void theFirstNameGivesTheIdAndLaterOnesLeaveIt() {
    EObject variable = Edits.add(model, MoePackage.Literals.VARIABLE);
    assertEquals("flight-time", idAfter(variable, "Flight time"));
    assertEquals("flight-time", idAfter(variable, "Endurance"));
  }

  @Test
  void aTakenIdGetsTheKindAndThenANumber() {
    assertEquals("cost_value", idAfter(Edits.add(model, MoePackage.Literals.VARIABLE), "Cost"));
    assertEquals("cost_value2", idAfter(Edits.add(model, MoePackage.Literals.VARIABLE), "Cost"));
  }

  @Test
  void anIdFromTheFileOrFromTheUserStays() {
    model.getUsers().get(0).setName(null);
    assertEquals("operator", idAfter(model.getUsers().get(0), "Pilot"));
    EObject user = Edits.add(model, MoePackage.Literals.USER);
    Edits.set(user, MoePackage.Literals.ELEMENT__ID, "u7");
    assertEquals("u7", idAfter(user, "Pilot"));
  }
}

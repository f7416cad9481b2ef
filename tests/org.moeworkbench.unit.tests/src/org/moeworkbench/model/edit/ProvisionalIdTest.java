package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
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
    assertEquals("Flight_time", idAfter(variable, "Flight time"));
    assertEquals("Flight_time", idAfter(variable, "Endurance"));
  }

  @Test
  void aTakenIdGetsTheKindAndThenANumber() {
    assertEquals("cost_value", idAfter(Edits.add(model, MoePackage.Literals.VARIABLE), "cost"));
    assertEquals("cost_value2", idAfter(Edits.add(model, MoePackage.Literals.VARIABLE), "cost"));
  }

  @Test
  void anIdFromTheFileOrFromTheUserStays() {
    model.getUsers().get(0).setName(null);
    assertEquals("operator", idAfter(model.getUsers().get(0), "Pilot"));
    EObject user = Edits.add(model, MoePackage.Literals.USER);
    Edits.set(user, MoePackage.Literals.ELEMENT__ID, "u7");
    assertEquals("u7", idAfter(user, "Pilot"));
  }

  private static List<String> ids(Requirement row) {
    return List.of(row.getVariable().getId(), row.getId());
  }

  private List<String> idsOfRow(String name) {
    Requirement row = StudyEdits.addRow(model);
    StudyEdits.rename(row, name);
    return ids(row);
  }

  @Test
  void aRowsVariableHasItsNameAsItIsWritten() {
    assertEquals(List.of("genHours", "genhours_requirement"), idsOfRow("genHours"));
    assertEquals(List.of("fuel", "fuel_requirement"), idsOfRow("fuel"));
  }

  @Test
  void aNewRequirementGivesWayToItsLaterVariableButOneFromTheFileDoesNot() {
    Requirement added =
        (Requirement) StudyEdits.named(model.getRoot(), MoePackage.Literals.REQUIREMENT, "fuel");
    StudyEdits.newVariable(added);
    assertEquals(List.of("fuel", "fuel_requirement"), ids(added));
    Requirement old = ModelQueries.find(model, Requirement.class, "id", "cost");
    old.setName("cost");
    StudyEdits.newVariable(old);
    assertEquals(List.of("cost_value", "cost"), ids(old));
  }

  @Test
  void aVariableTakesOverNoParameterAndNoUnitOfAFormula() {
    ((SystemParameter) Edits.add(model.getSystems().get(0), MoePackage.Literals.SYSTEM_PARAMETER))
        .setName("pv");
    ((Variable) Edits.add(model, MoePackage.Literals.VARIABLE)).setFormula("5 km/h");
    assertEquals("pv_value", idsOfRow("pv").get(0));
    assertEquals("h_value", idsOfRow("h").get(0));
  }
}

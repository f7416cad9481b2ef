package org.moeworkbench.model.edit.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.tests.Moe;

/** A row of the study, and the two cells of its function. */
class StudyEditsTest {
  private final Assessment model = MoeFactory.eINSTANCE.createAssessment();
  private final Requirement row = StudyEdits.addRow(model);
  private final Candidate system =
      (Candidate) StudyEdits.named(model, MoePackage.Literals.CANDIDATE, "Heron");

  private static Optional<String> function(String best, String worst) {
    return new AcceptedRange("", "", false).withBest(best).withWorst(worst).function();
  }

  @Test
  void aRowInAnEmptyModelBringsAllThatItNeeds() {
    StudyEdits.rename(row, "Flight time");
    StudyEdits.setFunction(row, model.getUsers().get(0), "ramp(best=8 h, worst=4 h)");
    StudyEdits.setValue(row, system, "7");
    assertEquals(
        List.of("flight-time", "Flight_time", "h"),
        List.of(row.getId(), row.getVariable().getId(), row.getVariable().getUnit()));
    assertEquals(
        0.75,
        Engine.create()
            .evaluate(model, Options.defaults())
            .moe(null, "heron", "user", "overall")
            .value()
            .orElseThrow(),
        1e-12);
  }

  @Test
  void aUnitIsNotTakenOverNumbersThatHadNone() {
    StudyEdits.setFunction(row, model.getUsers().get(0), ">= 8");
    assertThrows(InputException.class, () -> StudyEdits.setValue(row, system, "300 min"));
    assertNull(row.getVariable().getUnit());
  }

  @Test
  void aValueGoesWhereTheVariablesOthersAre() {
    Assessment starter = ModelFiles.load(Moe.example("starter"));
    Candidate added = (Candidate) StudyEdits.named(starter, MoePackage.Literals.CANDIDATE, "C");
    starter
        .getRoot()
        .getChildren()
        .forEach(child -> StudyEdits.setValue((Requirement) child, added, "1"));
    assertEquals(
        List.of(MoePackage.Literals.FACT, MoePackage.Literals.FIGURE),
        ModelQueries.statements(added, starter.getScenarios()).stream()
            .map(Statement::eClass)
            .toList());
  }

  @Test
  void aSharedVariableIsNeitherRenamedNorDeletedWithOneOfItsRows() {
    assertEquals(List.of(row, row.getVariable()), StudyEdits.withOwnVariables(List.of(row)));
    StudyEdits.addRow(model).setVariable(row.getVariable());
    StudyEdits.rename(row, "Range");
    assertNull(row.getVariable().getName());
    assertEquals(List.of(row), StudyEdits.withOwnVariables(List.of(row)));
  }

  @Test
  void twoCellsMakeAFunctionOrWaitOrAreRefused() {
    assertEquals(Optional.of("ramp(best=8, worst=2)"), function("8", "2"));
    assertEquals(Optional.of("ramp(best=8 h, worst=120 min)"), function(">= 8 h", "<= 120 min"));
    assertEquals(Optional.of(">= 8"), function(">= 8", ""));
    assertEquals(Optional.of(""), function("", ""));
    assertEquals(Optional.empty(), function("8", ""));
    assertEquals(Optional.empty(), function("", "2"));
    for (List<String> cells :
        List.of(
            List.of("8", "8"),
            List.of(">= 8", "9"),
            List.of("8", ">= 2"),
            List.of("gaussian(1)", "2"),
            List.of("", "cauchy(1)"))) {
      assertThrows(
          InputException.class, () -> function(cells.get(0), cells.get(1)), cells.toString());
    }
  }

  @Test
  void aSignedErrorIsJudgedByItsSize() {
    row.getVariable().setMeasure(Measure.SPEED);
    assertEquals(
        Optional.of("abs(ramp(best=1, worst=3))"),
        AcceptedRange.of(row, model.getUsers().get(0)).withBest("1").withWorst("3").function());
  }

  private AcceptedRange cells() {
    return AcceptedRange.of(row, model.getUsers().get(0));
  }

  @Test
  void anUpperLimitIsOnTheSizeButANegativeEndKeepsTheSign() {
    row.getVariable().setMeasure(Measure.COLUMN);
    assertEquals(Optional.of("abs(<= 2)"), cells().withBest("<= 2").function());
    assertEquals(Optional.of(">= -2"), cells().withBest(">= -2").function());
    assertEquals(
        Optional.of("ramp(best=0, worst=-2)"), cells().withBest("0").withWorst("-2").function());
  }

  @Test
  void endsThatWereTypedBeforeTheMeasureWasChosenJudgeTheSizeToo() {
    StudyEdits.setFunction(row, model.getUsers().get(0), "ramp(best=0.3, worst=2)");
    StudyEdits.choose(row.getVariable(), MoePackage.Literals.VARIABLE__MEASURE, Measure.COLUMN);
    assertEquals("abs(ramp(best=0.3, worst=2))", row.getAcceptances().get(0).getFunction());
    assertEquals(new AcceptedRange("0.3", "2", true), cells());
  }

  @Test
  void aRampThatHeedsTheSignIsShownWholeAndKeptUntilItsEndsAreTyped() {
    row.getVariable().setMeasure(Measure.HEADING);
    StudyEdits.setFunction(row, model.getUsers().get(0), "ramp(best=0.3, worst=2)");
    StudyEdits.choose(row.getVariable(), MoePackage.Literals.VARIABLE__MEASURE, Measure.COLUMN);
    assertEquals(Optional.of("ramp(best=0.3, worst=2)"), cells().function());
    assertEquals("", cells().worst());
    assertEquals(Optional.of("abs(ramp(best=0.3, worst=2))"), cells().withoutSign());
    assertEquals(cells().withoutSign(), cells().withBest("0.3").withWorst("2").function());
  }

  @Test
  void aHardLimitIsSoftenedOnItsUselessSide() {
    assertEquals(Optional.of("6.4 h"), new AcceptedRange(">= 8 h", "", false).softEnd());
    assertEquals(Optional.of("-8"), new AcceptedRange("<= -10", "", false).softEnd());
    assertEquals(Optional.empty(), new AcceptedRange("8", "2", false).softEnd());
  }

  @Test
  void yesFillsBothCellsAndMakesAnUnusedVariableAClass() {
    StudyEdits.setFunction(row, model.getUsers().get(0), function("no", "").orElseThrow());
    assertEquals(new AcceptedRange("no", "yes", false), cells());
    assertEquals(VariableKind.CLASS, row.getVariable().getKind());
    assertFalse(YesOrNo.hasOtherClasses(row.getVariable()));
    assertThrows(InputException.class, () -> function("yes", "yes"));
    assertThrows(InputException.class, () -> function("8", "no"));
    StudyEdits.setFunction(row, model.getUsers().get(0), "classes(E: 1, N: 0)");
    assertTrue(YesOrNo.hasOtherClasses(row.getVariable()));
  }

  @Test
  void aRowOfNumbersTakesNoYes() {
    StudyEdits.setValue(row, system, "3");
    assertThrows(
        InputException.class,
        () -> StudyEdits.setFunction(row, model.getUsers().get(0), YesOrNo.function(true)));
    assertEquals(VariableKind.SCALAR, row.getVariable().getKind());
  }
}

package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.tests.Moe;

/** The editors speak of names and fields, and never of options or XML. */
class FormWordingTest {

  @TempDir Path folder;

  private Diagnostic firstProblem(String requirement, String scenario) {
    Moe.write(folder, "truth.csv", "time,id,x,y\n0,p,0,0\n0,q,0,0\n");
    Path model =
        Moe.model(
            folder,
            """
            <variable id='v' measure='position'/><user id='u'/><system id='s'/>
            <goal id='top'><requirement id='r' name='Near enough' variable='v'>%s</requirement></goal>
            <recorded id='t' name='Sea trial' truth='truth.csv' %s><estimate system='s' file='truth.csv'/></recorded>
            """
                .formatted(requirement, scenario));
    try {
      return Findings.of(Engine.create().evaluate(model)).provenance().diagnostics().stream()
          .filter(each -> !each.message().fixes().isEmpty())
          .findFirst()
          .orElseThrow();
    } catch (ModelException e) {
      return e.diagnostics().get(0);
    }
  }

  @Test
  void aSettingIsNamedByItsLabelAndLeadsToItsField() {
    Diagnostic problem = firstProblem("<accept user='u' function='gaussian(1)'/>", "");
    String text = FormWording.describe(problem);
    assertTrue(
        text.startsWith("Recorded scenario 'Sea trial': ")
            && text.endsWith("set 'Associate' to label, nearest, multiframe or equal"),
        text);
    assertEquals("associate", FormWording.place(problem).field());
  }

  @Test
  void aMissingElementIsNamedInWords() {
    assertEquals(
        "Requirement 'Near enough': no user has a function for it, so it does not count; add a user"
            + " function",
        FormWording.describe(firstProblem("", "associate='label'")));
  }

  @Test
  void aTimeOffsetLeadsToTheEstimateWhoseClockDiffers() {
    Moe.write(folder, "truth.csv", "time,x,y\n0,0,0\n1,1,0\n");
    Moe.write(folder, "a.csv", "time,x,y\n0,0,0\n1,1,0\n");
    Moe.write(folder, "late-a.csv", "time,x,y\n50,0,0\n51,1,0\n");
    Path model =
        Moe.model(
            folder,
            """
            <variable id='v' measure='position'/><user id='u'/><system id='s'/><system id='late'/>
            <goal id='top'><requirement id='r' variable='v'><accept user='u' function='gaussian(1)'/></requirement></goal>
            <recorded id='t' truth='truth.csv'><estimate system='s' file='a.csv'/><estimate system='late' file='late-a.csv'/></recorded>
            """);
    Diagnostic problem =
        assertThrows(ModelException.class, () -> Engine.create().evaluate(model))
            .diagnostics()
            .get(0);
    EstimateFile late = ((RecordedScenario) problem.object()).getEstimates().get(1);
    assertEquals(new FormWording.Place(late, "timeOffset"), FormWording.place(problem));
    QuickFix.of(problem).get(0).change().run();
    assertEquals("-50 s", late.getTimeOffset());
  }
}

package org.moeworkbench.engine.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** From a model to its plan. */
class PlannerTest {

  private static Plan plan(String example, Options options) {
    return Planner.plan(ModelFiles.load(Moe.example(example)), options, new Problems());
  }

  @Test
  void nodesComeBeforeTheirChildrenAndUsersBeforeGroups() {
    AssessedModel model = plan("procurement", Options.defaults()).model();
    assertEquals(
        List.of("overall", "quality", "accuracy", "recognition", "use"),
        AssessedElement.ids(model.nodes().subList(0, 5)));
    assertEquals(
        List.of("quality", "use", "cost"), AssessedElement.ids(model.children(model.top())));
    assertEquals(
        List.of("survey", "operations", "finance", "board"), AssessedElement.ids(model.views()));
    assertEquals("board", model.leadingView().id());
  }

  @Test
  void optionsReachTheSourceAndEqualModelsGiveEqualSources() {
    Options options = Options.defaults().withRuns(7);
    assertEquals(7, plan("sonar", options).scenarios().get(0).source().runs());
    assertEquals(
        plan("sonar", options).scenarios().get(0).source(),
        plan("sonar", options).scenarios().get(0).source());
    assertNotEquals(
        plan("sonar", options).scenarios().get(0).source(),
        plan("sonar", options.withSeed(2)).scenarios().get(0).source());
  }
}

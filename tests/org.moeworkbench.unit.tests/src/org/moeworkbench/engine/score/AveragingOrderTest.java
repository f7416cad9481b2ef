package org.moeworkbench.engine.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** At which step each node of the sonar example is combined. */
class AveragingOrderTest {

  @Test
  void aGoalCombinesPerSampleOnlyIfAllItsChildrenAreKnownSo() {
    Plan plan =
        Planner.plan(ModelFiles.load(Moe.example("sonar")), Options.defaults(), new Problems());
    ScenarioPlan scenario = plan.scenarios().get(0);
    AveragingOrder order =
        new AveragingOrder(new ScoringContext(plan, new Problems()), scenario, scenario.source());
    Function<IntPredicate, List<String>> those =
        test ->
            plan.model().nodes().stream()
                .filter(node -> test.test(node.index()))
                .map(AssessedNode::id)
                .toList();
    assertEquals(
        List.of("overall", "position", "speed", "heading", "identity"),
        those.apply(node -> order.hasTimeline(0, node)));
    assertEquals(
        List.of("decision", "continuity", "cost"),
        those.apply(node -> order.combinesPerRun(0, node)));
    assertEquals(
        List.of("cost", "purchase", "running"), those.apply(node -> order.isStated(0, node)));
  }
}

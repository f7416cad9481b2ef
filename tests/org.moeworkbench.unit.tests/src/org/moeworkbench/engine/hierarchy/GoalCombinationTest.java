package org.moeworkbench.engine.hierarchy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.model.Rule;

/** The goal rules on finished MOEs, against the method's worked example. */
class GoalCombinationTest {

  @ParameterizedTest
  @CsvSource({"GEOMETRIC, 0.7544600578", "PRODUCT, 0.4294461935", "ARITHMETIC, 0.775"})
  void threeChildrenWithWeights(Rule rule, double expected) {
    assertEquals(
        expected,
        new GoalCombination(rule, new int[] {1, 2, 3}, new double[] {2, 1, 1})
            .of(new double[] {0.9, 0.5, 0.8}),
        1e-10);
  }

  @Test
  void partOfAJointGoalKeepsItsExponents() {
    GoalCombination part =
        new GoalCombination(Rule.JOINT, new int[] {1, 2, 3}, new double[] {1, 1, 2})
            .among(child -> child < 3);
    assertEquals(Math.pow(0.5 * 0.2, 0.75), part.ofSample(new double[] {0.5, 0.2}), 1e-12);
    assertEquals(0.25, part.finish(0.125), 1e-12);
  }
}

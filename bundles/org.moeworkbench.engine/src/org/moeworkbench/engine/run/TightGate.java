package org.moeworkbench.engine.run;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.match.MatchRules;

/**
 * Warns where a user still accepts an error at the gate, which then flatters by turning poor pairs
 * into misses.
 */
record TightGate(AveragingOrder averaging) {
  private static final double STILL_ACCEPTED = 0.05;
  private static final int DIRECTIONS = 16;

  void warn() {
    ScoringContext context = averaging.context();
    MatchRules rules = averaging.source().rules();
    for (AssessedNode node : context.model().nodes()) {
      AssessedVariable variable = node.variable();
      int size = variable == null ? 0 : variable.measurand().map(Measurand::size).orElse(0);
      if (variable == null || size < 2 || !rules.pairing().isByDistance()) {
        continue;
      }
      for (int user : node.functions().keySet()) {
        Surface function =
            InterestedUsers.of(node, context.model().views().get(user))
                .orElseThrow()
                .surface(size, variable.axes());
        double accepted =
            aroundACircle(function, size, rules.gate() * averaging.factor(variable) * (1 + 1e-9))
                .max()
                .orElseThrow();
        if (accepted > STILL_ACCEPTED) {
          context
              .problems()
              .warn(
                  context.plan().places().ofFunction(node, user),
                  "",
                  "an error at the gate is still accepted at "
                      + Numbers.fixed(accepted, 2)
                      + ", so the gate flatters by turning poor pairs into misses; widen it");
        }
      }
    }
  }

  /** Returns the acceptances of a horizontal error of some size in several directions. */
  static DoubleStream aroundACircle(Surface function, int size, double distance) {
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(step -> 2 * Math.PI * step / DIRECTIONS)
        .map(
            angle ->
                function.value(
                    Arrays.copyOf(
                        new double[] {distance * Math.sin(angle), distance * Math.cos(angle)},
                        size)));
  }
}

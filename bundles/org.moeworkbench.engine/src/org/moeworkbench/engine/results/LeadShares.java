package org.moeworkbench.engine.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.model.Rule;

/**
 * One system's lead over another, parted among the requirements so that the parts add up to it.
 *
 * <p>An arithmetic goal parts its lead by weight × difference. The other rules part it by weight ×
 * the logarithm of the ratio, which is the logarithmic mean Divisia method.
 *
 * @param shares the largest first
 * @param together what is left: the part that comes from how scores fall together in samples, in
 *     runs, or under a joint goal
 */
public record LeadShares(
    AssessedSystem leader, AssessedSystem rival, double lead, List<Share> shares, double together) {
  /** A requirement's part of the lead; below 0 if it favours the rival. */
  public record Share(AssessedNode requirement, double part) {}

  /** Parts the lead on a node. Both systems must have an MOE there. */
  public static LeadShares of(
      Findings findings,
      Outcome outcome,
      AssessedView view,
      AssessedNode node,
      AssessedSystem leader,
      AssessedSystem rival) {
    Map<Integer, Double> parts = new TreeMap<>();
    for (Findings.ScenarioShare scenario : findings.sharesOf(outcome)) {
      Outcome own = scenario.found().outcome();
      new Parting(
              findings.model(),
              findings.hierarchy(view),
              each -> own.mean(leader, view, each),
              each -> own.mean(rival, view, each),
              parts)
          .hand(node, scenario.share());
    }
    double lead = outcome.mean(leader, view, node) - outcome.mean(rival, view, node);
    List<Share> shares =
        parts.entrySet().stream()
            .map(entry -> new Share(findings.model().nodes().get(entry.getKey()), entry.getValue()))
            .sorted(Comparator.comparingDouble(share -> -share.part))
            .toList();
    return new LeadShares(
        leader, rival, lead, shares, lead - shares.stream().mapToDouble(Share::part).sum());
  }

  private record Parting(
      AssessedModel model,
      ViewHierarchy hierarchy,
      ToDoubleFunction<AssessedNode> leader,
      ToDoubleFunction<AssessedNode> rival,
      Map<Integer, Double> parts) {
    /** Hands down a node's difference, of which so much reaches the top. */
    void hand(AssessedNode node, double reach) {
      if (!node.isGoal()) {
        parts.merge(
            node.index(),
            reach * (leader.applyAsDouble(node) - rival.applyAsDouble(node)),
            Double::sum);
        return;
      }
      GoalCombination combination = hierarchy.combination(node.index());
      List<AssessedNode> children =
          Arrays.stream(combination.children()).mapToObj(model.nodes()::get).toList();
      double[] slopes =
          slopes(
              combination,
              children.stream().mapToDouble(leader).toArray(),
              children.stream().mapToDouble(rival).toArray());
      for (int i = 0; i < slopes.length; i++) {
        hand(children.get(i), reach * slopes[i]);
      }
    }

    /** Returns what each child's difference is multiplied by, for them to add up to the goal's. */
    private static double[] slopes(GoalCombination combination, double[] first, double[] second) {
      double[] slopes = IntStream.range(0, first.length).mapToDouble(combination::weight).toArray();
      if (combination.rule() == Rule.ARITHMETIC) {
        return slopes;
      }
      double one = combination.of(first);
      double other = combination.of(second);
      if (one > 0 && other > 0) {
        double power = combination.rule() == Rule.PRODUCT ? first.length : 1;
        Arrays.setAll(
            slopes,
            i ->
                power
                    * slopes[i]
                    * logarithmicMean(one, other)
                    / logarithmicMean(first[i], second[i]));
        return slopes;
      }
      // A child at 0 decides the goal alone. Several share it by weight, and if both goals are at 0
      // nothing differs.
      double[] lower = one > other ? second : first;
      double[] higher = one > other ? first : second;
      double atZero =
          IntStream.range(0, slopes.length)
              .filter(i -> lower[i] == 0)
              .mapToDouble(combination::weight)
              .sum();
      Arrays.setAll(
          slopes,
          i ->
              one != other && lower[i] == 0
                  ? slopes[i] / atZero * Math.abs(one - other) / higher[i]
                  : 0);
      return slopes;
    }

    private static double logarithmicMean(double one, double other) {
      double step = (one - other) / other;
      return Math.abs(step) < 1e-6
          ? (one + other) / 2
          : (one - other) / (Math.log(one) - Math.log(other));
    }
  }
}

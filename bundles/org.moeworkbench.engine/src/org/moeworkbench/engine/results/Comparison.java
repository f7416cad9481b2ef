package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Power;
import org.moeworkbench.math.stats.Student;

/**
 * Two systems compared on one node in one view. NaN marks what is absent.
 *
 * @param adjustedP by Holm's method over all pairs
 * @param estimate the difference with its variance
 * @param tests the number of pairs
 */
public record Comparison(
    AssessedSystem first,
    AssessedSystem second,
    double difference,
    double halfWidth,
    double adjustedP,
    Estimate estimate,
    int tests,
    Finding finding)
    implements Results.Difference {
  /** What can be said. */
  public enum Finding {
    /** One of them has no MOE. */
    ABSENT,
    /** Their MOEs are the same. */
    SAME,
    /** The difference stands. */
    DIFFERENT,
    /** The difference is within noise. */
    UNDECIDED,
    /** There is too little evidence for a test. */
    UNTESTED,
    /** Their bounds overlap. */
    OVERLAPPING
  }

  /** Compares every pair of some systems. */
  static List<Comparison> all(
      Outcome outcome, List<AssessedSystem> systems, AssessedView view, AssessedNode node) {
    List<List<AssessedSystem>> pairs =
        systems.stream()
            .flatMap(
                first ->
                    systems.stream()
                        .filter(second -> first.index() < second.index())
                        .map(second -> List.of(first, second)))
            .toList();
    List<Estimate> differences =
        pairs.stream()
            .map(pair -> outcome.difference(pair.get(0), pair.get(1), view, node))
            .toList();
    List<Estimate> least =
        IntStream.range(0, pairs.size())
            .mapToObj(i -> beyondBounds(outcome, pairs.get(i), view, node, differences.get(i)))
            .toList();
    double[] p =
        Student.holm(
            least.stream().mapToDouble(each -> each.isExact() ? Double.NaN : each.p()).toArray());
    List<Comparison> all = new ArrayList<>();
    for (int i = 0; i < p.length; i++) {
      AssessedSystem first = pairs.get(i).get(0);
      AssessedSystem second = pairs.get(i).get(1);
      Estimate difference = differences.get(i);
      Finding finding =
          finding(difference, least.get(i), outcome.tolerance(first, second, view, node), p[i]);
      all.add(
          new Comparison(
              first,
              second,
              difference.mean(),
              difference.isExact() ? Double.NaN : difference.margin(),
              finding == Finding.SAME && outcome.basis() != Outcome.Basis.EXACT ? 1 : p[i],
              difference,
              p.length,
              finding));
    }
    return all;
  }

  /**
   * Returns what is left of a difference with the leader at its lower bound and the other at its
   * upper.
   */
  private static Estimate beyondBounds(
      Outcome outcome,
      List<AssessedSystem> pair,
      AssessedView view,
      AssessedNode node,
      Estimate difference) {
    AssessedSystem ahead = pair.get(difference.mean() > 0 ? 0 : 1);
    AssessedSystem behind = pair.get(difference.mean() > 0 ? 1 : 0);
    double slack =
        (outcome.mean(ahead, view, node) - outcome.bounds(ahead, view, node).low())
            + (outcome.bounds(behind, view, node).high() - outcome.mean(behind, view, node));
    return new Estimate(
        Math.max(0, Math.abs(difference.mean()) - slack),
        difference.variance(),
        difference.freedom());
  }

  private static Finding finding(
      Estimate difference, Estimate beyondBounds, double tolerance, double p) {
    if (!difference.isPresent()) {
      return Finding.ABSENT;
    }
    if (Math.abs(difference.mean()) <= tolerance) {
      return Finding.SAME;
    }
    if (beyondBounds.mean() <= tolerance) {
      return Finding.OVERLAPPING;
    }
    if (difference.isExact() || p < Student.LEVEL) {
      return Finding.DIFFERENT;
    }
    return Double.isNaN(p) ? Finding.UNTESTED : Finding.UNDECIDED;
  }

  /** Returns the same with the systems the other way round. */
  public Comparison reversed() {
    return new Comparison(
        second, first, 0 - difference, halfWidth, adjustedP, estimate, tests, finding);
  }

  /** Returns by what factor the evidence must grow to decide, four times in five. */
  public double growth() {
    return Power.growthToDecide(estimate, tests);
  }

  @Override
  public OptionalDouble value() {
    return Score.optional(difference);
  }

  @Override
  public OptionalDouble margin() {
    return Score.optional(halfWidth);
  }

  @Override
  public OptionalDouble p() {
    return Score.optional(adjustedP);
  }

  @Override
  public boolean isSignificant() {
    return finding == Finding.DIFFERENT;
  }
}

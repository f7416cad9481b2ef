package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.moeworkbench.engine.Results;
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
    int first,
    int second,
    double difference,
    double halfWidth,
    double adjustedP,
    Estimate estimate,
    int tests,
    Verdict verdict)
    implements Results.Difference {
  /** What can be said. */
  public enum Verdict {
    /** One of them has no MOE. */
    ABSENT,
    /** Their MOEs are the same. */
    SAME,
    /** The difference stands. */
    DIFFERENT,
    /** The difference is within noise. */
    UNDECIDED,
    /** There is too little evidence for a test. */
    UNTESTED
  }

  /** Compares every pair of so many systems. */
  public static List<Comparison> all(Outcome outcome, int systems, int view, int node) {
    List<int[]> pairs = new ArrayList<>();
    for (int first = 0; first < systems; first++) {
      for (int second = first + 1; second < systems; second++) {
        pairs.add(new int[] {first, second});
      }
    }

    List<Estimate> differences =
        pairs.stream().map(pair -> outcome.difference(pair[0], pair[1], view, node)).toList();
    double[] p =
        Student.holm(
            differences.stream()
                .mapToDouble(each -> each.isExact() ? Double.NaN : each.p())
                .toArray());
    List<Comparison> all = new ArrayList<>();
    for (int i = 0; i < p.length; i++) {
      Estimate difference = differences.get(i);
      Verdict verdict =
          !difference.isPresent()
              ? Verdict.ABSENT
              : Math.abs(difference.mean())
                      <= outcome.tolerance(pairs.get(i)[0], pairs.get(i)[1], view, node)
                  ? Verdict.SAME
                  : difference.isExact()
                      ? Verdict.DIFFERENT
                      : Double.isNaN(p[i])
                          ? Verdict.UNTESTED
                          : p[i] < Student.LEVEL ? Verdict.DIFFERENT : Verdict.UNDECIDED;
      all.add(
          new Comparison(
              pairs.get(i)[0],
              pairs.get(i)[1],
              difference.mean(),
              difference.isExact() ? Double.NaN : difference.margin(),
              verdict == Verdict.SAME && outcome.basis() != Outcome.Basis.EXACT ? 1 : p[i],
              difference,
              p.length,
              verdict));
    }
    return all;
  }

  /** Returns the same with the systems the other way round. */
  public Comparison reversed() {
    return new Comparison(
        second, first, 0 - difference, halfWidth, adjustedP, estimate, tests, verdict);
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
    return verdict == Verdict.DIFFERENT;
  }
}

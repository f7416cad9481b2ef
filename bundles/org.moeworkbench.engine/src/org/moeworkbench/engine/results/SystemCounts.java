package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;

/**
 * The counts and the usual tracking figures that stand beside one system's MOEs, summed over the
 * runs.
 *
 * @param period of its frames, in seconds; NaN if they are the truth's
 * @param gospa the mean over frames; NaN with no gate
 * @param doubtful how many pairs had a runner-up that was nearly as good; NaN with no gate
 * @param timeOffset the seconds that were added to its times
 * @param underEqual by the view's id, the top goal's MOE if every track were paired with every
 *     target; empty where there is no pairing to doubt
 */
public record SystemCounts(
    AssessedSystem system,
    long scored,
    long missed,
    long falseReports,
    long unscored,
    long switches,
    double period,
    double gospa,
    double doubtful,
    double timeOffset,
    List<OfVariable> variables,
    Map<String, Double> underEqual) {
  /** Periods within this factor of each other count as the same. */
  public static final double SAME_PERIOD = 1.1;

  /**
   * The figures of a variable that is measured in each sample.
   *
   * @param measure what is measured for it, in a word
   * @param lacking the pairs that do not have it, because of the system or of the truth
   * @param blank those in which only the truth has it
   * @param emptyRuns the runs in which no pair has it
   * @param rmse in its unit; NaN for classes
   */
  public record OfVariable(
      AssessedVariable variable,
      String measure,
      long lacking,
      long blank,
      long emptyRuns,
      double rmse) {}

  /** Returns scored / (scored + missed). */
  public double completeness() {
    return (double) scored / (scored + missed);
  }

  /** Returns a variable's figures, if it is measured in each sample. */
  public Optional<OfVariable> of(AssessedVariable variable) {
    return variables.stream().filter(each -> each.variable.index() == variable.index()).findAny();
  }

  /** Returns the counts as one variable sees them: a pair that lacks it is unscored. */
  public SystemCounts seenBy(AssessedVariable variable) {
    long lacking = of(variable).map(OfVariable::lacking).orElse(0L);
    return new SystemCounts(
        system,
        scored - lacking,
        missed,
        falseReports,
        unscored + lacking,
        switches,
        period,
        gospa,
        doubtful,
        timeOffset,
        variables,
        underEqual);
  }
}

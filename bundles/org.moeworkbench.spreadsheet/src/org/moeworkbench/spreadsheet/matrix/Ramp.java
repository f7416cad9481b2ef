package org.moeworkbench.spreadsheet.matrix;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;

/** The user function of a weighted sum: linear from the worst figure to the best. */
public record Ramp(double best, double worst) {
  private static final Set<String> FORMS_OF_VALUES =
      Set.of("interval", "uniform", "triangular", "fuzzy", "samples");

  /** Returns the function in some notation, if that is a ramp. */
  public static Optional<Ramp> parse(String function, Unit unit) {
    try {
      if (FunctionNotation.read(function, unit) instanceof ScalarFunction.Table table
          && table.xs().length == 2) {
        int best = table.value(table.xs()[0]) == 1 ? 0 : 1;
        return table.value(table.xs()[best]) == 1 && table.value(table.xs()[1 - best]) == 0
            ? Optional.of(new Ramp(table.xs()[best], table.xs()[1 - best]))
            : Optional.empty();
      }
      return Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the ramp from the worst of some figures to the best, if each has ends. Equal figures
   * all score 1.
   */
  public static Optional<Ramp> over(List<String> figures, Unit unit, boolean higherIsBetter) {
    return extent(figures, unit)
        .map(
            extent -> {
              double best = higherIsBetter ? extent.getMax() : extent.getMin();
              double worst = higherIsBetter ? extent.getMin() : extent.getMax();
              double step = best == 0 ? 1 : Math.abs(best);
              return new Ramp(
                  best, best != worst ? worst : higherIsBetter ? best - step : best + step);
            });
  }

  /** Returns the least and greatest value of some figures, if each has ends. */
  public static Optional<DoubleSummaryStatistics> extent(List<String> figures, Unit unit) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    try {
      for (String figure : figures) {
        Term whole = Term.parse(figure);
        for (Term term :
            whole instanceof Term.Call call && FORMS_OF_VALUES.contains(Names.fold(call.name()))
                ? call.arguments()
                : List.of(whole)) {
          if (!(term instanceof Term.Quantity quantity)) {
            return Optional.empty();
          }
          extent.accept(
              quantity.unit().isEmpty()
                  ? quantity.value()
                  : Units.parse(quantity.unit()).convert(quantity.value(), unit));
        }
      }
    } catch (InputException e) {
      return Optional.empty();
    }
    return extent.getCount() == 0 ? Optional.empty() : Optional.of(extent);
  }

  /** Returns the score of a figure, which passes 0 or 1 outside the ends. */
  public double share(double figure) {
    return (figure - worst) / (best - worst);
  }

  /** Returns whether the two differ by no more than a spreadsheet's rounding. */
  public boolean isLike(Ramp other) {
    return isClose(best, other.best) && isClose(worst, other.worst);
  }

  /** Returns whether two numbers differ by no more than a spreadsheet's rounding to 15 digits. */
  public static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= 1e-13 * Math.max(Math.abs(a), Math.abs(b));
  }

  /** Returns it in the notation. */
  public String text() {
    return "ramp(best=" + Numbers.exact(best) + ", worst=" + Numbers.exact(worst) + ")";
  }
}

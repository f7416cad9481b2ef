package org.moeworkbench.spreadsheet.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;
import org.moeworkbench.spreadsheet.matrix.Ramp;
import org.moeworkbench.spreadsheet.matrix.SheetTotals;

/**
 * A sheet's own totals set against ours.
 *
 * @param text a sentence if they agree, and otherwise a warning
 */
public record TotalsCheck(boolean agrees, String text) {
  private static final double RELATIVE_TOLERANCE = 1e-9;

  /** A total that is {@code offset + factor * MOE}. */
  private record Scale(double factor, double offset) {}

  private record Trial(SheetResults results, SheetTotals.Line line, Scale scale) {
    double ours(Label system) {
      return scale.offset + scale.factor * results.moe(results.system(system));
    }

    double gap(Label system) {
      return Math.abs(ours(system) - line.values().getOrDefault(system, Double.NaN));
    }

    List<Label> systems() {
      return line.values().keySet().stream().filter(system -> !Double.isNaN(ours(system))).toList();
    }

    Label worst() {
      return Collections.max(systems(), Comparator.comparingDouble(this::gap));
    }

    double largest() {
      return line.values().values().stream().mapToDouble(Math::abs).max().orElse(0);
    }

    double misfit() {
      return gap(worst()) / Math.max(largest(), Double.MIN_NORMAL);
    }

    boolean isExact() {
      return misfit() <= RELATIVE_TOLERANCE;
    }

    /** Totals of one digit are rounded too coarsely to confirm anything. */
    boolean agrees() {
      return gap(worst())
          <= Math.min(line.rounding(), largest() / 50) + RELATIVE_TOLERANCE * largest();
    }
  }

  /**
   * Compares, if the sheet has a total for a system that has an MOE. Of several rows of totals, the
   * closest counts.
   */
  public static Optional<TotalsCheck> of(SheetResults results) {
    List<Scale> scales = scales(results.matrix());
    return results.matrix().totals().totals().stream()
        .flatMap(line -> scales.stream().map(scale -> new Trial(results, line, scale)))
        .filter(trial -> !trial.systems().isEmpty())
        .min(
            Comparator.comparing((Trial trial) -> !trial.agrees())
                .thenComparingDouble(Trial::misfit))
        .map(
            trial ->
                new TotalsCheck(
                    trial.agrees(), trial.agrees() ? agreement(trial) : disagreement(trial)));
  }

  /**
   * A total may be a share or a percentage, of scores or of shares, and with weights that are
   * scaled or not.
   */
  private static List<Scale> scales(Matrix matrix) {
    List<Optional<Ramp>> ramps =
        matrix
            .top()
            .criteria()
            .filter(criterion -> criterion.kind() != VariableKind.CLASS)
            .flatMap(
                criterion ->
                    criterion.functions().values().stream()
                        .map(
                            function -> Ramp.parse(function.text(), Units.parse(criterion.unit()))))
            .distinct()
            .toList();
    List<Scale> scores =
        new ArrayList<>(List.of(new Scale(1, 0), new Scale(5, 0), new Scale(10, 0)));
    if (ramps.size() == 1) {
      ramps
          .get(0)
          .ifPresent(ramp -> scores.add(new Scale(ramp.best() - ramp.worst(), ramp.worst())));
    }
    return Stream.concat(Stream.of(1.0), matrix.totals().weightSums().stream())
        .flatMap(sum -> Stream.of(sum, 100 * sum, sum / 100))
        .flatMap(
            sum -> scores.stream().map(score -> new Scale(sum * score.factor, sum * score.offset)))
        .toList();
  }

  private static String agreement(Trial trial) {
    Scale scale = trial.scale;
    int compared = trial.systems().size();
    return "The sheet's own totals agree"
        + (trial.isExact() ? "" : ", as far as their decimals go")
        + (compared < trial.results.matrix().systems().size()
            ? ", for the " + Numbers.count(compared, "system") + " that can be compared"
            : "")
        + (Ramp.isClose(scale.factor, 1) && scale.offset == 0
            ? ""
            : "; each is "
                + Numbers.rounded(scale.factor, 6)
                + " times the MOE"
                + (scale.offset == 0
                    ? ""
                    : (scale.offset > 0 ? ", plus " : ", less ")
                        + Numbers.rounded(Math.abs(scale.offset), 6)))
        + ".";
  }

  private static String disagreement(Trial trial) {
    List<String> gaps =
        trial.systems().stream()
            .filter(
                system ->
                    trial.gap(system)
                        > Math.min(trial.line.rounding(), trial.gap(trial.worst()) / 2))
            .map(
                system ->
                    system.name()
                        + " has "
                        + Numbers.rounded(trial.line.values().getOrDefault(system, Double.NaN), 6)
                        + " where we get "
                        + Numbers.rounded(trial.ours(system), 6))
            .toList();
    return trial.line.place()
        + ": the sheet's totals do not agree with ours: "
        + WordLists.and(gaps)
        + ". Check that its formulas cover every row, and that they score each figure on a straight"
        + " line from the worst to the best, held between 0 and 1";
  }

  /** Compares the sheet's ranks with ours, if it has them and every system has an MOE. */
  public static Optional<TotalsCheck> ofRanks(SheetResults results) {
    return results
        .matrix()
        .totals()
        .ranks()
        .filter(
            line ->
                line.values().keySet().stream()
                    .noneMatch(system -> Double.isNaN(results.moe(results.system(system)))))
        .map(
            line -> {
              for (Map.Entry<Label, Double> first : line.values().entrySet()) {
                for (Map.Entry<Label, Double> second : line.values().entrySet()) {
                  if (first.getValue() < second.getValue()
                      && results.moe(results.system(first.getKey()))
                          < results.moe(results.system(second.getKey())) - RELATIVE_TOLERANCE) {
                    return new TotalsCheck(
                        false,
                        line.place()
                            + ": the sheet ranks "
                            + first.getKey().name()
                            + " before "
                            + second.getKey().name()
                            + ", and we do not; check its formulas");
                  }
                }
              }
              return new TotalsCheck(true, "Its ranks agree.");
            });
  }
}

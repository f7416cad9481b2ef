package org.moeworkbench.spreadsheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.check.RuleCheck;
import org.moeworkbench.spreadsheet.check.SheetResults;
import org.moeworkbench.spreadsheet.check.TotalsCheck;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;
import org.moeworkbench.spreadsheet.merge.MatrixMerge;
import org.moeworkbench.spreadsheet.merge.MergeLog;
import org.moeworkbench.spreadsheet.merge.Preference;
import org.moeworkbench.spreadsheet.read.MatrixFile;

/** A decision matrix that has been read and evaluated by itself, ready to go into a model. */
public final class MatrixImport {
  private final Matrix matrix;
  private final Optional<SheetResults> results;
  private final List<TotalsCheck> checks;
  private final Optional<RuleCheck> geometric;
  private final List<String> faults;

  private MatrixImport(Matrix matrix, Optional<SheetResults> results, List<String> faults) {
    this.matrix = matrix;
    this.results = results;
    this.faults = faults;
    checks =
        results.stream()
            .flatMap(
                own ->
                    Stream.concat(TotalsCheck.of(own).stream(), TotalsCheck.ofRanks(own).stream()))
            .toList();
    geometric = results.flatMap(RuleCheck::of);
  }

  /**
   * Reads a file, or with {@code file.xlsx#Sheet} one sheet. Where its weights can be read in
   * several ways, its totals decide.
   *
   * @throws InputException with the cell at fault
   */
  public static MatrixImport read(Path file) {
    List<MatrixImport> readings =
        MatrixFile.read(file).stream().map(MatrixImport::evaluated).toList();
    return readings.stream()
        .filter(reading -> reading.totalsAgree().orElse(false))
        .findFirst()
        .orElse(readings.get(0));
  }

  private static MatrixImport evaluated(Matrix matrix) {
    if (matrix
        .top()
        .criteria()
        .anyMatch(criterion -> criterion.basis() == Criterion.Basis.UNSAID)) {
      return new MatrixImport(matrix, Optional.empty(), List.of());
    }
    try {
      return new MatrixImport(matrix, Optional.of(SheetResults.of(matrix)), List.of());
    } catch (ModelException e) {
      return new MatrixImport(
          matrix,
          Optional.empty(),
          e.problems().stream()
              .filter(Problem::error)
              .map(
                  problem ->
                      matrix.name() + ": it cannot be evaluated as it is: " + problem.describe())
              .toList());
    }
  }

  /** Returns the matrix. */
  public Matrix matrix() {
    return matrix;
  }

  /**
   * Returns whether the sheet's own totals and ranks are ours, if it has any that can be compared.
   */
  public Optional<Boolean> totalsAgree() {
    return checks.stream().map(TotalsCheck::agrees).reduce(Boolean::logicalAnd);
  }

  /** Returns what the geometric rule would choose, if the sheet is a weighted sum. */
  public Optional<RuleCheck> geometric() {
    return geometric;
  }

  /**
   * Merges the matrix into a model.
   *
   * @throws InputException if a cell does not suit the model, which must then be dropped or
   *     restored
   */
  public ImportReport into(Assessment model, Preference preference) {
    boolean first = ModelQueries.all(model, Requirement.class).isEmpty();
    MergeLog log = MatrixMerge.merge(matrix, model, preference);
    List<String> sentences = new ArrayList<>(List.of(contents()));
    sentences.addAll(matrix.notes());
    results.flatMap(SheetResults::ranking).ifPresent(sentences::add);
    checks.stream().filter(TotalsCheck::agrees).map(TotalsCheck::text).forEach(sentences::add);
    geometric.map(RuleCheck::sentence).ifPresent(sentences::add);
    if (!first) {
      sentences.addAll(changes(log));
    }
    return new ImportReport(
        log,
        first,
        sentences,
        Stream.of(
                checks.stream().filter(check -> !check.agrees()).map(TotalsCheck::text).toList(),
                faults,
                matrix.warnings(),
                log.warnings())
            .flatMap(List::stream)
            .toList());
  }

  private String contents() {
    long criteria = matrix.top().criteria().count();
    long goals = matrix.top().all().filter(MatrixNode::isGoal).count() - 1;
    return matrix.name().replaceFirst("^.*[/\\\\]", "")
        + " holds "
        + criteria
        + (criteria == 1 ? " criterion" : " criteria")
        + (goals > 0 ? " in " + Numbers.count(goals, "goal") + "," : "")
        + " and "
        + Numbers.count(matrix.systems().size(), "system")
        + ": "
        + WordLists.and(matrix.systems().stream().map(Label::name).toList())
        + ".";
  }

  private static List<String> changes(MergeLog log) {
    long missing = log.count(MergeLog.Kind.MISSING);
    long kept = log.count(MergeLog.Kind.KEPT);
    String counts =
        "In the model: "
            + log.count(MergeLog.Kind.ADDED)
            + " added, "
            + log.count(MergeLog.Kind.CHANGED)
            + " changed"
            + (missing > 0 ? ", " + missing + " missing from the sheet and kept." : ".");
    return kept == 0
        ? List.of(counts)
        : List.of(
            counts,
            "The model keeps its own weights, functions, thresholds and rules, which differ from"
                + " the sheet's in "
                + Numbers.count(kept, "place")
                + ", so its MOEs may differ from the sheet's totals.");
  }
}

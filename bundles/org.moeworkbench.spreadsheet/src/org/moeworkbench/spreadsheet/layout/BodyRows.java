package org.moeworkbench.spreadsheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.math.text.Names;

/**
 * The rows below the headings, parted into the matrix and what the sheet has worked out from it.
 */
public final class BodyRows {
  private final Layout layout;
  private final List<MatrixLine> lines = new ArrayList<>();
  private final List<MatrixLine> totals = new ArrayList<>();
  private final List<MatrixLine> afterTotals = new ArrayList<>();
  private Optional<MatrixLine> ranks = Optional.empty();
  private Optional<MatrixLine> sources = Optional.empty();
  private boolean totalsFollowMatrix;
  private boolean inSecondTable;

  /** Parts the rows. */
  public BodyRows(Layout layout, Remarks remarks) {
    this.layout = layout;
    List<MatrixLine> all = layout.lines();
    int lastCriterion = all.size() - 1;
    while (lastCriterion >= 0 && !RowKind.isPlainlyCriterion(all.get(lastCriterion), layout)) {
      lastCriterion--;
    }
    for (int index = 0; index < all.size() && lines.size() <= Outline.MOST_LINES; index++) {
      MatrixLine line = all.get(index);
      switch (RowKind.of(line, lines, index > lastCriterion, layout)) {
        case MATRIX -> add(line);
        case TOTAL -> addTotal(line);
        case RANKS -> ranks = Optional.of(line);
        case SOURCES -> sources = Optional.of(line);
        case HEADER -> {
          if (!inSecondTable && index + 1 < all.size() && isKnown(all.get(index + 1))) {
            inSecondTable = true;
            remarks.warn(
                layout.grid().place(line.name()),
                "the criteria come again from here on; only their first table is read");
          }
        }
        case ASIDE -> {}
      }
    }
    afterTotals.stream()
        .filter(MatrixLine::hasFigures)
        .forEach(
            line ->
                remarks.warn(
                    layout.grid().place(line.name()),
                    Names.quote(line.name().line())
                        + " comes after the totals, and is left out; if it is a criterion, move it"
                        + " before them"));
  }

  private boolean isKnown(MatrixLine line) {
    return lines.stream().anyMatch(each -> each.name().line().equalsIgnoreCase(line.name().line()));
  }

  private void add(MatrixLine line) {
    if (inSecondTable) {
      return;
    }
    if (totalsFollowMatrix && !line.hasWeight() && !line.saysWhatIsGood()) {
      afterTotals.add(line);
    } else {
      resumeMatrix();
      lines.add(line);
    }
  }

  private void addTotal(MatrixLine line) {
    if (!layout.has(Role.WEIGHT) && !afterTotals.isEmpty()) {
      resumeMatrix();
    }
    totals.add(line);
    totalsFollowMatrix = !lines.isEmpty();
  }

  /** More of the matrix follows, so the totals so far were a goal's. */
  private void resumeMatrix() {
    if (totalsFollowMatrix) {
      totals.clear();
      lines.addAll(afterTotals);
      afterTotals.clear();
      totalsFollowMatrix = false;
    }
  }

  /** Returns the goals and criteria. */
  public List<MatrixLine> lines() {
    return lines;
  }

  /** Returns the rows of totals. */
  public List<MatrixLine> totals() {
    return totals;
  }

  /** Returns the row of ranks. */
  public Optional<MatrixLine> ranks() {
    return ranks;
  }

  /** Returns the row that says where each system's figures come from. */
  public Optional<MatrixLine> sources() {
    return sources;
  }
}

package org.moeworkbench.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.io.text.IdleLines;
import org.moeworkbench.math.InputException;

/** Passes on a table's data, and not its blank rows, comments or repeats of the header. */
final class RowFilter implements Table.Visitor {
  private final Table table;
  private final List<Heading> headings;
  private final boolean idComesFirst;
  private final char firstLetter;
  private final Table.Visitor next;
  private final IdleLines idle;

  RowFilter(Table table, ExpectedColumns expected, Table.Visitor next) {
    this.table = table;
    this.next = next;
    idle = new IdleLines(table.name());
    headings = table.headings();
    idComesFirst = expected.holdsLabels().test(headings.get(0));
    firstLetter = headings.get(0).text().isEmpty() ? 0 : headings.get(0).text().charAt(0);
  }

  @Override
  public boolean visit(Cells row) {
    if (isIdle(row)) {
      idle.idle(row.line());
      return true;
    }
    if (!row.isEmptyFrom(headings.size())) {
      throw new InputException(
          table.name()
              + ":"
              + row.line()
              + ": this row has "
              + row.count()
              + " cells and the header "
              + headings.size()
              + "; quote cells that hold the delimiter, and write decimals with a point unless"
              + " cells are parted by semicolons");
    }
    idle.busy();
    return next.visit(row);
  }

  @Override
  public boolean takesWhole(RowBlock block) {
    for (int row = 0; row < block.rows(); row++) {
      char first = block.firstLetter(row);
      if ((first == 0 || mayStartComment(first) || first == firstLetter)
          && isIdle(block.row(row))) {
        return false;
      }
    }
    boolean taken = next.takesWhole(block);
    idle.busy(taken ? block.rows() : 0);
    return taken;
  }

  private boolean isIdle(Cells row) {
    return row.isEmptyFrom(0) || isComment(row) || repeatsHeader(row);
  }

  private static boolean mayStartComment(char letter) {
    return letter == '#' || letter == '%' || letter == '/';
  }

  private boolean isComment(Cells row) {
    if (!mayStartComment(firstLetter(row)) || !LineSplitter.isComment(row.text(0))) {
      return false;
    }
    // An id such as #7 is no comment if the row has all its cells. Nor is ####, which a spreadsheet
    // shows for a column that is too narrow.
    return row.count() != headings.size()
        || !(idComesFirst && !row.text(0).matches(". .*")
            || row.text(0).matches("#{3,}") && !row.isEmptyFrom(1) && !row.text(1).contains("#"));
  }

  private boolean repeatsHeader(Cells row) {
    return firstLetter(row) == firstLetter
        && row.count() == headings.size()
        && IntStream.range(0, row.count())
            .allMatch(i -> row.text(i).equals(headings.get(i).text()));
  }

  private static char firstLetter(Cells row) {
    return row.end(0) == row.start(0) ? 0 : row.chars()[row.start(0)];
  }
}

package org.moeworkbench.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;

/** Passes on a table's data, and not its blank rows, comments or repeats of the header. */
final class RowFilter implements Table.Visitor {
  private final Table table;
  private final List<Heading> headings;
  private final boolean idComesFirst;
  private final char firstLetter;
  private final Table.Visitor next;

  RowFilter(Table table, ExpectedColumns expected, Table.Visitor next) {
    this.table = table;
    this.next = next;
    headings = table.headings();
    idComesFirst = expected.holdsLabels().test(headings.get(0));
    firstLetter = headings.get(0).text().isEmpty() ? 0 : headings.get(0).text().charAt(0);
  }

  @Override
  public boolean visit(Cells row) {
    if (row.end(row.count()) == 0) {
      return true;
    }
    char first = row.end(0) == 0 ? 0 : row.chars()[0];
    // An id such as #7 is no comment if the row has all its cells.
    if ((first == '#' || first == '%' || first == '/')
        && LineSplitter.isComment(row.text(0))
        && !(idComesFirst && row.count() == headings.size() && !row.text(0).matches(". .*"))) {
      return true;
    }
    if (first == firstLetter
        && row.count() == headings.size()
        && IntStream.range(0, row.count())
            .allMatch(i -> row.text(i).equals(headings.get(i).text()))) {
      return true;
    }
    if (row.end(row.count()) > row.start(headings.size())) {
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
    return next.visit(row);
  }
}

package org.moeworkbench.spreadsheet.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;

/**
 * The headings of a matrix, in one row or in two.
 *
 * @param topRow the same as the lower row if there is only one
 */
record ColumnHeadings(CellGrid grid, int topRow, int lowerRow) {
  static ColumnHeadings of(HeaderRow header) {
    CellGrid grid = header.grid();
    int row = header.index();
    if (row + 2 < grid.height() && continuesBelow(header)) {
      return new ColumnHeadings(grid, row, row + 1);
    }
    return new ColumnHeadings(grid, row > 0 && continuesAbove(header) ? row - 1 : row, row);
  }

  /** The next row has words, and none where a criterion would have its name or weight. */
  private static boolean continuesBelow(HeaderRow header) {
    List<SheetCell> below = header.grid().row(header.index() + 1);
    return below.get(0).isEmpty()
        && IntStream.range(0, below.size())
            .allMatch(
                column ->
                    below.get(column).isEmpty()
                        || !Words.looksNumeric(below.get(column).line())
                            && Role.of(header.cells().get(column).line())
                                .filter(Role::marksHeader)
                                .isEmpty())
        && below.stream().filter(cell -> !cell.isEmpty()).count() > 1;
  }

  /**
   * The row above names the systems over words such as "Score", or has such words over the systems.
   */
  private static boolean continuesAbove(HeaderRow header) {
    List<SheetCell> above = header.grid().row(header.index() - 1);
    List<Integer> filled =
        IntStream.range(1, above.size())
            .filter(
                column ->
                    !above.get(column).isEmpty()
                        && Role.of(header.cells().get(column).line()).isEmpty())
            .boxed()
            .toList();
    return filled.stream()
            .anyMatch(
                column ->
                    SystemColumns.Part.of(header.cells().get(column).line())
                        .or(() -> SystemColumns.Part.of(above.get(column).line()))
                        .isPresent())
        || filled.size() > 1
            && filled.stream().allMatch(column -> header.cells().get(column).isEmpty());
  }

  int firstRow() {
    return lowerRow + 1;
  }

  /** Returns a column's own heading: the lower one, if it has two. */
  SheetCell cell(int column) {
    SheetCell lower = grid.cell(lowerRow, column);
    return lower.isEmpty() && !grid.cell(topRow, column).isEmpty()
        ? grid.cell(topRow, column)
        : lower;
  }

  /** Returns the text above a column's own heading, or empty. */
  String upper(int column) {
    return cell(column).equals(grid.cell(topRow, column)) ? "" : grid.cell(topRow, column).line();
  }

  Optional<Role> role(int column) {
    return Role.of(cell(column).line());
  }

  /** Returns a column's filled cells below the headings. */
  List<SheetCell> body(int column) {
    return IntStream.range(firstRow(), grid.height())
        .mapToObj(row -> grid.cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Returns whether a column has words in most of its cells, and not figures. */
  boolean holdsWords(int column) {
    return 2 * words(column) > body(column).size();
  }

  long words(int column) {
    return body(column).stream()
        .filter(cell -> cell.kind() == SheetCell.Kind.TEXT)
        .map(SheetCell::line)
        .filter(
            text -> !Words.isGap(text) && Words.answer(text).isEmpty() && !Words.looksNumeric(text))
        .count();
  }
}

package org.moeworkbench.spreadsheet.layout;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.spreadsheet.matrix.Label;

/**
 * What each column of a matrix means.
 *
 * @param firstRow the first row below the headings
 * @param columns those that describe a criterion
 * @param functions each user's column
 * @param figurePart which of a system's columns is read
 * @param caption the texts above the matrix
 */
public record Layout(
    HeaderRow header,
    int firstRow,
    Map<Role, List<Integer>> columns,
    Map<Label, Integer> functions,
    List<SystemColumns> systems,
    SystemColumns.Part figurePart,
    List<String> caption) {
  /** Returns the grid, in which a row is a criterion. */
  public CellGrid grid() {
    return header.grid();
  }

  /** Returns the columns that have a role. */
  public List<Integer> columns(Role role) {
    return columns.getOrDefault(role, List.of());
  }

  /** Returns a column's cell in the header. */
  public SheetCell heading(int column) {
    return header.cells().get(column);
  }

  /** Returns whether a column has a role. */
  public boolean has(Role role) {
    return !columns(role).isEmpty();
  }

  /** Returns whether scores are read, and the raw figures beside them are not. */
  public boolean readsScoresBesideFigures() {
    return figurePart == SystemColumns.Part.SCORE
        && systems.stream()
            .anyMatch(system -> system.columns().containsKey(SystemColumns.Part.FIGURE));
  }

  /** Returns the column from which a system's figures are read. */
  public int figureColumn(SystemColumns system) {
    return Stream.of(figurePart, SystemColumns.Part.SCORE)
        .map(system.columns()::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the rows below the headings. */
  public List<MatrixLine> lines() {
    return IntStream.range(firstRow, grid().height())
        .mapToObj(row -> new MatrixLine(this, row))
        .toList();
  }
}

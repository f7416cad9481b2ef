package org.moeworkbench.spreadsheet.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;

/**
 * The row of headings, in a grid that is turned so that each row below it is a criterion.
 *
 * @param turned whether the sheet has its systems down the side
 * @param roles those of its headings that mark a header
 */
public record HeaderRow(CellGrid grid, int index, boolean turned, Set<Role> roles) {
  private static final int SEARCHED_ROWS = 100;

  /** Finds the header, across the sheet or down it. */
  public static Optional<HeaderRow> find(CellGrid sheet) {
    Optional<HeaderRow> across = likeliest(sheet, false);
    Optional<HeaderRow> down = likeliest(sheet.transposed(), true);
    if (across.isEmpty() || down.isEmpty()) {
      return across.or(() -> down);
    }
    int lead = down.get().merit() - across.get().merit();
    if (lead == 0
            && down.get().roles.contains(Role.SYSTEM_NAMES)
            && !across.get().roles.contains(Role.CRITERION)
        || lead > 0 && down.get().mayBeCriteria()) {
      throw sheet.fault(
          sheet.cell(across.get().index, down.get().index),
          "it is not clear whether the rows or the columns are the systems; head the systems' names"
              + " 'System' or the criteria's 'Criterion', and if 'Weight' is a criterion add its"
              + " unit, as in 'Weight (kg)'");
    }
    // A line of weights starts with a heading too, but goes on with numbers.
    return lead > 0 || lead == 0 && across.get().isMostlyNumbers() && !down.get().isMostlyNumbers()
        ? down
        : across;
  }

  private static Optional<HeaderRow> likeliest(CellGrid grid, boolean turned) {
    return IntStream.range(0, Math.min(SEARCHED_ROWS, grid.height() - 1))
        .mapToObj(
            row ->
                new HeaderRow(
                    grid,
                    row,
                    turned,
                    grid.row(row).stream()
                        .flatMap(cell -> Role.of(cell.line()).stream())
                        .filter(role -> role.marksHeader() || turned && role == Role.SYSTEM_NAMES)
                        .collect(Collectors.toSet())))
        .filter(header -> header.merit() > 0 && header.filled() > 1)
        .max(
            Comparator.comparingInt(HeaderRow::merit)
                .thenComparing(header -> header.filled() > 2)
                .thenComparing(header -> -header.index));
  }

  /** Returns how many kinds of known heading it has. */
  public int merit() {
    return roles.size();
  }

  private boolean isMostlyNumbers() {
    return 2 * cells().stream().filter(cell -> Words.looksNumeric(cell.line())).count() >= filled();
  }

  private long filled() {
    return cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns its cells. */
  public List<SheetCell> cells() {
    return grid.row(index);
  }

  /** A column headed "Criterion" may list one called "Weight". A line of weights comes first. */
  private boolean mayBeCriteria() {
    List<Optional<Role>> all = cells().stream().map(cell -> Role.of(cell.line())).toList();
    return roles.equals(Set.of(Role.CRITERION, Role.WEIGHT))
        && all.indexOf(Optional.of(Role.WEIGHT)) != all.indexOf(Optional.of(Role.CRITERION)) + 1;
  }
}

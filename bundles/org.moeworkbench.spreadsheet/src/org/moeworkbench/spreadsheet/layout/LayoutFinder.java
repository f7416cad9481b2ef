package org.moeworkbench.spreadsheet.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.spreadsheet.matrix.Label;

/** Gives each column its meaning, from its heading and, where that leaves doubt, its cells. */
public final class LayoutFinder {
  private static final Set<Role> REPEATABLE =
      EnumSet.of(
          Role.GOAL,
          Role.GOAL_WEIGHT,
          Role.OVERALL_WEIGHT,
          Role.FUNCTION,
          Role.NOTES,
          Role.ID,
          Role.SOURCE,
          Role.DERIVED,
          Role.KIND);

  private final HeaderRow header;
  private final CellGrid grid;
  private final Remarks remarks;
  private final ColumnHeadings headings;
  private final SortedMap<Integer, Role> roles = new TreeMap<>();

  private LayoutFinder(HeaderRow header, Remarks remarks) {
    this.header = header;
    this.remarks = remarks;
    grid = header.grid();
    headings = ColumnHeadings.of(header);
  }

  /** Returns the layout of the matrix under a header. */
  public static Layout find(HeaderRow header, Remarks remarks) {
    return new LayoutFinder(header, remarks).find();
  }

  private Layout find() {
    for (int column = 0; column < grid.width(); column++) {
      int at = column;
      headings.role(column).ifPresent(role -> roles.put(at, byContent(role, at)));
    }
    findNames();
    settleWeights();
    SystemFinder systems = new SystemFinder(headings, roles, remarks);
    List<SystemColumns> found = systems.find();
    roles
        .keySet()
        .removeIf(
            column ->
                headings.body(column).isEmpty()
                    && roles.get(column) != Role.CRITERION
                    && roles.get(column) != Role.FUNCTION);
    Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);
    roles.forEach(
        (column, role) -> columns.computeIfAbsent(role, key -> new ArrayList<>()).add(column));
    columns.forEach(this::requireOne);
    warnOfFiguresAbove(found);
    if (header.turned()) {
      remarks.note("The systems run down the side.");
    }
    columns(Role.DERIVED)
        .forEach(
            column ->
                remarks.note(
                    Names.quote(headings.cell(column).line())
                        + " in "
                        + headings.cell(column).address()
                        + " is not taken for a system."));
    return new Layout(
        header,
        headings.firstRow(),
        columns,
        functions(),
        found,
        systems.figurePart(found),
        caption());
  }

  private void warnOfFiguresAbove(List<SystemColumns> systems) {
    IntStream.range(0, headings.topRow())
        .filter(
            row ->
                systems.size() > 1
                    && systems.stream()
                        .allMatch(
                            system ->
                                system.columns().values().stream()
                                    .anyMatch(
                                        column ->
                                            Words.looksNumeric(grid.cell(row, column).line()))))
        .findFirst()
        .ifPresent(
            row ->
                remarks.warn(
                    grid.place(grid.cell(row, 0)),
                    "these figures come before the headings in "
                        + header.cells().get(0).address()
                        + ", and are left out; if they are the matrix, give it a sheet of its"
                        + " own"));
  }

  /** "Objective" may head goals, targets or directions, and "Type" anything. */
  private Role byContent(Role role, int column) {
    List<String> texts = headings.body(column).stream().map(SheetCell::line).toList();
    boolean directions =
        !texts.isEmpty() && texts.stream().allMatch(text -> Words.higherIsBetter(text).isPresent());
    if (role == Role.KIND) {
      return directions ? Role.DIRECTION : role;
    }
    if (role == Role.GOAL && directions && texts.stream().noneMatch("cost"::equalsIgnoreCase)) {
      return Role.DIRECTION;
    }
    boolean targets =
        role == Role.GOAL
            && !texts.isEmpty()
            && texts.stream().allMatch(Words::looksNumeric)
            && Role.words(headings.cell(column).line()).equals("objective");
    return targets ? Role.BEST : role;
  }

  private List<Integer> columns(Role role) {
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  /**
   * Leaves one column of criteria. Of several, the one with the most names is it, and those before
   * it are goals.
   */
  private void findNames() {
    List<Integer> named =
        columns(Role.CRITERION).isEmpty() ? columns(Role.SYSTEM_NAMES) : columns(Role.CRITERION);
    List<Integer> leading =
        IntStream.range(0, grid.width())
            .takeWhile(
                column ->
                    roles.containsKey(column)
                        || headings.holdsWords(column)
                        || headings.cell(column).isEmpty()
                        || headings.body(column).isEmpty())
            .filter(column -> !roles.containsKey(column) && headings.holdsWords(column))
            .boxed()
            .toList();
    List<Integer> choice =
        Stream.of(
                named,
                leading,
                columns(Role.GOAL),
                columns(Role.VARIABLE),
                columns(Role.NOTES),
                columns(Role.ID))
            .filter(columns -> !columns.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    grid.fault(
                        header.cells().get(0),
                        "no column names the criteria; add one with the heading 'Criterion'"));
    int names =
        Collections.max(
            choice,
            Comparator.comparingLong(
                column -> headings.body(column).stream().map(SheetCell::text).distinct().count()));
    named.forEach(column -> roles.put(column, column < names ? Role.GOAL : Role.NOTES));
    leading.stream()
        .filter(
            column ->
                column < names
                    && headings.cell(column).isEmpty()
                    && headings.body(column).size() > 1)
        .forEach(column -> roles.put(column, Role.GOAL));
    roles.put(names, Role.CRITERION);
    roles.values().removeIf(role -> role == Role.SYSTEM_NAMES);
  }

  private void settleWeights() {
    List<Integer> weights = columns(Role.WEIGHT);
    for (int column : weights.subList(0, Math.max(0, weights.size() - 1))) {
      if (roles.get(column - 1) == Role.GOAL) {
        roles.put(column, Role.GOAL_WEIGHT);
      }
    }
    List<Integer> overall = columns(Role.OVERALL_WEIGHT);
    // Without the goals' weights, only the overall ones say how the goals compare.
    if (!overall.isEmpty()
        && (weights.isEmpty()
            || columns(Role.GOAL_WEIGHT).isEmpty() && !columns(Role.GOAL).isEmpty())) {
      columns(Role.WEIGHT).forEach(column -> roles.put(column, Role.OVERALL_WEIGHT));
      roles.put(overall.get(0), Role.WEIGHT);
    }
  }

  private void requireOne(Role role, List<Integer> columns) {
    if (columns.size() > 1 && !REPEATABLE.contains(role)) {
      SheetCell first = headings.cell(columns.get(0));
      SheetCell second = headings.cell(columns.get(1));
      throw grid.fault(
          second,
          Names.quote(second.line())
              + " says the same as "
              + Names.quote(first.line())
              + " in "
              + first.address()
              + "; keep one and head the other 'Notes', or if it is a system write "
              + Names.quote("System: " + second.line()));
    }
  }

  private Map<Label, Integer> functions() {
    Map<Label, Integer> functions = new LinkedHashMap<>();
    for (int column : columns(Role.FUNCTION)) {
      String heading = headings.cell(column).line();
      String user = heading.contains(":") ? Role.qualifier(heading) : Heading.of(heading).unit();
      if (functions.put(user.isEmpty() ? Label.ANY_USER : Label.parse(user), column) != null) {
        throw grid.fault(
            headings.cell(column),
            "this user has a column already; name each, as in 'Function: Pilot'");
      }
    }
    return functions;
  }

  /** Returns the texts above the matrix, as the sheet lies. */
  private List<String> caption() {
    int top =
        header.turned()
            ? roles.keySet().stream()
                .mapToInt(column -> header.cells().get(column).row())
                .min()
                .orElse(0)
            : grid.cell(headings.topRow(), 0).row();
    return IntStream.range(0, grid.height())
        .mapToObj(grid::row)
        .flatMap(List::stream)
        .filter(cell -> cell.row() < top && !cell.isEmpty())
        .sorted(Comparator.comparingInt(SheetCell::row))
        .map(SheetCell::line)
        .toList();
  }
}

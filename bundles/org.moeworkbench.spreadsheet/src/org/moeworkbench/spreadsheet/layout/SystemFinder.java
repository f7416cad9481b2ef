package org.moeworkbench.spreadsheet.layout;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.spreadsheet.layout.SystemColumns.Part;
import org.moeworkbench.spreadsheet.matrix.Label;

/** Groups the columns that describe no criterion into systems. */
public final class SystemFinder {
  /** The most systems in a matrix. */
  public static final int MOST_SYSTEMS = 200;

  private record NamedPart(String system, Part part) {}

  private final ColumnHeadings headings;
  private final CellGrid grid;
  private final Map<Integer, Role> roles;
  private final Remarks remarks;
  private final Map<Label, SystemColumns> systems = new LinkedHashMap<>();
  private final Map<Integer, String> sources = new LinkedHashMap<>();

  /** Takes the roles, and removes from them the columns that prove to be one system's. */
  SystemFinder(ColumnHeadings headings, Map<Integer, Role> roles, Remarks remarks) {
    this.headings = headings;
    this.roles = roles;
    this.remarks = remarks;
    grid = headings.grid();
  }

  List<SystemColumns> find() {
    boolean parted =
        IntStream.range(0, grid.width())
                .filter(
                    column ->
                        !roles.containsKey(column)
                            && withName(headings.cell(column).line()).isPresent())
                .count()
            > 1;
    boolean anyNumbers =
        IntStream.range(0, grid.width())
            .anyMatch(
                column ->
                    !roles.containsKey(column)
                        && headings.body(column).stream()
                            .anyMatch(cell -> Words.looksNumeric(cell.line())));
    String upper = "";
    String previous = "";
    for (int column = 0; column < grid.width(); column++) {
      String heading = headings.cell(column).line();
      if (roles.get(column) == Role.SOURCE && !Role.qualifier(heading).isEmpty()) {
        sources.put(column, Role.qualifier(heading));
        roles.remove(column);
      } else if (roles.containsKey(column) && (previous.isEmpty() || !isRepeatedPart(column))) {
        upper = "";
      } else {
        roles.remove(column);
        upper = headings.upper(column).isEmpty() ? upper : headings.upper(column);
        NamedPart named = name(heading, upper, previous, parted);
        if (named.part != Part.FIGURE && named.part != Part.SCORE || isSystem(column, anyNumbers)) {
          add(named, column);
          previous = named.system;
        }
      }
    }
    sources.forEach((column, system) -> add(new NamedPart(system, Part.SOURCE), column));
    systems.values().forEach(this::requireFigures);
    InputException.require(
        !systems.isEmpty(),
        grid.place(headings.cell(grid.width() - 1))
            + ": the matrix has no system; add a column of figures for each, under its name");
    return List.copyOf(systems.values());
  }

  private boolean isRepeatedPart(int column) {
    String heading = headings.cell(column).line();
    return Part.of(heading).isPresent()
        && IntStream.range(0, grid.width())
                .filter(other -> headings.cell(other).line().equalsIgnoreCase(heading))
                .count()
            > 1;
  }

  private static NamedPart name(String heading, String upper, String previous, boolean parted) {
    if (heading.matches("(?i)system:.+")) {
      return new NamedPart(Role.qualifier(heading), Part.FIGURE);
    }
    Optional<Part> own = Part.of(heading);
    if (own.isPresent()) {
      return new NamedPart(
          !upper.isEmpty() ? upper : !previous.isEmpty() ? previous : heading, own.get());
    }
    return withName(heading)
        .filter(named -> parted || named.part != Part.FIGURE && named.part != Part.SCORE)
        .orElseGet(() -> new NamedPart(heading, Part.of(upper).orElse(Part.FIGURE)));
  }

  private static Optional<NamedPart> withName(String heading) {
    return !Label.parse(heading).id().isEmpty() || heading.length() > 200
        ? Optional.empty()
        : Stream.of(Part.values())
            .flatMap(
                part -> part.system(heading).map(system -> new NamedPart(system, part)).stream())
            .findFirst();
  }

  private boolean isSystem(int column, boolean anyNumbers) {
    SheetCell heading = headings.cell(column);
    List<SheetCell> body = headings.body(column);
    boolean beforeNames =
        roles.entrySet().stream()
            .anyMatch(role -> role.getValue() == Role.CRITERION && role.getKey() > column);
    if (!Label.parse(heading.line()).id().isEmpty() || heading.line().matches("(?i)system:.+")) {
      return true;
    }
    if (heading.isEmpty() || body.isEmpty()) {
      if (!beforeNames && !(heading.isEmpty() && body.isEmpty())) {
        remarks.warn(
            grid.place(heading),
            body.isEmpty()
                ? Names.quote(heading.line()) + " has no figures, and is left out"
                : "the cells from "
                    + body.get(0).address()
                    + " on have no heading, and are left out; if they are a system's, name it"
                    + " here");
      }
      return false;
    }
    if (anyNumbers
        && headings.holdsWords(column)
        && body.stream()
            .noneMatch(
                cell -> Words.looksNumeric(cell.line()) || cell.kind() != SheetCell.Kind.TEXT)) {
      remarks.warn(
          grid.place(heading),
          Names.quote(heading.line())
              + " holds only words, and is left out; if it is a system, write "
              + Names.quote("System: " + heading.line()));
      return false;
    }
    return true;
  }

  private void add(NamedPart named, int column) {
    Label label = Label.parse(named.system);
    Label known =
        systems.keySet().stream()
            .filter(each -> each.key().equals(label.key()) && each.id().equals(label.id()))
            .findFirst()
            .orElse(label);
    Integer first =
        systems
            .computeIfAbsent(known, key -> new SystemColumns(key, new EnumMap<>(Part.class)))
            .columns()
            .put(named.part, column);
    if (first != null) {
      throw grid.fault(
          headings.cell(column),
          "the system "
              + label.quoted()
              + " is in "
              + headings.cell(first).address()
              + " too; give each system a name of its own, and end the heading of weighted scores"
              + " with 'weighted'");
    }
    if (systems.size() > MOST_SYSTEMS) {
      throw grid.fault(
          headings.cell(column),
          "the matrix has more than the limit of " + MOST_SYSTEMS + " systems; make a shortlist");
    }
  }

  private void requireFigures(SystemColumns system) {
    if (!system.columns().containsKey(Part.FIGURE) && !system.columns().containsKey(Part.SCORE)) {
      throw grid.fault(
          headings.cell(Collections.min(system.columns().values())),
          "no column has the figures of "
              + system.label().quoted()
              + "; spell the name as its column does, or if this is a system put 'System:' before"
              + " the heading");
    }
  }

  /**
   * Raw figures are read where the sheet says how to judge them, and otherwise the scores beside
   * them.
   */
  Part figurePart(List<SystemColumns> found) {
    boolean judged =
        Stream.of(Role.BEST, Role.FUNCTION, Role.DIRECTION).anyMatch(roles::containsValue);
    boolean figures = found.stream().allMatch(system -> system.columns().containsKey(Part.FIGURE));
    boolean scores = found.stream().allMatch(system -> system.columns().containsKey(Part.SCORE));
    Part read = scores && !(figures && judged) ? Part.SCORE : Part.FIGURE;
    if (found.stream()
        .anyMatch(
            system ->
                system.columns().containsKey(Part.FIGURE)
                    && system.columns().containsKey(Part.SCORE))) {
      remarks.note(
          read == Part.SCORE
              ? "The scores are read, and the raw figures beside them are not."
              : "The raw figures are read, and the scores beside them are not.");
    }
    return read;
  }
}

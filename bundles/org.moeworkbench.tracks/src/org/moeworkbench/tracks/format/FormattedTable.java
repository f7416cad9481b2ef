package org.moeworkbench.tracks.format;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.HeightDatum;

/**
 * A file's table, and the conventions that its format brings. The format states them before it
 * hands the table over.
 */
public final class FormattedTable {
  /** What a format's rules make of a row of the truth. */
  public enum Mark {
    JUDGED,
    /** It is no target. */
    IGNORED,
    /** It is no target, and a report on it is not false. */
    DISTRACTOR
  }

  private final Table table;
  private final Map<ColumnRole, Optional<Heading>> roles = new EnumMap<>(ColumnRole.class);
  private final Map<Heading, String> units = new HashMap<>();
  private final Map<Heading, Double> notAvailable = new HashMap<>();
  private String dialect = "";
  private String gapCause = "an empty or NaN value";
  private Axes axes = Axes.UNSTATED;
  private HeightDatum datum = HeightDatum.UNSTATED;
  private String dateOrder = "";
  private Optional<String> condition = Optional.empty();
  private Optional<ColumnRole> leadingPosition = Optional.empty();
  private Optional<Function<Cells, Mark>> marks = Optional.empty();
  private boolean timedByLine;

  FormattedTable(Table table) {
    this.table = table;
  }

  /**
   * Returns the first heading that has one of some names, in their order. Spaces part the names.
   */
  Optional<Heading> heading(String names) {
    return Stream.of(names.split(" "))
        .flatMap(name -> table.headings().stream().filter(heading -> heading.isCalled(name)))
        .findFirst();
  }

  /** Returns whether there is a heading for each list of names. */
  boolean has(String... names) {
    return Stream.of(names).allMatch(each -> heading(each).isPresent());
  }

  /** Returns a column's cells in the first rows. */
  List<String> firstCells(Heading heading) {
    int column = table.headings().indexOf(heading);
    return table.firstRows(50).stream()
        .map(row -> column < row.size() ? row.get(column) : "")
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  FormattedTable called(String name) {
    dialect = name;
    return this;
  }

  /** Gives a role to the first column that has one of some names, if any has. */
  FormattedTable role(ColumnRole role, String names) {
    heading(names).ifPresent(heading -> roles.put(role, Optional.of(heading)));
    return this;
  }

  /** Says that no column has these roles, whatever its name. */
  FormattedTable without(ColumnRole... absent) {
    Stream.of(absent).forEach(role -> roles.put(role, Optional.empty()));
    return this;
  }

  /** Gives columns a unit, for when their headings have none that is known. */
  FormattedTable unit(String symbol, String names) {
    Stream.of(names.split(" "))
        .forEach(name -> heading(name).ifPresent(heading -> units.put(heading, symbol)));
    return this;
  }

  FormattedTable notAvailable(double value, String names) {
    heading(names).ifPresent(heading -> notAvailable.put(heading, value));
    return this;
  }

  FormattedTable withGapsFor(String cause) {
    gapCause = cause;
    return this;
  }

  FormattedTable along(Axes stated) {
    axes = stated;
    return this;
  }

  FormattedTable heightsAbove(HeightDatum stated) {
    datum = stated;
    return this;
  }

  FormattedTable datesInOrder(String order) {
    dateOrder = order;
    return this;
  }

  FormattedTable keeping(String rowCondition) {
    condition = Optional.of(rowCondition);
    return this;
  }

  FormattedTable preferring(ColumnRole position) {
    leadingPosition = Optional.of(position);
    return this;
  }

  FormattedTable markedBy(Function<Cells, Mark> rule) {
    marks = Optional.of(rule);
    return this;
  }

  FormattedTable timedByLine() {
    timedByLine = true;
    return this;
  }

  /** Returns the headings and rows. */
  public Table table() {
    return table;
  }

  /** Returns the format in words. */
  public String format() {
    return dialect.isEmpty() ? table.format() : dialect + ", as " + table.format();
  }

  /** Returns whether the format says which column has a role, or that none has. */
  public boolean settles(ColumnRole role) {
    return roles.containsKey(role);
  }

  /** Returns the column to which the format gives a role. */
  public Optional<Heading> column(ColumnRole role) {
    return roles.getOrDefault(role, Optional.empty());
  }

  /** Returns the unit that the format gives a column; empty if it gives none. */
  public String unitOf(Heading heading) {
    return units.getOrDefault(heading, "");
  }

  /** Returns the number that stands for no value in a column; NaN if there is none. */
  public double notAvailableIn(Heading heading) {
    return notAvailable.getOrDefault(heading, Double.NaN);
  }

  /** Returns what makes a value missing, in words. */
  public String gapCause() {
    return gapCause;
  }

  /** Returns what x, y and z mean. */
  public Axes axes() {
    return axes;
  }

  /** Returns what heights are measured from, unless their heading says. */
  public HeightDatum datum() {
    return datum;
  }

  /** Returns {@code dmy}, {@code mdy}, or nothing. */
  public String dateOrder() {
    return dateOrder;
  }

  /** Returns the condition that rows must meet, unless the user states one on the same column. */
  public Optional<String> condition() {
    return condition;
  }

  /** Returns a role of the position that is meant, in a file that gives it in several ways. */
  public Optional<ColumnRole> leadingPosition() {
    return leadingPosition;
  }

  /** Returns the rule that marks rows, for a truth that lists every target in every frame. */
  public Optional<Function<Cells, Mark>> marks() {
    return marks;
  }

  /** Returns whether a row's time is only its place in the file. */
  public boolean isTimedByLine() {
    return timedByLine;
  }
}

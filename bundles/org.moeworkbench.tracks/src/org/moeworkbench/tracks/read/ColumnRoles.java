package org.moeworkbench.tracks.read;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.tracks.check.ColumnOrigin;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.format.DataFormats;
import org.moeworkbench.tracks.format.FormattedTable;
import org.moeworkbench.tracks.format.TableHints;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.HeightDatum;

/**
 * Which column of a table has which role: by the user's mapping, else by the format's conventions,
 * and else by its usual name.
 */
public final class ColumnRoles {

  private static final int ROWS_TO_SAMPLE = 200;

  private final FormattedTable formatted;
  private final Table table;
  private final ReadOptions options;
  private final String side;
  private final List<String> scoredColumns;
  private final Map<ColumnRole, Pick> mapped = new EnumMap<>(ColumnRole.class);
  private final Map<ColumnRole, Optional<Pick>> found = new EnumMap<>(ColumnRole.class);
  private final Set<ColumnRole> absent = EnumSet.noneOf(ColumnRole.class);
  private @Nullable List<List<String>> firstRows;

  /**
   * Opens a file for one side, {@code truth} or {@code estimate}, with the columns that it may
   * have.
   */
  public ColumnRoles(Path file, ReadOptions options, String side, List<String> otherColumns) {
    List<String> names =
        Stream.concat(options.columns().values().stream(), otherColumns.stream())
            .map(name -> Heading.of(name).name())
            .toList();
    formatted = DataFormats.open(file, new TableHints(names, options.format(), options.encoding()));
    table = formatted.table();
    this.options = options;
    this.side = side;
    scoredColumns = otherColumns;
    options
        .columns()
        .forEach(
            (role, name) -> {
              Optional<Pick> pick = named(name);
              if (pick.isEmpty() && name.equalsIgnoreCase("none")) {
                absent.add(role);
                return;
              }

              // A mapping for both sides may fit only one, if the other has the role under a usual
              // name.
              if (pick.isEmpty()
                  && (options.oneSided().contains(role)
                      || usual(role).isEmpty()
                          && role != ColumnRole.CLASS
                          && role != ColumnRole.VALUE)) {
                throw missing(name);
              }
              pick.ifPresent(present -> mapped.put(role, present));
            });
  }

  /** Returns the table. */
  public Table table() {
    return table;
  }

  ReadOptions options() {
    return options;
  }

  /** Returns the table with its format's conventions. */
  public FormattedTable formatted() {
    return formatted;
  }

  String side() {
    return side;
  }

  /** Returns what x, y and z mean. */
  Axes axes() {
    return options.placement().axes() == Axes.UNSTATED
        ? formatted.axes()
        : options.placement().axes();
  }

  /** Returns a column's cells in the first rows, with empty ones for gaps. */
  List<String> firstCells(int column) {
    List<List<String>> rows = firstRows;
    if (rows == null) {
      rows = table.firstRows(ROWS_TO_SAMPLE);
      firstRows = rows;
    }
    return rows.stream()
        .map(
            row ->
                column < row.size() && !row.get(column).equalsIgnoreCase("nan")
                    ? row.get(column)
                    : "")
        .toList();
  }

  /** Returns the same as numbers, for a rough look; NaN for what is none. */
  double[] firstNumbers(Pick pick) {
    return firstCells(pick.index()).stream()
        .map(cell -> cell.replace(',', '.'))
        .mapToDouble(cell -> NumberReader.isPlain(cell) ? Double.parseDouble(cell) : Double.NaN)
        .toArray();
  }

  /** Says that no column has a role. */
  void deny(ColumnRole role) {
    absent.add(role);
    found.remove(role);
  }

  /** Gives a column a role. */
  void assign(ColumnRole role, Pick pick) {
    found.put(role, Optional.of(pick));
  }

  /** Returns whether the user has said which column has a role, or that none has. */
  boolean isStated(ColumnRole role) {
    return isMapped(role) || absent.contains(role);
  }

  /**
   * Returns the first column with one of some names, in their order, to which the user has given no
   * role.
   */
  Optional<Pick> called(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                IntStream.range(0, table.headings().size())
                    .filter(i -> isFree(i) && table.headings().get(i).isCalled(name))
                    .boxed())
        .findFirst()
        .map(this::pick);
  }

  private boolean isFree(int column) {
    return mapped.values().stream().noneMatch(pick -> pick.index() == column);
  }

  /**
   * Returns the column with a role, or nothing if several might have it. It is for roles that the
   * reading can do without.
   */
  Optional<Pick> findUnambiguous(ColumnRole role) {
    try {
      return find(role);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  boolean isMapped(ColumnRole role) {
    return mapped.containsKey(role);
  }

  /** Returns the column with a role. */
  public Optional<Pick> find(ColumnRole role) {
    return found.computeIfAbsent(
        role,
        key ->
            absent.contains(role)
                ? Optional.empty()
                : isMapped(role) ? Optional.of(mapped.get(role)) : usual(role));
  }

  boolean has(ColumnRole... roles) {
    return Stream.of(roles).allMatch(role -> find(role).isPresent());
  }

  /** Returns the column with a role, or refuses and says how to map one. */
  Pick require(ColumnRole role) {
    return find(role)
        .orElseThrow(
            () ->
                InputException.of(
                    Message.of(
                            table.name()
                                + ": no column holds "
                                + role
                                + " (the columns are "
                                + columns()
                                + ")")
                        .fixedBy("to name one", new Fix.MapColumn(side + "." + role, "NAME"))));
  }

  /**
   * Returns the column with a name, or with a number from 1. A unit after it overrides the file's.
   */
  Optional<Pick> named(String typed) {
    Heading wanted = Heading.of(typed);
    List<Heading> headings = table.headings();
    List<Predicate<Integer>> tests =
        List.of(
            i -> headings.get(i).text().equals(typed),
            i -> headings.get(i).name().equals(typed),
            i -> headings.get(i).isCalled(typed),
            i -> typed.endsWith("]") && headings.get(i).isCalled(wanted.name()),
            i -> wanted.name().equals(Integer.toString(i + 1)));
    for (Predicate<Integer> test : tests) {
      List<Integer> hits = IntStream.range(0, headings.size()).boxed().filter(test).toList();
      if (!hits.isEmpty()) {
        Pick pick = only(hits);
        return Optional.of(
            typed.endsWith("]")
                ? new Pick(pick.index(), pick.heading(), wanted.unit(), ColumnOrigin.Authority.USER)
                : pick);
      }
    }
    return Optional.empty();
  }

  /** Returns the finder of the columns that are scored by name. */
  ScoredColumns scored() {
    return new ScoredColumns(this, scoredColumns);
  }

  InputException missing(String name) {
    return new InputException(
        table.name()
            + ": there is no column "
            + Names.quote(name)
            + Names.suggest(name, table.headings().stream().map(Heading::name).toList()));
  }

  private Optional<Pick> usual(ColumnRole role) {
    List<Heading> headings = table.headings();
    if (formatted.settles(role)) {
      return formatted.column(role).map(headings::indexOf).filter(this::isFree).map(this::pick);
    }
    return IntStream.range(0, headings.size())
        .boxed()
        .filter(i -> role.rank(headings.get(i)) >= 0 && isFree(i))
        .collect(
            Collectors.groupingBy(
                i -> role.rank(headings.get(i)), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .findFirst()
        .map(this::only);
  }

  private Pick only(List<Integer> hits) {
    Heading heading = table.headings().get(hits.get(0));
    if (hits.size() > 1) {
      throw InputException.of(
          Message.of(
                  table.name()
                      + ": columns "
                      + (hits.get(0) + 1)
                      + " and "
                      + (hits.get(1) + 1)
                      + " are both called "
                      + Names.quote(heading.name()))
              .fixedBy(
                  "rename one, or to choose by number",
                  new Fix.MapColumn(side + ".ROLE", Integer.toString(hits.get(0) + 1))));
    }
    return pick(hits.get(0));
  }

  /** A heading's brackets may name a height's datum, which is no unit. */
  Pick pick(int column) {
    Heading heading = table.headings().get(column);
    String stated =
        heading.unit().equals("-") || HeightDatum.namedIn(heading.unit()) != HeightDatum.UNSTATED
            ? ""
            : heading.unit();
    String conventional = formatted.unitOf(heading);
    return conventional.isEmpty() || Units.isKnown(Names.fold(stated))
        ? new Pick(
            column,
            heading,
            stated,
            stated.isEmpty() ? ColumnOrigin.Authority.NOBODY : ColumnOrigin.Authority.HEADING)
        : new Pick(column, heading, conventional, ColumnOrigin.Authority.FORMAT);
  }

  /** Returns a column's unit, or nothing if it has none. Files write units in any letter case. */
  Optional<Unit> unit(Pick pick, Consumer<Message> warnings) {
    String symbol = pick.unit();
    if (symbol.isEmpty() || symbol.equals("-")) {
      return Optional.empty();
    }
    boolean capitals =
        table.headings().stream()
            .allMatch(heading -> heading.text().chars().noneMatch(Character::isLowerCase));
    if (symbol.equals("M") && capitals) {
      warnings.accept(
          Message.of(
              table.name()
                  + ": the header is in capitals, so the unit M is taken as metres; write nmi for"
                  + " nautical miles"));
    }
    boolean recased =
        !Units.isKnown(symbol)
            && Units.isKnown(Names.fold(symbol))
            && (capitals || !symbol.equals("M"));
    try {
      return Optional.of(Units.withFactor(recased ? Names.fold(symbol) : symbol));
    } catch (InputException e) {
      throw e.at(place(pick));
    }
  }

  /** Returns the file and column, for messages. */
  String place(Pick pick) {
    return table.name() + ", column " + Names.quote(pick.heading().text());
  }

  private String columns() {
    return Names.list(table.headings().stream().map(Heading::text).toList());
  }
}

package org.moeworkbench.tracks.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/**
 * Text in the manner of Inertial Explorer's exports: a row of names, a row of units in brackets,
 * and angles that may take three fields.
 */
public final class InertialExplorerFormat extends BuiltInFormat {

  private static final Pattern UNIT = Pattern.compile("\\(([^()]*)\\)");
  private static final String SEXAGESIMAL = "(?i).*D M S.*";

  /** Makes the service. */
  public InertialExplorerFormat() {
    super("text with degrees, minutes and seconds", Recognition.MARKED_LINES);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) {
    List<String> head = file.firstLines();
    int unitLine =
        IntStream.range(1, head.size())
            .filter(
                i ->
                    head.get(i).contains("D M S)")
                        && UNIT.matcher(head.get(i)).replaceAll("").isBlank())
            .findFirst()
            .orElse(-1);
    if (unitLine < 0) {
      return Optional.empty();
    }
    List<String> names = LineSplitter.split(head.get(unitLine - 1), LineSplitter.SPACES);
    List<String> units = unitsUnder(head.get(unitLine - 1), head.get(unitLine), names.size());
    List<Heading> headings =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Heading.of(
                        names.get(i)
                            + (units.get(i).isEmpty()
                                ? ""
                                : " ["
                                    + (units.get(i).matches(SEXAGESIMAL) ? "deg" : units.get(i))
                                    + "]")))
            .toList();
    return Optional.of(
        new FormattedTable(
            new LineTable(file.text(), name(), headings, line -> cells(line, units))
                .after(unitLine + 1)));
  }

  /**
   * A column may have no unit. Then each unit belongs to the name whose end is nearest to its own.
   */
  private static List<String> unitsUnder(String nameLine, String unitLine, int columns) {
    List<MatchResult> found = UNIT.matcher(unitLine).results().toList();
    List<Integer> ends =
        Pattern.compile("\\S+").matcher(nameLine).results().map(MatchResult::end).toList();
    List<String> units = new ArrayList<>(Collections.nCopies(columns, ""));
    for (int i = 0; i < found.size(); i++) {
      int end = found.get(i).end();
      int column =
          found.size() == columns
              ? i
              : IntStream.range(0, columns)
                  .boxed()
                  .min(Comparator.comparingInt(each -> Math.abs(ends.get(each) - end)))
                  .orElse(-1);
      if (column >= 0) {
        units.set(column, found.get(i).group(1));
      }
    }
    return units;
  }

  private static List<String> cells(String line, List<String> units) {
    if (LineSplitter.isComment(line)) {
      return List.of();
    }
    List<String> fields = LineSplitter.split(line, LineSplitter.SPACES);
    long wanted =
        units.size() + 2 * units.stream().filter(unit -> unit.matches(SEXAGESIMAL)).count();
    InputException.require(
        fields.size() == wanted,
        "this row has "
            + Numbers.count(fields.size(), "field")
            + " and the header "
            + wanted
            + "; fix it, or remove it if the file was cut short");
    List<String> cells = new ArrayList<>();
    int at = 0;
    for (String unit : units) {
      int next = at + (unit.matches(SEXAGESIMAL) ? 3 : 1);
      cells.add(String.join(" ", fields.subList(at, next)));
      at = next;
    }
    return cells;
  }
}

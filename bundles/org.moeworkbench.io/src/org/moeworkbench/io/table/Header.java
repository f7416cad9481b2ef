package org.moeworkbench.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeworkbench.math.unit.Units;

/**
 * The row of a file's first rows that names the columns.
 *
 * @param headings none if the file has no header
 * @param dataStart the index of the first row after it
 * @param merit how well it serves, for choosing between delimiters and sheets
 * @param dataAbove how many rows above it look like data
 */
public record Header(List<Heading> headings, int dataStart, int merit, int dataAbove) {
  /** The merit of each known name. It outweighs the other signs. */
  public static final int KNOWN_NAME = 100;

  private static final Pattern NUMERIC = Pattern.compile("[+-]?[.,]?\\d[\\d.,:/ TZeE+-]*");
  private static final int ROWS_TRIED = 3;
  private static final int MOST_DATA_ABOVE = 50;

  /** A row split both as a header and, for a given number of columns, as data. */
  public record Candidate(
      Supplier<List<String>> names, IntFunction<List<String>> cells, boolean comment) {
    boolean isData() {
      return !comment && names.get().stream().anyMatch(name -> !name.isEmpty());
    }
  }

  public static boolean isNumeric(String cell) {
    return NUMERIC.matcher(cell).matches();
  }

  /**
   * Returns the row with the most known names, or failing that the text row that the next rows fit.
   */
  public static Header find(List<Candidate> rows, ExpectedColumns expected) {
    Header best = new Header(List.of(), 0, 0, 0);
    int numeric = 0;
    for (int i = 0;
        i < rows.size() && numeric < (best.merit > 2 * KNOWN_NAME ? ROWS_TRIED : MOST_DATA_ABOVE);
        i++) {
      Candidate row = rows.get(i);
      List<String> names = row.names.get();
      List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
      List<Heading> headings = names.stream().limit(2000).map(Heading::of).toList();
      long numbers = filled.stream().filter(Header::isNumeric).count();
      int known = known(headings, expected);
      boolean onlyNumbers = numbers == filled.size();
      if (!onlyNumbers && (known > 0 || numbers == 0 && !row.comment && numeric == 0)) {
        int fitting =
            (int)
                rows.stream()
                    .skip(i + 1L)
                    .filter(Candidate::isData)
                    .limit(ROWS_TRIED)
                    .filter(next -> next.cells.apply(headings.size()).size() == headings.size())
                    .count();
        boolean last = rows.stream().skip(i + 1L).noneMatch(Candidate::isData);
        int merit =
            known * KNOWN_NAME
                + (fitting > 0 || last ? 50 : 0)
                + (row.comment ? 0 : 25)
                + Math.min(24, filled.size());
        // Prose can hold a known word, as "time of the trial" does; the rows below it will not fit.
        if (merit > best.merit
            && (fitting > 0 || last || !row.comment && 2 * known >= filled.size())) {
          best = new Header(headings, i + 1, merit, numeric);
        }
      }
      numeric += !row.comment && filled.size() > 1 && 2 * numbers > filled.size() ? 1 : 0;
    }
    return best.withUnitRow(rows);
  }

  private static int known(List<Heading> headings, ExpectedColumns expected) {
    Set<String> distinct = new HashSet<>();
    for (Heading heading : headings) {
      if (!isNumeric(heading.text()) && expected.isKnown().test(heading)) {
        distinct.add(Heading.key(heading.text()));
      }
    }
    return distinct.size();
  }

  /** Some files give the units in a row of their own under the names. */
  private Header withUnitRow(List<Candidate> rows) {
    if (headings.size() < 2 || dataStart >= rows.size() || rows.get(dataStart).comment) {
      return this;
    }
    List<String> units =
        rows.get(dataStart).cells.apply(headings.size()).stream()
            .map(cell -> cell.replaceAll("^[\\[(]|[\\])]$|^-$", "").replaceAll("^-$", ""))
            .toList();
    if (units.size() != headings.size()
        || units.stream().filter(unit -> !unit.isEmpty()).count() < 2
        || !units.stream().allMatch(unit -> unit.isEmpty() || Units.isKnown(unit))) {
      return this;
    }
    List<Heading> withUnits =
        IntStream.range(0, units.size())
            .mapToObj(
                i ->
                    units.get(i).isEmpty()
                        ? headings.get(i)
                        : Heading.of(headings.get(i).name() + " [" + units.get(i) + "]"))
            .toList();
    return new Header(withUnits, dataStart + 1, merit, dataAbove);
  }
}

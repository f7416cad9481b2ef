package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** Finds an estimate's columns of class probabilities. */
final class ClassColumns {
  private static final Pattern PREFIXED =
      Pattern.compile(
          "(?i)\\.?(?:p|pr|prob|probability|pred|score)(?:[ _.:-]+(.+)|\\s*[(\\[](.+)[)\\]])");
  private static final int ROWS_TO_SAMPLE = 200;

  private ClassColumns() {}

  /**
   * Returns the class of each column that is named after one. If they do not sum to 1, it adds the
   * unused columns that make them do so: classes that neither the truth nor a user names.
   */
  static SortedMap<Integer, String> find(Table table, Set<String> classes, Set<Integer> used) {
    SortedMap<Integer, String> named = new TreeMap<>();
    SortedMap<Integer, String> all = new TreeMap<>();
    List<List<String>> rows = table.firstRows(ROWS_TO_SAMPLE);
    for (int i = 0; i < table.headings().size(); i++) {
      String text = table.headings().get(i).text();
      Matcher prefixed = PREFIXED.matcher(text);
      String name =
          prefixed.matches() && classes.stream().noneMatch(text::equalsIgnoreCase)
              ? prefixed.group(prefixed.group(1) == null ? 2 : 1)
              : text;
      int column = i;
      if (!used.contains(i) && classes.stream().anyMatch(name::equalsIgnoreCase)) {
        InputException.require(
            named.values().stream().noneMatch(name::equalsIgnoreCase),
            table.name()
                + ": two columns are named after the class "
                + Names.quote(name)
                + "; rename one");
        named.put(i, name);
        all.put(i, name);
      } else if (!used.contains(i)
          && rows.stream()
              .mapToDouble(row -> value(row, column))
              .allMatch(p -> !(p < 0 || p > 1))) {
        all.put(i, name);
      }
    }
    return !named.isEmpty()
            && all.size() > named.size()
            && shortfall(rows, all.keySet()) < shortfall(rows, named.keySet())
        ? all
        : named;
  }

  private static double shortfall(List<List<String>> rows, Set<Integer> columns) {
    return rows.stream()
        .mapToDouble(
            row -> Math.abs(1 - columns.stream().mapToDouble(column -> value(row, column)).sum()))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns NaN for a gap, and a number past 1 for text. */
  private static double value(List<String> row, int column) {
    String cell = column < row.size() ? row.get(column).replace(',', '.') : "";
    return cell.isEmpty() || cell.equalsIgnoreCase("nan")
        ? Double.NaN
        : cell.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") ? Double.parseDouble(cell) : 2;
  }
}

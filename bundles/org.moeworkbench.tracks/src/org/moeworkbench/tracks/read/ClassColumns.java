package org.moeworkbench.tracks.read;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.format.ColumnRole;

/** Finds an estimate's columns of class probabilities. */
final class ClassColumns {
  private static final Pattern PREFIXED =
      Pattern.compile(
          "(?i)\\.?(?:p|pr|prob|probability|pred|score)(?:[ _.:-]+(.+)|\\s*[(\\[](.+)[)\\]])");
  private static final int ROWS_TO_SAMPLE = 200;

  /** The usual names of two classes, the positive one first. */
  private static final List<List<String>> BINARY =
      List.of(
          List.of("1", "0"),
          List.of("1", "-1"),
          List.of("true", "false"),
          List.of("yes", "no"),
          List.of("positive", "negative"),
          List.of("pos", "neg"));

  private ClassColumns() {}

  /**
   * Returns the reader of an estimate's identity. A class column that is mapped for the estimate
   * alone is what the user wants scored.
   *
   * @param classes those of the truth and of the user functions
   * @param used the columns that have other roles
   * @param sharesLabels whether its class column is the truth's own
   */
  static IdentityReader reader(
      ColumnRoles estimate, Set<String> classes, Set<Integer> used, boolean sharesLabels) {
    if (estimate.options().oneSided().contains(ColumnRole.CLASS)
        && estimate.has(ColumnRole.CLASS)) {
      return IdentityReader.ofLabels(estimate.require(ColumnRole.CLASS));
    }
    SortedMap<Integer, String> chances = find(estimate.table(), classes, used);
    Set<String> folded = classes.stream().map(Names::fold).collect(Collectors.toSet());
    Optional<List<String>> binary =
        BINARY.stream().filter(pair -> pair.containsAll(folded)).findFirst();
    if (chances.isEmpty() && (sharesLabels || !estimate.has(ColumnRole.CLASS))) {
      binary.ifPresent(
          pair ->
              estimate
                  .called(
                      "probability", "prob", "proba", "p", "score", "y_score", "y_prob", "y_proba")
                  .ifPresent(pick -> chances.put(pick.index(), pair.get(0))));
    }
    if (chances.isEmpty()) {
      return IdentityReader.ofLabels(estimate.require(ColumnRole.CLASS));
    }
    List<String> others =
        (folded.size() == 1 && binary.isPresent() ? binary.get().stream() : classes.stream())
            .filter(name -> !name.equalsIgnoreCase(chances.get(chances.firstKey())))
            .toList();
    boolean oneOfTwo =
        chances.size() == 1 && others.stream().map(Names::fold).distinct().count() == 1;
    return new IdentityReader(-1, chances, oneOfTwo ? Collections.min(others) : "");
  }

  /**
   * Returns the class of each column that is named after one. If they do not sum to 1, it adds the
   * unused columns that make them do so: classes that neither the truth nor a user names.
   */
  private static SortedMap<Integer, String> find(
      Table table, Set<String> classes, Set<Integer> used) {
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

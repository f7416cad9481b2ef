package org.moeworkbench.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.math.text.Names;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Returns rows without the columns that are empty below the first row. */
  public static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
    int[] used =
        IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
            .filter(
                i ->
                    rows.stream()
                        .skip(rows.size() > 1 ? 1 : 0)
                        .anyMatch(row -> i < row.size() && !row.get(i).isEmpty()))
            .toArray();
    return rows.stream()
        .map(row -> Arrays.stream(used).mapToObj(i -> i < row.size() ? row.get(i) : "").toList())
        .toList();
  }

  /** Adds a row. */
  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(Names::printable).toList());
    return this;
  }

  /** Returns the table of some rows. */
  public static TextTable of(List<List<String>> rows) {
    TextTable table = new TextTable();
    rows.forEach(table::row);
    return table;
  }

  /** Returns the lines, indented, without the columns that are empty below the first row. */
  @Override
  public String toString() {
    List<List<String>> shown = withoutEmptyColumns(rows);
    int[] widths = new int[shown.isEmpty() ? 0 : shown.get(0).size()];
    shown.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : shown) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}

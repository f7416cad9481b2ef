package org.moeworkbench.report.text;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.text.Names;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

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
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = new int[columns];
    boolean[] used = new boolean[columns];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
        used[i] |= (row != rows.get(0) || rows.size() == 1) && !row.get(i).isEmpty();
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        if (used[i]) {
          line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}

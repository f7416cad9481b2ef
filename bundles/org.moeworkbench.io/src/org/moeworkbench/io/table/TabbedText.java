package org.moeworkbench.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.moeworkbench.math.InputException;

/**
 * A block of cells as spreadsheets put it on the clipboard: tabs between cells, and quotes round
 * those that hold a tab or a line break.
 */
public final class TabbedText {
  /** The most cells in a block. */
  public static final int MOST_CELLS = 20_000;

  private static final Pattern FORMULA =
      Pattern.compile("(?s)\\s*([=@]|[-+](?![\\d.,]+([eE][-+]?\\d+)?\\s*[\\p{L}°%/]*$)).*");
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\r\\n]*+))(\\t|\\r\\n|[\\r\\n]|\\z)");

  private TabbedText() {}

  /**
   * Returns the text of some rows. What a spreadsheet would take for a formula gets an apostrophe.
   */
  public static String of(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(TabbedText::written).collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private static String written(String cell) {
    String text = FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    return text.matches("(?s)\".*|.*[\\t\\r\\n].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /**
   * Returns the rows of a text, all of one length. A quote that does not enclose a whole cell is
   * text.
   */
  public static List<List<String>> parse(String text) {
    List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    Matcher cell = CELL.matcher(text.replaceFirst("(\\r\\n|[\\r\\n])\\z", ""));
    int width = 0;
    while (cell.find()) {
      List<String> row = rows.get(rows.size() - 1);
      String content =
          (cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""))
              .replaceAll("\\h|\\R", " ")
              .strip();
      row.add(
          content.startsWith("'") && FORMULA.matcher(content.substring(1)).matches()
              ? content.substring(1)
              : content);
      width = Math.max(width, row.size());
      InputException.require(
          (long) width * rows.size() <= MOST_CELLS,
          "the block passes the limit of " + MOST_CELLS + " cells; paste it in parts");
      if (cell.group(3).isEmpty()) {
        break;
      }
      if (!cell.group(3).equals("\t")) {
        rows.add(new ArrayList<>());
      }
    }
    for (List<String> row : rows) {
      row.addAll(Collections.nCopies(width - row.size(), ""));
    }
    return rows;
  }
}

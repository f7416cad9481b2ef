package org.moeworkbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.moeworkbench.io.text.TextFile;

/**
 * Splits single lines into cells. Whole files with a delimiter go through the CSV library instead.
 */
public final class LineSplitter {
  /** The delimiter that stands for runs of spaces and tabs. */
  public static final char SPACES = ' ';

  private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}");
  private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d.*");
  private static final Pattern ZONE = Pattern.compile("(?i)Z|UTC|GMT|[AP]M|[+-]\\d\\d:\\d\\d");

  /** Such as #VALUE!, #NAME? and #N/A, in any language of Excel. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#([¡¿]?\\p{Lu}[\\p{Lu}/0_.]{1,15}[!?]|N/[AD]|N/?[VB]|Н/Д)(?=$|[\\s,;|])");

  private LineSplitter() {}

  public static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#")
            && !(text.length() > 2 && SPREADSHEET_ERROR.matcher(text).lookingAt())
        || text.startsWith("%")
        || text.startsWith("//");
  }

  public static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean started = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : delimiter;
      if (i == line.length()
          || !quoted && (delimiter == SPACES ? TextFile.isSpace(c) : c == delimiter)) {
        if (started || delimiter != SPACES) {
          cells.add(cell.toString().strip());
        }
        cell.setLength(0);
        started = false;
      } else {
        // A quote after a digit is a mark of seconds or inches.
        boolean isQuote = c == '"' && (quoted || i == 0 || !Character.isDigit(line.charAt(i - 1)));
        quoted ^= isQuote;
        started = true;
        if (!isQuote) {
          cell.append(c);
        }
      }
    }
    return cells;
  }

  /** Splits a header; between spaces, a unit in brackets stays with its name. */
  public static List<String> header(String line, char delimiter) {
    List<String> cells =
        split(isComment(line) ? line.replaceFirst("^\\s*(#+|%|//) *", "") : line, delimiter);
    return delimiter == SPACES
        ? joined(cells, (before, cell) -> cell.startsWith("[") || cell.startsWith("("))
        : cells;
  }

  /** Splits a row; between spaces, a date and its time make one cell if there are too many. */
  public static List<String> row(String line, char delimiter, int columns) {
    List<String> cells = split(line, delimiter);
    if (delimiter != SPACES || cells.size() <= columns) {
      return cells;
    }
    return joined(
        cells,
        (before, cell) ->
            DATE.matcher(before).matches() && CLOCK.matcher(cell).matches()
                || before.contains(":") && ZONE.matcher(cell).matches());
  }

  private static List<String> joined(List<String> cells, BiPredicate<String, String> continues) {
    List<String> joined = new ArrayList<>();
    for (String cell : cells) {
      int last = joined.size() - 1;
      if (last >= 0 && continues.test(joined.get(last), cell)) {
        joined.set(last, joined.get(last) + " " + cell);
      } else {
        joined.add(cell);
      }
    }
    return joined;
  }
}

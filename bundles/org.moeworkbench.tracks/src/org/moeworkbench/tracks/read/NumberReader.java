package org.moeworkbench.tracks.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;

/** Reads a file's numbers with its decimal mark, which the user states or the file's cells show. */
final class NumberReader {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern DECIMAL_POINT =
      Pattern.compile("[+-]?[\\d,' ]*\\.\\d*([eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,' ]\\d{3})+(\\.\\d*)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final int ROWS_TO_SAMPLE = 200;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS).toArray();

  /** Whether the decimal mark is a comma. */
  private boolean comma;

  /** Whether it is known what the other mark means in a cell such as 1,234. */
  private boolean settled;

  NumberReader(Table table, List<Integer> columns, String stated) {
    survey(table, columns, stated);
  }

  /** What the user states holds for all files, so it yields to one whose cells leave no doubt. */
  private void survey(Table table, List<Integer> columns, String stated) {
    // Seen: a decimal point, a decimal comma, thousands by commas, thousands by points.
    boolean[] seen = new boolean[4];
    int[] rows = {0};
    table.read(
        row -> {
          for (int column : columns) {
            String cell = tidy(row.text(column));
            if (cell.indexOf(',') < 0 && (seen[0] || cell.indexOf('.') < 0)) {
              continue;
            }
            for (int mark = 0; mark < 2; mark++) {
              String text = mark == 0 ? cell : swapped(cell);
              boolean grouped = GROUPED.matcher(text).matches();
              seen[mark] |=
                  DECIMAL_POINT.matcher(text).matches()
                      && (grouped || !text.contains(","))
                      && !EITHER.matcher(swapped(text)).matches();
              seen[2 + mark] |= grouped && text.contains(",") && !EITHER.matcher(text).matches();
            }
          }
          return ++rows[0] < ROWS_TO_SAMPLE || !(seen[0] || seen[1] || table.splitsAtCommas());
        },
        warning -> {});
    boolean points = seen[0] || seen[2];
    boolean commas = seen[1] || seen[3];
    comma = points == commas ? stated.equals("comma") : commas;
    settled = stated.equals(comma ? "comma" : "point") || (comma ? seen[3] : seen[2] && !commas);
  }

  static boolean isPlain(String cell) {
    return PLAIN.matcher(cell).matches();
  }

  boolean hasDecimalComma() {
    return comma;
  }

  char decimalMark() {
    return comma ? ',' : '.';
  }

  /** Returns a cell's number; NaN for a gap. */
  double read(Cells row, int column) {
    double known = row.knownNumber(column);
    return comma || Double.isNaN(known) ? parse(row, column) : known;
  }

  private double parse(Cells row, int column) {
    char[] chars = row.chars();
    int start = row.start(column);
    int end = row.end(column);
    if (end - start <= EXACT_DIGITS) {
      // A short decimal is a whole number over a power of ten, both exact, so one division rounds
      // it rightly.
      long digits = 0;
      int point = -1;
      int first = end > start && chars[start] == '-' ? start + 1 : start;
      int at = first;
      for (; at < end; at++) {
        int digit = chars[at] - '0';
        if (digit >= 0 && digit <= 9) {
          digits = 10 * digits + digit;
        } else if (chars[at] == decimalMark() && point < 0 && at > first) {
          point = at;
        } else {
          break;
        }
      }
      if (at == end && end > first) {
        return (first > start ? -digits : digits) / POWERS[point < 0 ? 0 : end - point - 1];
      }
    }
    // The library also takes Java's forms: those end in a letter, or have an x in second or third
    // place.
    if (!comma
        && end > start
        && chars[end - 1] <= '9'
        && !(end - start > 3
            && ((chars[start + 1] | 0x20) == 'x' || (chars[start + 2] | 0x20) == 'x'))) {
      try {
        double value = JavaDoubleParser.parseDouble(chars, start, end - start);
        if (Math.abs(value) < 1e150) {
          return value;
        }
      } catch (NumberFormatException e) {
        return slowly(row.text(column));
      }
    }
    return row.isGap(column) ? Double.NaN : slowly(row.text(column));
  }

  private double slowly(String cell) {
    double value = Double.parseDouble(plain(cell));
    if (!(Math.abs(value) < 1e150)) {
      throw new InputException(
          Names.quote(cell)
              + " is past the limit of 1e150; leave the cell empty if the value is missing");
    }
    return value;
  }

  /** Returns a cell as digits with a decimal point. */
  String plain(String cell) {
    String text = comma ? swapped(tidy(cell)) : tidy(cell);
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    if (GROUPED.matcher(text).matches() && (settled || !text.contains(","))) {
      return text.replaceAll("[,' ]", "");
    }

    if (GROUPED.matcher(text).matches()) {
      throw InputException.of(
          Message.of(
                  Names.quote(cell)
                      + " is ambiguous: its "
                      + (comma ? "point" : "comma")
                      + " may mark decimals or thousands")
              .fixedBy("to settle it", Fix.set("decimal", "comma", "point")));
    }
    if (PLAIN.matcher(swapped(text)).matches()) {
      throw InputException.of(
          Message.of(
                  Names.quote(cell)
                      + " has a decimal "
                      + (comma ? "point" : "comma")
                      + ", but the file is read with decimal "
                      + (comma ? "commas" : "points"))
              .fixedBy("use one mark throughout, or else", Fix.set("decimal", "comma", "point")));
    }
    throw new InputException(
        Names.quote(cell)
            + " is not a number; fix it, or leave the cell empty if the value is missing");
  }

  private static String tidy(String cell) {
    return cell.replace('−', '-').replace('\u00a0', ' ').replace('\u202f', ' ').replace('’', '\'');
  }

  private static String swapped(String text) {
    return text.replace('.', '\0').replace(',', '.').replace('\0', ',');
  }
}

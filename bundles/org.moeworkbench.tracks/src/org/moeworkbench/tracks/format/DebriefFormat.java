package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/**
 * The position lines of Debrief's replay files, as its importer takes them. Lines that start with a
 * semicolon are other records.
 */
public final class DebriefFormat extends BuiltInFormat {

  private static final String ANGLE = "(-?[\\d.,]+)\\s+([\\d.,]+)\\s+([\\d.,]+)\\s*";
  private static final String LEAD =
      "\\s*(\\d{3,6}|\\d{8})\\s+(\\d{1,6})(\\.\\d+)?\\.?\\s+(\"[^\"]*\"|\\S+)\\s+\\S+\\s+"
          + ANGLE
          + "([NS])";
  private static final Pattern START = Pattern.compile("(?i)" + LEAD + "[\\s\\d].*");
  private static final Pattern RECORD = Pattern.compile(";[A-Z][A-Z_\\d]{2,}:\\s.*");
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)" + LEAD + "\\s*" + ANGLE + "([EW])\\S*\\s+(\\S+)\\s+(\\S+)\\s+(\\S+).*");

  /** Two-digit years from this one on are in the 1900s. */
  private static final int PIVOT_YEAR = 50;

  /** Makes the service. */
  public DebriefFormat() {
    super("Debrief replay", Recognition.MARKED_LINES);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) {
    List<String> head = file.firstLines();
    boolean recognised =
        head.stream().anyMatch(line -> line.length() > 20 && START.matcher(line).matches())
            || head.stream().allMatch(DebriefFormat::isOther)
                && head.stream().anyMatch(line -> RECORD.matcher(line).matches());
    return recognised
        ? Optional.of(
            new FormattedTable(
                new LineTable(
                    file.text(),
                    name(),
                    "time,id,lat [deg],lon [deg],heading [deg],speed [kn],height [m],depth [m]",
                    DebriefFormat::cells)))
        : Optional.empty();
  }

  private static boolean isOther(String line) {
    return line.isBlank() || line.stripLeading().startsWith(";") || LineSplitter.isComment(line);
  }

  private static List<String> cells(String line) {
    if (isOther(line)) {
      return List.of();
    }
    Matcher fields = POSITION.matcher(line);
    InputException.require(
        fields.matches(),
        "this is not a position line; it should read YYMMDD HHMMSS name symbol D M S N D M S E"
            + " course speed depth");
    int date = Integer.parseInt(fields.group(1));
    int year = date / 10_000;
    int clock = Integer.parseInt(fields.group(2));
    String time =
        (year >= 100 ? year : year + (year < PIVOT_YEAR ? 2000 : 1900))
            + "-"
            + twoDigits(date / 100)
            + "-"
            + twoDigits(date)
            + " "
            + twoDigits(clock / 10_000)
            + ":"
            + twoDigits(clock / 100)
            + ":"
            + twoDigits(clock)
            + Objects.requireNonNullElse(fields.group(3), "");
    String depth = number(fields, 15);
    return List.of(
        time,
        fields.group(4),
        angle(fields, 5),
        angle(fields, 9),
        number(fields, 13),
        number(fields, 14),
        Double.toString(-LineTable.number(depth)),
        depth);
  }

  private static String twoDigits(int number) {
    return Integer.toString(100 + number % 100).substring(1);
  }

  private static String number(Matcher fields, int group) {
    return fields.group(group).replace(',', '.');
  }

  private static String angle(Matcher fields, int first) {
    double size =
        Math.abs(Numbers.parse(number(fields, first)))
            + Numbers.parse(number(fields, first + 1)) / 60
            + Numbers.parse(number(fields, first + 2)) / 3600;
    return Double.toString(
        fields.group(first).startsWith("-") != fields.group(first + 3).matches("[SWsw]")
            ? -size
            : size);
  }
}

package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/**
 * The position lines of Debrief's replay files. Lines that start with a semicolon are other
 * records.
 */
public final class DebriefFormat extends BuiltInFormat {
  private static final String ANGLE = "(-?[\\d.]+)\\s+([\\d.]+)\\s+([\\d.]+)\\s*";
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*(\\d{6}|\\d{8})\\s+\\d{1,6}(\\.\\d*)?\\s+(\"[^\"]*\"|\\S+)\\s+\\S+\\s+"
              + ANGLE
              + "[NS]\\b.*|;(SENSOR2?|NARRATIVE2?|FORMAT_FIX):.*");
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)(\\d\\d|\\d{4})(\\d\\d)(\\d\\d)\\s+(\\d{1,6})(\\.\\d+)?\\.?\\s+(\"[^\"]*\"|\\S+)\\s+\\S+\\s+"
              + ANGLE
              + "([NS])\\s*"
              + ANGLE
              + "([EW])\\s+(\\S+)\\s+(\\S+)\\s+(\\S+).*");

  /** Two-digit years from this one on are in the 1900s. */
  private static final int PIVOT_YEAR = 50;

  @Override
  public String name() {
    return "Debrief replay";
  }

  @Override
  Recognition recognition() {
    return Recognition.MARKED_LINES;
  }

  @Override
  Optional<Table> table(OfferedFile file) {
    return file.hints().format().isEmpty() && recognises(file.firstLines())
        ? Optional.of(open(file.text()))
        : Optional.empty();
  }

  private static boolean recognises(List<String> head) {
    return head.stream().anyMatch(line -> line.length() > 20 && START.matcher(line).matches());
  }

  private static Table open(TextFile text) {
    return new LineTable(
        text,
        "Debrief replay",
        "time,id,lat [deg],lon [deg],heading [deg],speed [kn],height [m],depth [m]",
        DebriefFormat::cells);
  }

  private static List<String> cells(String line) {
    if (line.startsWith(";") || LineSplitter.isComment(line)) {
      return List.of();
    }
    Matcher fields = POSITION.matcher(line);
    InputException.require(
        fields.matches(),
        "this is not a position line; it should read YYMMDD HHMMSS name symbol D M S N D M S E"
            + " course speed depth");
    int year = Integer.parseInt(fields.group(1));
    String clock = "0".repeat(6 - fields.group(4).length()) + fields.group(4);
    String time =
        (year >= 100 ? year : year + (year < PIVOT_YEAR ? 2000 : 1900))
            + "-"
            + fields.group(2)
            + "-"
            + fields.group(3)
            + " "
            + clock.substring(0, 2)
            + ":"
            + clock.substring(2, 4)
            + ":"
            + clock.substring(4)
            + Objects.requireNonNullElse(fields.group(5), "");
    return List.of(
        time,
        fields.group(6),
        angle(fields, 7),
        angle(fields, 11),
        fields.group(15),
        fields.group(16),
        Double.toString(-LineTable.number(fields.group(17))),
        fields.group(17));
  }

  private static String angle(Matcher fields, int first) {
    double size =
        Math.abs(Numbers.parse(fields.group(first)))
            + Numbers.parse(fields.group(first + 1)) / 60
            + Numbers.parse(fields.group(first + 2)) / 3600;
    return Double.toString(
        fields.group(first).startsWith("-") != fields.group(first + 3).matches("[SWsw]")
            ? -size
            : size);
  }
}

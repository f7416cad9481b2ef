package org.moeworkbench.tracks.read;

import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.check.Clock;
import org.moeworkbench.tracks.check.GpsTime;
import org.moeworkbench.tracks.format.ColumnRole;

/**
 * Reads a row's time: seconds, Unix time, GPS week and seconds, a date and time, or the row's
 * number.
 */
final class TimeReader {
  /** What is read for an empty cell. */
  static final long GAP = Long.MIN_VALUE;

  private static final long HALF_DAY = 43_200 * Times.SECOND;

  private static final Pattern CLOCK_NOTE =
      Pattern.compile("(.*?)[\\s,]*(?<![a-z\\d])(gpst?|gps time|jst|z|(?:utc|gmt).*|[+-]\\d.*)");

  private enum Form {
    ROW,
    NUMBER,
    WEEK,
    DATE_TIME,
    DATE_AND_TIME,
    TIME_OF_DAY
  }

  private final ColumnRoles layout;
  private final int column;
  private final int other;
  private final DateTimes dates;
  private final Form form;
  private boolean gps;
  private long zone;
  private long nanosPerUnit = Times.SECOND;
  private boolean unix;
  private boolean hasUnit;
  private boolean packed;
  private long epoch;
  private Clock.Scale scale = Clock.Scale.UNSTATED;
  private long previous = GAP;

  TimeReader(ColumnRoles layout) {
    this.layout = layout;
    boolean weeks =
        layout.has(ColumnRole.WEEK, ColumnRole.TOW) && !layout.isMapped(ColumnRole.TIME);
    Pick pick =
        (weeks
                ? layout.find(ColumnRole.TOW)
                : layout
                    .find(ColumnRole.TIME)
                    .or(() -> layout.find(ColumnRole.TOW))
                    .or(() -> layout.find(ColumnRole.DATE)))
            .orElse(null);
    column = pick == null ? -1 : pick.index();
    String first = pick == null ? "" : firstCell();
    boolean numeric =
        first.matches("[+\\-−]?[\\d.,' \u00a0\u202f]*([eE][+-]?\\d+)?")
            && !first.matches("\\d\\d?\\.\\d\\d?\\.\\d{4}");
    boolean ofWeek =
        pick != null
            && layout.has(ColumnRole.WEEK)
            && (ColumnRole.TOW.rank(pick.heading()) >= 0
                || weeks
                || layout.isMapped(ColumnRole.WEEK)
                || (layout.require(ColumnRole.WEEK).isNamed("gpsweek")
                        || pick.isNamed("gpst|gpstime"))
                    && first.matches("\\d{1,6}([.,]\\d*)?"));
    packed =
        pick != null
            && numeric
            && !ofWeek
            && ((pick.heading().text() + pick.unit()).matches("(?i).*hhmmss.*")
                || first.matches("0\\d{5}([.,]\\d*)?") && pick.isNamed(".*utc.*"));
    form =
        pick == null
            ? Form.ROW
            : numeric && !packed
                ? (ofWeek ? Form.WEEK : Form.NUMBER)
                : !packed && !DateTimes.isTimeOfDay(first)
                    ? Form.DATE_TIME
                    : hasDates() ? Form.DATE_AND_TIME : Form.TIME_OF_DAY;
    other =
        form == Form.WEEK
            ? layout.require(ColumnRole.WEEK).index()
            : form == Form.DATE_AND_TIME ? layout.require(ColumnRole.DATE).index() : -1;
    dates =
        new DateTimes(
            layout.options().dateOrder().isEmpty()
                ? layout.formatted().dateOrder()
                : layout.options().dateOrder(),
            this::surveyDates);
    if (pick != null) {
      try {
        readClock(pick, first);
      } catch (InputException e) {
        throw e.at(layout.place(pick));
      }
    }
  }

  /** Six digits could be a date in any order, so they count for none. */
  private boolean hasDates() {
    return layout
        .find(ColumnRole.DATE)
        .filter(
            date ->
                date.index() != column
                    && layout.firstCells(date.index()).stream()
                        .noneMatch(cell -> cell.matches("\\d{5,6}")))
        .isPresent();
  }

  private String firstCell() {
    String[] first = {""};
    layout
        .table()
        .read(
            row -> {
              first[0] = row.isGap(column) ? "" : row.text(column);
              return first[0].isEmpty();
            },
            warning -> {});
    return first[0];
  }

  private String surveyDates() {
    String[] order = {""};
    layout
        .table()
        .read(
            row -> {
              order[0] =
                  DateTimes.orderShownBy(row.text(form == Form.DATE_AND_TIME ? other : column));
              return order[0].isEmpty();
            },
            warning -> {});
    return order[0];
  }

  /** A heading's brackets may hold a unit, a clock or a zone, or a unit and one of those. */
  private void readClock(Pick pick, String first) {
    Matcher parts = CLOCK_NOTE.matcher(Names.fold(pick.unit()));
    boolean noted = parts.matches();
    String unit = noted ? parts.group(1) : Names.fold(pick.unit());
    String named = noted ? parts.group(2) : "";
    epoch = pick.isNamed(".*gpsepoch") ? GpsTime.EPOCH : 0;
    gps =
        named.startsWith("gps")
            || !noted && (form == Form.WEEK || epoch > 0 || pick.isNamed("gpst|gpstime|timegpst"));
    if (noted && !gps) {
      zone = (named.equals("jst") ? 9 * 3600 : DateTimes.offset(named)) * Times.SECOND;
    }
    if (noted ? !gps : pick.isNamed(".*(utc|unix).*") || isDated()) {
      scale = Clock.Scale.UTC;
    } else if (gps || ColumnRole.TOW.rank(pick.heading()) >= 0) {
      scale =
          isDated()
              ? Clock.Scale.UTC
              : noted || pick.isNamed("timegpst") ? Clock.Scale.GPS : Clock.Scale.NAMED_GPS;
    }
    if (form != Form.NUMBER && form != Form.WEEK) {
      InputException.require(
          !unit.matches("local.*|[a-z]{1,3}t"),
          "the time zone "
              + Names.quote(pick.unit())
              + " is unknown, or has several meanings; write an offset such as [UTC+1]");
    } else if (!unit.matches("|-|frames?|unix|epoch")) {
      nanosPerUnit =
          Times.of(
              (Character.isDigit(unit.charAt(0))
                      ? Units.withFactor(unit)
                      : Units.like(unit, Unit.SECOND))
                  .to(Unit.SECOND));
      InputException.require(nanosPerUnit > 0, "the unit is finer than a nanosecond");
      hasUnit = true;
    } else if (form == Form.NUMBER) {
      // No trial counts 1e11 seconds, so such a time is Unix time in a finer unit.
      Matcher whole = Pattern.compile("(\\d+)([.,]\\d*)?(?:[eE]\\+?(\\d\\d?))?").matcher(first);
      int digits =
          !whole.matches()
              ? 0
              : whole.group(1).length()
                  + (whole.group(3) == null ? 0 : Integer.parseInt(whole.group(3)));
      nanosPerUnit =
          digits >= 18 ? 1 : digits >= 15 ? 1000 : digits >= 12 ? 1_000_000 : Times.SECOND;
      unix = digits >= 12;
      hasUnit = digits >= 10 || pick.isNamed("frame.*") || ColumnRole.TOW.rank(pick.heading()) >= 0;
    }
  }

  /** Returns what the heading and the first cell say of the times. */
  Clock clock() {
    String heading = column < 0 ? "" : layout.table().headings().get(column).name();
    Clock.Form kind =
        isNumbered()
            ? Clock.Form.NONE
            : form == Form.TIME_OF_DAY
                ? Clock.Form.TIME_OF_DAY
                : form == Form.NUMBER && epoch == 0
                    ? (ColumnRole.TOW.rank(layout.table().headings().get(column)) >= 0
                        ? Clock.Form.SECONDS_OF_WEEK
                        : Clock.Form.NUMBER)
                    : form == Form.ROW ? Clock.Form.NUMBER : Clock.Form.DATED;
    return new Clock(heading, kind, scale, hasUnit || form != Form.NUMBER);
  }

  /** Returns whether a row's time is its place in the file. */
  boolean countsRows() {
    return form == Form.ROW;
  }

  /** Returns the columns that hold numbers, for the survey of the decimal mark. */
  List<Integer> numericColumns() {
    return form == Form.NUMBER || form == Form.WEEK ? List.of(column) : List.of();
  }

  /** Returns the columns that are read. */
  List<Integer> columns() {
    return Stream.of(column, other).filter(index -> index >= 0).toList();
  }

  /** Returns whether rows have no time, nor an order that stands for one. */
  boolean isNumbered() {
    return form == Form.ROW && !layout.formatted().isTimedByLine();
  }

  boolean isDated() {
    return unix
        || epoch > 0
        || form == Form.WEEK
        || form == Form.DATE_TIME
        || form == Form.DATE_AND_TIME;
  }

  /** Says what was taken, once the checks have settled the form. */
  String describe(Clock settled) {
    if (form == Form.ROW) {
      return "no time column, so rows are frames";
    }
    List<Heading> headings = layout.table().headings();
    String from =
        (other < 0 ? "" : Names.quote(headings.get(other).text()) + " and ")
            + Names.quote(headings.get(column).text());
    String unit =
        nanosPerUnit == 1
            ? "ns"
            : nanosPerUnit == 1000
                ? "µs"
                : nanosPerUnit == 1_000_000
                    ? "ms"
                    : nanosPerUnit == Times.SECOND ? "s" : headings.get(column).unit();
    if (form == Form.NUMBER && settled.hasUnit() != hasUnit) {
      return "time from " + from;
    }
    return "time from "
        + from
        + " ("
        + (form == Form.NUMBER
            ? (unix ? "Unix time in " : "") + unit + namedClock()
            : form == Form.TIME_OF_DAY
                ? "time of day" + namedClock()
                : gps || zone != 0 ? namedClock().substring(2) : "UTC unless it says otherwise")
        + ")";
  }

  private String namedClock() {
    return gps
        ? ", GPS time"
        : zone == 0 ? "" : ", UTC" + ZoneOffset.ofTotalSeconds((int) (zone / Times.SECOND));
  }

  /** Returns the time of the next row, or {@link #GAP}. */
  long read(Cells row, NumberReader numbers) {
    if (form == Form.ROW) {
      previous = previous == GAP ? Times.SECOND : previous + Times.SECOND;
      return previous;
    }
    if (row.isGap(column) || other >= 0 && row.isGap(other)) {
      return GAP;
    }
    return switch (form) {
      case NUMBER -> epoch > 0 ? toUtc(epoch + number(row, numbers)) : number(row, numbers) - zone;
      case WEEK -> toUtc(GpsTime.EPOCH + week(row, numbers) * GpsTime.WEEK + number(row, numbers));
      case TIME_OF_DAY -> timeOfDay(clockText(row)) - (dates.wasZoned() ? 0 : zone);
      default -> {
        long time =
            dates.dateTime(
                other < 0
                    ? row.text(column)
                    : row.text(other)
                            .replaceFirst("[T ]00:00(:00)?$", "")
                            .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")
                        + " "
                        + clockText(row));
        yield dates.wasZoned() && !gps ? time : toUtc(time);
      }
    };
  }

  private String clockText(Cells row) {
    String text = row.text(column);
    if (!packed) {
      return text;
    }
    InputException.require(
        text.matches("\\d{1,6}([.,]\\d+)?"),
        Names.quote(text) + " is not a time of the form hhmmss");
    return ("00000" + text).replaceFirst("^\\d*(\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)", "$1:$2:$3");
  }

  private long toUtc(long time) {
    return gps ? GpsTime.toUtc(time) : time - zone;
  }

  private long week(Cells row, NumberReader numbers) {
    double week = numbers.read(row, other);
    InputException.require(
        week == Math.rint(week) && week >= 0 && week < 5000,
        "the GPS week must be a whole number under 5000");
    return (long) week;
  }

  private long timeOfDay(String text) {
    long time = dates.timeOfDay(text);
    InputException.require(
        previous == GAP || Math.abs(previous - time) < HALF_DAY,
        "the time of day jumps by over 12 hours, perhaps past midnight; add a date column");
    previous = time;
    return time;
  }

  private long number(Cells row, NumberReader numbers) {
    return TimeDigits.nanoseconds(row, column, nanosPerUnit, numbers);
  }
}

package org.moeworkbench.tracks.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.Earth;
import org.moeworkbench.tracks.geo.HeightDatum;
import org.moeworkbench.tracks.geo.LocalFrame;

/** The layout of one of RTKLIB's solution files, with any of its clocks and kinds of coordinate. */
final class RtklibSolution {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\s*%\\s*(GPST|UTC|JST)[\\s,;]+(latitude|x-ecef|e-baseline).*");
  private static final Pattern BASE = Pattern.compile("\\s*%\\s*ref pos\\s*:\\s*([-\\d.\\s,;]+)");
  private static final String SEPARATORS = "[\\s,;]+";

  private final TextFile text;
  private final String clock;
  private final String coordinates;
  private final boolean sexagesimal;
  private final List<String> firstRow;
  private final List<String> names;
  private Optional<LocalFrame> base = Optional.empty();
  private final boolean hasBase;

  RtklibSolution(TextFile text, Matcher header) {
    this.text = text;
    clock = header.group(1).toUpperCase(Locale.ROOT);
    coordinates = Names.fold(header.group(2));
    sexagesimal = header.group().contains("(d'");
    firstRow =
        text.head().stream()
            .filter(line -> !line.isBlank() && !LineSplitter.isComment(line))
            .limit(1)
            .flatMap(line -> Stream.of(line.strip().split(SEPARATORS)))
            .toList();
    List<String> all = List.of(header.group().substring(header.start(2)).strip().split(SEPARATORS));
    // With baselines, RTKLIB heads the columns of velocity and never fills them.
    List<String> filled = all.stream().takeWhile(name -> !name.matches("v[enx]\\(.*")).toList();
    names = firstRow.size() == fieldsFor(filled) ? filled : all;
    text.head().stream()
        .takeWhile(line -> line.isBlank() || LineSplitter.isComment(line))
        .forEach(this::noteBase);
    hasBase = base.isPresent();
  }

  static Optional<Matcher> header(List<String> head) {
    return head.stream()
        .filter(line -> line.indexOf('%') >= 0)
        .map(HEADER::matcher)
        .filter(Matcher::matches)
        .findFirst();
  }

  private int fieldsFor(List<String> columns) {
    return 2 + columns.size() + (sexagesimal ? 4 : 0);
  }

  /**
   * The base station stands in degrees, in degrees, minutes and seconds, or from the Earth's
   * centre.
   */
  private void noteBase(String comment) {
    Matcher line = BASE.matcher(comment);
    if (!coordinates.equals("e-baseline") || !line.matches()) {
      return;
    }
    List<String> fields = new ArrayList<>(List.of(line.group(1).strip().split(SEPARATORS)));
    if (fields.size() == 7) {
      joinSexagesimal(fields, 0);
    }
    if (fields.size() == 3) {
      double[] place = point(fields, 0);
      if (Math.abs(place[0]) + Math.abs(place[1]) + Math.abs(place[2]) > 1e6) {
        Earth.toGeodetic(place);
        base = Optional.of(new LocalFrame(place[0], place[1], place[2]));
      } else if (place[0] != 0 || place[1] != 0) {
        base = Optional.of(new LocalFrame(place[1], place[0], place[2]));
      }
    }
  }

  FormattedTable table() {
    boolean weeks = !firstRow.isEmpty() && firstRow.get(0).matches("\\d+");
    String geodetic = "lat [deg],lon [deg],height [m]";
    List<String> headings =
        new ArrayList<>(
            List.of(
                (weeks ? "week,tow [" : "date,time [") + clock + "]",
                coordinates.equals("e-baseline") ? "x [m],y [m],z [m]" : geodetic));
    // Deviations and velocities along the Earth's axes must not pass for those east and north.
    names.stream()
        .skip(3)
        .map(
            name ->
                (coordinates.equals("x-ecef") && name.matches("(sd|v)[xyz].*") ? "ecef " : "")
                    + name)
        .forEach(headings::add);
    if (hasBase) {
      headings.add(geodetic);
    }
    boolean aboveGeoid =
        text.head().stream().anyMatch(line -> line.matches("\\s*%.*height=\\w+/geodetic.*"));
    boolean aboveEllipsoid =
        !coordinates.equals("latitude")
            || text.head().stream()
                .anyMatch(line -> line.matches("\\s*%.*height=\\w+/ellipsoidal.*"));
    return new FormattedTable(
            new LineTable(
                text, "RTKLIB solution in " + clock, String.join(",", headings), this::cells))
        .along(Axes.ENU)
        .preferring(ColumnRole.LAT)
        .heightsAbove(
            aboveGeoid
                ? HeightDatum.SEA_LEVEL
                : aboveEllipsoid ? HeightDatum.ELLIPSOID : HeightDatum.UNSTATED);
  }

  private List<String> cells(String line) {
    if (LineSplitter.isComment(line)) {
      Matcher header = HEADER.matcher(line);
      InputException.require(
          !header.matches()
              || header.group(1).equalsIgnoreCase(clock)
                  && header.group(2).equalsIgnoreCase(coordinates),
          "a second header changes the clock or the coordinates; split the file here");
      noteBase(line);
      return List.of();
    }
    List<String> fields = new ArrayList<>(List.of(line.split(SEPARATORS)));
    if (fields.size() != fieldsFor(names)) {
      throw new InputException(
          "this row has "
              + Numbers.count(fields.size(), "field")
              + " and the header "
              + fieldsFor(names)
              + "; fix it, or remove it if the file was cut short");
    }
    if (sexagesimal) {
      joinSexagesimal(fields, 2);
    }
    if (coordinates.equals("x-ecef")) {
      double[] place = point(fields, 2);
      Earth.toGeodetic(place);
      fields.subList(2, 5).clear();
      fields.addAll(2, latitudeFirst(place));
    } else if (hasBase) {
      double[] place = point(fields, 2);
      base.orElseThrow().toGeodetic(place);
      fields.addAll(latitudeFirst(place));
    }
    return fields;
  }

  private static void joinSexagesimal(List<String> fields, int first) {
    for (int i = first; i < first + 2; i++) {
      double size =
          Math.abs(LineTable.number(fields.get(i)))
              + LineTable.number(fields.remove(i + 1)) / 60
              + LineTable.number(fields.remove(i + 1)) / 3600;
      fields.set(i, Double.toString(fields.get(i).startsWith("-") ? -size : size));
    }
  }

  private static double[] point(List<String> fields, int first) {
    return fields.subList(first, first + 3).stream().mapToDouble(LineTable::number).toArray();
  }

  private static List<String> latitudeFirst(double[] place) {
    return List.of(Double.toString(place[1]), Double.toString(place[0]), Double.toString(place[2]));
  }
}

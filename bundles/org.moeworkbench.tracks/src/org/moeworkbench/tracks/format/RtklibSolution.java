package org.moeworkbench.tracks.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Constants;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** RTKLIB's solution files, with any of their clocks and kinds of coordinate. */
final class RtklibSolution {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\s*%\\s*(GPST|UTC|JST)[\\s,;]+(latitude|x-ecef|e-baseline).*");
  private static final double MAJOR_AXIS = Constants.WGS84_a;
  private static final double ECCENTRICITY2 = Constants.WGS84_f * (2 - Constants.WGS84_f);

  private final String clock;
  private final String coordinates;
  private final boolean sexagesimal;
  private final List<String> names;

  private RtklibSolution(Matcher header) {
    clock = header.group(1).toUpperCase(Locale.ROOT);
    coordinates = Names.fold(header.group(2));
    sexagesimal = header.group().contains("(d'");
    names = List.of(header.group().substring(header.start(2)).strip().split("[\\s,;]+"));
  }

  static boolean recognises(List<String> head) {
    return head.stream().anyMatch(line -> line.indexOf('%') >= 0 && HEADER.matcher(line).matches());
  }

  static Table open(TextFile text) {
    RtklibSolution format =
        new RtklibSolution(
            text.head().stream()
                .map(HEADER::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow());
    boolean weeks =
        text.head().stream()
            .filter(line -> !line.isBlank() && !LineSplitter.isComment(line))
            .limit(1)
            .anyMatch(line -> line.matches("\\s*\\d+[\\s,;].*"));
    List<String> headings =
        new ArrayList<>(
            weeks
                ? List.of("week", "tow [" + format.clock + "]")
                : List.of("date", "time [" + format.clock + "]"));
    headings.addAll(
        format.coordinates.equals("e-baseline")
            ? List.of("x [m]", "y [m]", "z [m]")
            : List.of("lat [deg]", "lon [deg]", "height [m]"));
    // Deviations and velocities along the Earth's axes must not pass for those east and north.
    format.names.stream()
        .skip(3)
        .map(
            name ->
                (format.coordinates.equals("x-ecef") && name.matches("(sd|v)[xyz].*")
                        ? "ecef "
                        : "")
                    + name)
        .forEach(headings::add);
    return new LineTable(
        text, "RTKLIB solution in " + format.clock, String.join(",", headings), format::cells);
  }

  private List<String> cells(String line) {
    if (LineSplitter.isComment(line)) {
      Matcher header = HEADER.matcher(line);
      InputException.require(
          !header.matches()
              || header.group(1).equalsIgnoreCase(clock)
                  && header.group(2).equalsIgnoreCase(coordinates),
          "a second header changes the clock or the coordinates; split the file here");
      return List.of();
    }
    List<String> fields = new ArrayList<>(List.of(line.split("[\\s,;]+")));
    int wanted = 2 + names.size() + (sexagesimal ? 4 : 0);
    if (fields.size() != wanted) {
      throw new InputException(
          "this row has "
              + Numbers.count(fields.size(), "field")
              + " and the header "
              + wanted
              + "; fix it, or remove it if the file was cut short");
    }
    for (int i = 2; sexagesimal && i < 4; i++) {
      double size =
          Math.abs(LineTable.number(fields.get(i)))
              + LineTable.number(fields.remove(i + 1)) / 60
              + LineTable.number(fields.remove(i + 1)) / 3600;
      fields.set(i, Double.toString(fields.get(i).startsWith("-") ? -size : size));
    }
    if (coordinates.equals("x-ecef")) {
      double[] place =
          geodetic(
              LineTable.number(fields.get(2)),
              LineTable.number(fields.get(3)),
              LineTable.number(fields.get(4)));
      for (int i = 0; i < place.length; i++) {
        fields.set(2 + i, Double.toString(place[i]));
      }
    }
    return fields;
  }

  /**
   * Returns latitude, longitude and height by fixed-point iteration. The geodesy library has only
   * geodesics.
   */
  private static double[] geodetic(double x, double y, double z) {
    double across = Math.hypot(x, y);
    double latitude = Math.atan2(z, across);
    double normal = MAJOR_AXIS;
    double lifted = z;
    for (int i = 0; i < 8; i++) {
      normal = MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY2 * Math.pow(Math.sin(latitude), 2));
      lifted = z + ECCENTRICITY2 * normal * Math.sin(latitude);
      latitude = Math.atan2(lifted, across);
    }
    return new double[] {
      Math.toDegrees(latitude),
      Math.toDegrees(Math.atan2(y, x)),
      Math.hypot(across, lifted) - normal
    };
  }
}

package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.tracks.geo.HeightDatum;

/**
 * Android's fixes: the lines of a GnssLogger log that start with Fix, and the tables of Google's
 * Smartphone Decimeter Challenge.
 */
public final class AndroidFormat extends BuiltInFormat {

  private static final Pattern HEADER = Pattern.compile("#\\s*(Fix,Provider,.*)");

  /** Makes the service. */
  public AndroidFormat() {
    super("Android fixes", Recognition.MARKED_LINES);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) throws IOException {
    Optional<String> header =
        file.firstLines().stream()
            .map(HEADER::matcher)
            .filter(Matcher::matches)
            .map(line -> line.group(1))
            .findFirst();
    FormattedTable table;
    if (header.isPresent()) {
      table =
          new FormattedTable(
              new LineTable(
                  file.text(),
                  "GnssLogger log",
                  header.get(),
                  line -> line.startsWith("Fix,") ? List.of(line.split(",", -1)) : List.of()));
    } else if (file.firstLines().stream()
        .limit(3)
        .anyMatch(
            line ->
                line.contains("millisSinceGpsEpoch")
                    || line.contains("LatitudeDegrees") && line.contains("UnixTimeMillis"))) {
      table = new FormattedTable(file.plainTable()).called(name());
    } else {
      return Optional.empty();
    }
    table
        .role(ColumnRole.TIME, "UnixTimeMillis UTCTimeInMs millisSinceGpsEpoch")
        .unit("ms", "UnixTimeMillis UTCTimeInMs millisSinceGpsEpoch")
        .role(ColumnRole.HEIGHT, "heightAboveWgs84EllipsoidM")
        .heightsAbove(HeightDatum.ELLIPSOID)
        .role(ColumnRole.SPEED, "SpeedMps")
        .unit("m/s", "SpeedMps Speed")
        .role(ColumnRole.HEADING, "BearingDegrees courseDegree")
        .unit("deg", "BearingDegrees courseDegree");
    // A log mixes the receiver's fixes with those from the network and from their fusion.
    if (table
        .heading("provider")
        .map(table::firstCells)
        .filter(cells -> cells.stream().anyMatch("gps"::equalsIgnoreCase))
        .isPresent()) {
      table.keeping("Provider=GPS");
    }
    return Optional.of(table);
  }
}

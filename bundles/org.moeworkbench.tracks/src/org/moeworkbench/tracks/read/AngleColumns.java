package org.moeworkbench.tracks.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.geo.AngleText;

/** Makes the readers of a longitude and a latitude, in any of their spellings. */
record AngleColumns(ColumnUnits units, ColumnReader.Use use) {
  private static final String PACKED = "(?i)d{2,3}mm(\\.m+)?";
  private static final String SPELT = "(?i).*(dms|d m s|d'|°\\s*').*";

  ColumnReader reader(PositionSource source, Optional<Pick> twin, boolean latitude) {
    Pick pick = source.picks().get(latitude ? 1 : 0);
    String key = latitude ? Recording.Y : Recording.X;
    String role = latitude ? "lat" : "lon";
    int column = pick.index();
    ColumnReader.Value value;
    String unit = "deg";
    if (source.picks().get(0).equals(source.picks().get(1))) {
      boolean longitudeFirst = pick.isNamed("lonlat|lnglat");
      value =
          (row, numbers) ->
              row.isGap(column)
                  ? Double.NaN
                  : PositionCell.degrees(row.text(column), longitudeFirst, latitude);
    } else if (pick.unit().matches(PACKED) || pick.unit().isEmpty() && isPacked(source)) {
      unit = "ddmm.mm";
      value = (row, numbers) -> AngleText.ofDegreesAndMinutes(numbers.read(row, column));
    } else if (pick.unit().matches(SPELT)
        || cells(pick)
            .anyMatch(
                cell ->
                    !NumberReader.isPlain(cell.replace(',', '.').replace('−', '-'))
                        && AngleText.isAngle(cell))) {
      value =
          (row, numbers) ->
              row.isGap(column) ? Double.NaN : AngleText.degrees(row.text(column), latitude);
    } else {
      ColumnReader plain =
          units.reader(
              key,
              role,
              pick,
              twin.filter(other -> !other.unit().matches(PACKED) && !other.unit().matches(SPELT)),
              Unit.DEGREE,
              use);
      unit = plain.unit();
      value = plain.value();
    }
    return new ColumnReader(key, role, List.of(pick), unit, signed(value, pick, latitude), use)
        .then(degrees -> inRange(degrees, pick, role));
  }

  private Stream<String> cells(Pick pick) {
    return units.own().firstCells(pick.index()).stream().filter(cell -> !cell.isEmpty());
  }

  /** NMEA's fields are often copied into a table as they stand. */
  private boolean isPacked(PositionSource source) {
    Pick latitude = source.picks().get(1);
    return hasHemisphere(latitude, true)
        && Arrays.stream(units.own().firstNumbers(latitude)).anyMatch(value -> value > 90);
  }

  private boolean hasHemisphere(Pick pick, boolean latitude) {
    List<String> next =
        units.own().firstCells(pick.index() + 1).stream().filter(cell -> !cell.isEmpty()).toList();
    return !next.isEmpty()
        && next.stream().allMatch(cell -> cell.matches(latitude ? "[NS]" : "[EW]"));
  }

  /** The hemisphere may stand in the next column. */
  private ColumnReader.Value signed(ColumnReader.Value value, Pick pick, boolean latitude) {
    int next = pick.index() + 1;
    return !hasHemisphere(pick, latitude)
        ? value
        : (row, numbers) -> {
          double angle = value.of(row, numbers);
          return row.text(next).matches("(?i)[SW]") ? -Math.abs(angle) : angle;
        };
  }

  private double inRange(double degrees, Pick pick, String role) {
    boolean latitude = role.equals("lat");
    if (!(Math.abs(degrees) > (latitude ? 90 : 360))) {
      return degrees;
    }
    Message fault =
        Message.of(
            Numbers.rounded(degrees, 10)
                + " is no "
                + (latitude ? "latitude" : "longitude")
                + " in degrees; check its unit, and that the two columns are not swapped");
    String unit = Math.abs(degrees) > 18_000 ? "1e-7 deg" : "ddmm";
    throw InputException.of(
        Math.abs(degrees) <= 360
            ? fault
            : fault.fixedBy(
                "if it is in " + unit + ", then for both columns as for this",
                new Fix.MapColumn(
                    units.own().side() + "." + role, pick.heading().name() + " [" + unit + "]")));
  }
}

package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.function.Consumer;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.geo.AngleText;
import org.moeworkbench.tracks.geo.LocalFrame;

/**
 * The place from which range and bearing are measured: x, y and z, or longitude, latitude and
 * height.
 */
record SensorPlace(double x, double y, double z, boolean onEarth) {
  /**
   * Reads the user's coordinates; none is the origin. Against latitudes and longitudes, bare
   * degrees are taken in the order that puts the sensor nearer to them.
   */
  static SensorPlace at(List<String> coordinates, boolean onEarth, ColumnRoles other, Unit length) {
    if (coordinates.isEmpty()) {
      return new SensorPlace(0, 0, 0, false);
    }
    try {
      double z = coordinates.size() > 2 ? TermValues.quantity(coordinates.get(2), length) : 0;
      if (!onEarth) {
        return new SensorPlace(
            TermValues.quantity(coordinates.get(0), length),
            TermValues.quantity(coordinates.get(1), length),
            z,
            false);
      }
      int latitude = isLatitudeFirst(coordinates, PositionSource.firstPlace(other)) ? 0 : 1;
      SensorPlace place =
          new SensorPlace(
              AngleText.degrees(coordinates.get(1 - latitude), false),
              AngleText.degrees(coordinates.get(latitude), true),
              z,
              true);
      InputException.require(
          Math.abs(place.y) <= 90 && Math.abs(place.x) <= 360,
          "against latitudes and longitudes it must be in degrees, as in 48.2N,11.4E");
      return place;
    } catch (InputException e) {
      throw e.at("the sensor's place");
    }
  }

  private static boolean isLatitudeFirst(List<String> coordinates, double[] near) {
    if (!NumberReader.isPlain(coordinates.get(0)) || !NumberReader.isPlain(coordinates.get(1))) {
      return coordinates.get(0).matches("(?i).*[NS].*") && !coordinates.get(0).matches("(?i).*[EW]")
          || coordinates.get(1).matches("(?i)[EW].*|.*[EW]");
    }
    InputException.require(
        !Double.isNaN(near[0]), "its order is open; write it with hemispheres, as in 48.2N,11.4E");
    double first = Double.parseDouble(coordinates.get(0));
    double second = Double.parseDouble(coordinates.get(1));
    return Math.hypot(second - near[0], first - near[1])
        < Math.hypot(first - near[0], second - near[1]);
  }

  /** Returns what turns a range, a bearing and perhaps an elevation into a position, in place. */
  Consumer<double[]> conversion(boolean hasElevation) {
    LocalFrame frame = new LocalFrame(x, y, z);
    return values -> {
      InputException.require(
          !(values[0] < 0), "a range cannot be negative; leave the cell empty if there is none");
      if (onEarth && !hasElevation) {
        GeodesicData end = Geodesic.WGS84.Direct(y, x, values[1], values[0]);
        values[0] = end.lon2;
        values[1] = end.lat2;
        return;
      }
      double bearing = Math.toRadians(values[1]);
      double level = hasElevation ? values[0] * Math.cos(Math.toRadians(values[2])) : values[0];
      if (hasElevation) {
        values[2] = values[0] * Math.sin(Math.toRadians(values[2])) + (onEarth ? 0 : z);
      }
      values[0] = level * Math.sin(bearing) + (onEarth ? 0 : x);
      values[1] = level * Math.cos(bearing) + (onEarth ? 0 : y);
      if (onEarth) {
        frame.toGeodetic(values);
      }
    };
  }

  @Override
  public String toString() {
    return onEarth
        ? "latitude " + Numbers.rounded(y, 10) + " and longitude " + Numbers.rounded(x, 10)
        : Numbers.rounded(x, 10) + ", " + Numbers.rounded(y, 10);
  }
}

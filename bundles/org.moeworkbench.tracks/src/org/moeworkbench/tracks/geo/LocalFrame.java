package org.moeworkbench.tracks.geo;

/** Metres east, north and up of a place on the Earth. Points are converted in place. */
public final class LocalFrame {
  private final double[] origin;

  /** The directions east, north and up, in Earth-centred terms. */
  private final double[][] directions;

  /** Takes the origin, in degrees and metres. */
  public LocalFrame(double longitude, double latitude, double height) {
    origin = new double[] {longitude, latitude, height};
    Earth.toCentred(origin);
    double sinLon = Math.sin(Math.toRadians(longitude));
    double cosLon = Math.cos(Math.toRadians(longitude));
    double sinLat = Math.sin(Math.toRadians(latitude));
    double cosLat = Math.cos(Math.toRadians(latitude));
    directions =
        new double[][] {
          {-sinLon, cosLon, 0},
          {-sinLat * cosLon, -sinLat * sinLon, cosLat},
          {cosLat * cosLon, cosLat * sinLon, sinLat}
        };
  }

  /** Turns longitude, latitude and height into east, north and up. */
  public void toLocal(double[] point) {
    Earth.toCentred(point);
    double x = point[0] - origin[0];
    double y = point[1] - origin[1];
    double z = point[2] - origin[2];
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = directions[axis][0] * x + directions[axis][1] * y + directions[axis][2] * z;
    }
  }

  /** Turns east, north and up into longitude, latitude and height. */
  public void toGeodetic(double[] point) {
    double east = point[0];
    double north = point[1];
    double up = point[2];
    for (int axis = 0; axis < 3; axis++) {
      point[axis] =
          origin[axis]
              + directions[0][axis] * east
              + directions[1][axis] * north
              + directions[2][axis] * up;
    }
    Earth.toGeodetic(point);
  }
}

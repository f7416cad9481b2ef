package org.moeworkbench.tracks.geo;

import net.sf.geographiclib.Constants;

/**
 * Converts points in place between longitude, latitude and height on WGS 84, in that order, and
 * Earth-centred x, y and z. The geodesy library has only geodesics.
 */
public final class Earth {
  /** About the length of a degree of latitude. */
  public static final double METRES_IN_A_DEGREE = 111_195;

  private static final double MAJOR_AXIS = Constants.WGS84_a;
  private static final double ECCENTRICITY2 = Constants.WGS84_f * (2 - Constants.WGS84_f);
  private static final int ITERATIONS = 8;

  private Earth() {}

  /** Turns x, y and z into longitude, latitude and height, by fixed-point iteration. */
  public static void toGeodetic(double[] point) {
    double across = Math.hypot(point[0], point[1]);
    double normal = MAJOR_AXIS;
    double lifted = point[2];
    for (int i = 0; i < ITERATIONS; i++) {
      double sine = lifted / Math.sqrt(lifted * lifted + across * across);
      normal = normal(sine);
      lifted = point[2] + ECCENTRICITY2 * normal * sine;
    }
    point[0] = Math.toDegrees(Math.atan2(point[1], point[0]));
    point[1] = Math.toDegrees(Math.atan2(lifted, across));
    point[2] = Math.hypot(across, lifted) - normal;
  }

  /** Turns longitude, latitude and height into x, y and z. */
  public static void toCentred(double[] point) {
    double longitude = Math.toRadians(point[0]);
    double latitude = Math.toRadians(point[1]);
    double sine = Math.sin(latitude);
    double normal = normal(sine);
    double across = (normal + point[2]) * Math.cos(latitude);
    point[0] = across * Math.cos(longitude);
    point[1] = across * Math.sin(longitude);
    point[2] = (normal * (1 - ECCENTRICITY2) + point[2]) * sine;
  }

  /** Returns the metres east and north of a short step between two longitudes and latitudes. */
  public static double[] step(
      double fromLongitude, double fromLatitude, double toLongitude, double toLatitude) {
    double middle = Math.toRadians((fromLatitude + toLatitude) / 2);
    double normal = normal(Math.sin(middle));
    double meridian = normal * normal * normal * (1 - ECCENTRICITY2) / (MAJOR_AXIS * MAJOR_AXIS);
    return new double[] {
      Math.toRadians(Math.IEEEremainder(toLongitude - fromLongitude, 360))
          * normal
          * Math.cos(middle),
      Math.toRadians(toLatitude - fromLatitude) * meridian
    };
  }

  /** Returns the radius of curvature across the meridian, at a latitude with this sine. */
  private static double normal(double sine) {
    return MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY2 * sine * sine);
  }
}

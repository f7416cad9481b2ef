package org.moeworkbench.tracks.read;

import java.util.List;
import org.moeworkbench.tracks.geo.Axes;

/**
 * What the user has said of a file's coordinates.
 *
 * @param crs the projection of x and y, as {@code EPSG:N}; empty for none
 * @param sensorAt the two or three coordinates from which range and bearing are measured; none if
 *     not given
 */
public record Placement(Axes axes, String crs, List<String> sensorAt) {
  /** Nothing said. */
  public static final Placement NONE = new Placement(Axes.UNSTATED, "", List.of());
}

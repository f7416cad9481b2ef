package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.geo.AngleText;

/**
 * Reads a latitude and a longitude that share a cell: "48.2, 11.4", with hemispheres or without, or
 * a GIS's POINT (11.4 48.2).
 */
final class PositionCell {
  private static final Pattern WELL_KNOWN_TEXT =
      Pattern.compile("(?i)(?:SRID=4326;)?POINT\\s*Z?\\s*\\(\\s*(\\S+)\\s+([^\\s)]+).*");
  private static final Pattern PARTED =
      Pattern.compile(
          "\\s*;\\s*|\\s*,\\s+|(?<=[\\d'\"°″′\\s][NS])[\\s,]*(?=[-\\d])|(?<=\\S)[\\s,]*(?=[EW]\\s*\\d)");

  private PositionCell() {}

  static boolean isPosition(String cell) {
    List<String> parts = parts(cell, false);
    return parts.size() == 2
        && parts.stream().allMatch(AngleText::isAngle)
        && cell.matches(".*[.°'].*");
  }

  /** Returns one of the two angles. */
  static double degrees(String cell, boolean longitudeFirst, boolean latitude) {
    List<String> parts = parts(cell, longitudeFirst);
    InputException.require(
        parts.size() == 2,
        Names.quote(cell)
            + " is no position; write the latitude and the longitude, as in 48.2,11.4");
    return AngleText.degrees(parts.get(latitude ? 0 : 1), latitude);
  }

  /** Returns the latitude, and then the longitude. */
  private static List<String> parts(String cell, boolean longitudeFirst) {
    Matcher point = WELL_KNOWN_TEXT.matcher(cell);
    if (point.matches()) {
      return List.of(point.group(2), point.group(1));
    }
    String bare = cell.replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", "");
    String[] parts = PARTED.split(bare);
    parts = parts.length == 2 ? parts : bare.split(bare.contains(",") ? "," : "\\s+");
    return parts.length == 2 && longitudeFirst ? List.of(parts[1], parts[0]) : List.of(parts);
  }
}

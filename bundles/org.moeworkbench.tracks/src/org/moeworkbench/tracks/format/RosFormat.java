package org.moeworkbench.tracks.format;

import java.util.List;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.tracks.geo.HeightDatum;

/**
 * A ROS topic as {@code rostopic echo -p} writes it, or as other tools flatten it: a pose, an
 * odometry, a transform, a point or a NavSatFix.
 */
public final class RosFormat extends TableDialect {

  /** Makes the service. */
  public RosFormat() {
    super("ROS topic");
  }

  @Override
  boolean recognises(FormattedTable table) {
    return table.table().headings().stream()
        .anyMatch(heading -> heading.text().matches("field\\..+|.*pose[./]position[./]x"));
  }

  /** The header's stamp is when the state held, and the first column only when it was received. */
  @Override
  void stateConventions(FormattedTable table) {
    if (table
        .heading("fieldheaderstamp")
        .map(table::firstCells)
        .filter(cells -> cells.stream().anyMatch(cell -> !cell.equals("0")))
        .isPresent()) {
      table.role(ColumnRole.TIME, "fieldheaderstamp");
    }
    if (table.table().headings().stream().anyMatch(heading -> heading.text().startsWith("field."))
        && table.heading("time").map(table::firstCells).orElse(List.of()).stream()
            .noneMatch(cell -> cell.matches("\\d{1,10}\\.\\d+"))) {
      table.unit("ns", "fieldheaderstamp time");
    }
    for (ColumnRole axis : List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z)) {
      List<Heading> found =
          table.table().headings().stream()
              .filter(
                  heading ->
                      heading.text().matches("(.*(position|translation|point)|field)[./]" + axis))
              .toList();
      if (found.size() == 1) {
        table
            .role(axis, Heading.key(found.get(0).text()))
            .unit("m", Heading.key(found.get(0).text()));
      }
    }
    if (table.has("fieldlatitude")) {
      table
          .role(ColumnRole.LAT, "fieldlatitude")
          .role(ColumnRole.LON, "fieldlongitude")
          .role(ColumnRole.HEIGHT, "fieldaltitude")
          .unit("deg", "fieldlatitude fieldlongitude")
          .heightsAbove(HeightDatum.ELLIPSOID);
      // A status of -1 is no fix.
      table.heading("fieldstatusstatus").ifPresent(status -> table.keeping(status.text() + ">=0"));
    }
  }
}

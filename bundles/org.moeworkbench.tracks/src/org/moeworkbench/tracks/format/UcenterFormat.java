package org.moeworkbench.tracks.format;

import java.util.List;

/** A table that is exported from u-blox's u-center. Its dates have the month first. */
public final class UcenterFormat extends TableDialect {

  /** Makes the service. */
  public UcenterFormat() {
    super("u-center");
  }

  @Override
  boolean recognises(FormattedTable table) {
    return table.has("index", "utc", "lat", "lon");
  }

  @Override
  void stateConventions(FormattedTable table) {
    if (table.heading("utc").map(table::firstCells).orElse(List.of()).stream()
        .anyMatch(cell -> cell.matches("\\d\\d:\\S+ \\S+/\\S+"))) {
      table.datesInOrder("mdy");
    }
    table.preferring(ColumnRole.LAT);
    // Beside a latitude, its X, Y and Z and their velocities are from the Earth's centre.
    if (table.has("althae altmsl")) {
      table
          .without(ColumnRole.VX, ColumnRole.VY)
          .role(ColumnRole.VX, "ve")
          .role(ColumnRole.VY, "vn");
    }
  }
}

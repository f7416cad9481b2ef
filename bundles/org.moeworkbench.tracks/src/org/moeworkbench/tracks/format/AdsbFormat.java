package org.moeworkbench.tracks.format;

/**
 * The usual tables of aircraft's ADS-B reports: those of OpenSky, the library traffic, readsb and
 * Flightradar24.
 */
public final class AdsbFormat extends TableDialect {

  /** Makes the service. */
  public AdsbFormat() {
    super("ADS-B");
  }

  @Override
  boolean recognises(FormattedTable table) {
    return table.has("icao24")
        || table.has("icao hex", "callsign flight squawk")
        || isFlightradar(table);
  }

  private static boolean isFlightradar(FormattedTable table) {
    return table.has("callsign", "position", "direction");
  }

  /**
   * Here a track is an angle. OpenSky's own tables are metric, and the others in feet and knots.
   */
  @Override
  void stateConventions(FormattedTable table) {
    // A tracker that is scored against ADS-B may carry the address beside its own track's number.
    boolean angular =
        table
            .heading("track")
            .map(table::firstCells)
            .filter(
                cells ->
                    cells.stream()
                        .allMatch(cell -> cell.matches("-?[1-3]?\\d?\\d([.,]\\d*)?|(?i:nan)")))
            .isPresent();
    if (angular && !table.has("heading course cog")) {
      table.role(ColumnRole.ID, "trackid id icao24 icao hex").role(ColumnRole.HEADING, "track");
    } else if (!table.has("track id trackid")) {
      table.role(ColumnRole.ID, "icao24 icao hex").role(ColumnRole.HEADING, "truetrack direction");
    }
    table
        .role(ColumnRole.SPEED, "groundspeed gs velocity")
        .role(ColumnRole.HEIGHT, "geoaltitude altgeom altitude baroaltitude altbaro");
    if (table.has("groundspeed gs") || table.has("hex", "squawk") || isFlightradar(table)) {
      table.unit("kn", "groundspeed gs speed").unit("ft", "geoaltitude altgeom altitude altbaro");
    } else if (table.has("velocity")) {
      table.unit("m/s", "velocity");
    }
  }
}

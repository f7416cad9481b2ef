package org.moeworkbench.tracks.format;

/**
 * The usual tables of decoded AIS reports, such as those of MarineCadastre and the Danish Maritime
 * Authority.
 */
public final class AisFormat extends TableDialect {

  /** Makes the service. */
  public AisFormat() {
    super("AIS");
  }

  @Override
  boolean recognises(FormattedTable table) {
    return table.has("mmsi");
  }

  /** A ship's heading is where its bow points, while a tracker's is its course. */
  @Override
  void stateConventions(FormattedTable table) {
    table
        .role(ColumnRole.HEADING, "cog courseoverground course")
        .withGapsFor("an empty, NaN or AIS 'not available' value")
        .unit("kn", "sog speedoverground")
        .notAvailable(360, "cog courseoverground")
        .notAvailable(511, "heading trueheading")
        .notAvailable(102.3, "sog speedoverground")
        .notAvailable(91, "lat latitude")
        .notAvailable(181, "lon longitude");
    if (table.has("typeofmobile")) {
      table.datesInOrder("dmy");
    }
  }
}

package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.tracks.geo.HeightDatum;

/** GPX 1.0 and 1.1: the points of its tracks, or failing those, of its routes and waypoints. */
public final class GpxFormat extends BuiltInFormat {

  private static final int BYTES_TO_RECOGNISE = 4096;

  /** Makes the service. */
  public GpxFormat() {
    super("GPX", Recognition.MARKUP);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) throws IOException {
    try (InputStream in = file.bytes()) {
      String start =
          new String(in.readNBytes(BYTES_TO_RECOGNISE), StandardCharsets.ISO_8859_1)
              .replace("\0", "");
      if (!start.matches("(?s)[^<]{0,16}(?=<).*<(\\w+:)?gpx[\\s>].*")) {
        return Optional.empty();
      }
    }
    GpxTable table = new GpxTable(file.path().toString());
    try (InputStream in = file.bytes()) {
      Xml.parse(in, table.name(), table);
    }
    table.finish();
    return Optional.of(
        new FormattedTable(table)
            .withGapsFor("no fix or no value")
            .heightsAbove(HeightDatum.SEA_LEVEL));
  }
}

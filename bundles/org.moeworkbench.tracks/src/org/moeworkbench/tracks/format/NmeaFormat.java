package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.tracks.geo.HeightDatum;

/** A log of NMEA 0183 sentences. Those of one epoch make one row. */
public final class NmeaFormat extends BuiltInFormat {

  /** Makes the service. */
  public NmeaFormat() {
    super("NMEA 0183", Recognition.MARKED_LINES);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) {
    List<NmeaSentence> head =
        file.firstLines().stream().flatMap(line -> NmeaSentence.in(line).stream()).toList();

    boolean recognised =
        head.stream()
            .anyMatch(sentence -> sentence.hasPosition() || sentence.type().matches("GS[AV]"));
    return recognised
        ? Optional.of(
            new FormattedTable(new NmeaTable(file.text()))
                .role(ColumnRole.HEADING, "course")
                .role(ColumnRole.HEIGHT, "altitude")
                .withGapsFor("no fix or no value")
                .heightsAbove(HeightDatum.SEA_LEVEL))
        : Optional.empty();
  }
}

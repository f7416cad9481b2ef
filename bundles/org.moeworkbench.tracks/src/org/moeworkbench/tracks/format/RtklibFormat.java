package org.moeworkbench.tracks.format;

import java.util.Optional;

/** RTKLIB's solution files. */
public final class RtklibFormat extends BuiltInFormat {

  /** Makes the service. */
  public RtklibFormat() {
    super("RTKLIB solution", Recognition.MARKED_LINES);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) {
    return RtklibSolution.header(file.firstLines())
        .map(header -> new RtklibSolution(file.text(), header).table());
  }
}

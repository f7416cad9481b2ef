package org.moeworkbench.tracks.format;

import java.util.Optional;
import org.moeworkbench.io.table.Table;

/** RTKLIB's solution files. */
public final class RtklibFormat extends BuiltInFormat {
  @Override
  public String name() {
    return "RTKLIB solution";
  }

  @Override
  Recognition recognition() {
    return Recognition.MARKED_LINES;
  }

  @Override
  Optional<Table> table(OfferedFile file) {
    return file.hints().format().isEmpty() && RtklibSolution.recognises(file.firstLines())
        ? Optional.of(RtklibSolution.open(file.text()))
        : Optional.empty();
  }
}

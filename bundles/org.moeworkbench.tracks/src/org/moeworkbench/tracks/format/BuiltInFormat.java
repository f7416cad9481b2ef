package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.Optional;
import org.moeworkbench.tracks.spi.RecordingFile;
import org.moeworkbench.tracks.spi.RecordingFormat;
import org.moeworkbench.tracks.spi.RecordingTable;

/**
 * A format of our own. It is a service like a plug-in's, but sees more of the file and can state
 * conventions.
 */
abstract class BuiltInFormat implements RecordingFormat {
  /** How a format knows its files. The surer are asked first. */
  enum Recognition {
    MARKUP,
    MARKED_LINES,
    SHAPE_OF_ROWS,
    SHAPE_OR_NAMES,
    NAMES_OF_COLUMNS,
    NONE
  }

  private final String name;
  private final Recognition recognition;

  BuiltInFormat(String name, Recognition recognition) {
    this.name = name;
    this.recognition = recognition;
  }

  /** Returns a file's table, or nothing if the file is not of this format. */
  abstract Optional<FormattedTable> table(OfferedFile file) throws IOException;

  final Recognition recognition() {
    return recognition;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<RecordingTable> open(RecordingFile file) throws IOException {
    return table((OfferedFile) file).map(formatted -> new BuiltInTable(formatted.table()));
  }
}

package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.Optional;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.tracks.spi.RecordingFile;
import org.moeworkbench.tracks.spi.RecordingFormat;
import org.moeworkbench.tracks.spi.RecordingTable;

/** A format of our own. It is a service like a plug-in's, but sees more of the file. */
abstract class BuiltInFormat implements RecordingFormat {
  /** How a format knows its files. The surer are asked first. */
  enum Recognition {
    MAGIC_BYTES,
    MARKED_LINES,
    SHAPE_OF_ROWS,
    NONE
  }

  abstract Recognition recognition();

  /** Returns a file's table, or nothing if the file is not of this format. */
  abstract Optional<Table> table(OfferedFile file) throws IOException;

  @Override
  public final Optional<RecordingTable> open(RecordingFile file) throws IOException {
    return table((OfferedFile) file).map(BuiltInTable::new);
  }
}

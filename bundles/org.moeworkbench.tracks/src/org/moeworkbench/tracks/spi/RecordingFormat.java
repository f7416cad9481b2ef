package org.moeworkbench.tracks.spi;

import java.io.IOException;
import java.util.Optional;

/**
 * A format of recordings. It only has to turn a file into headings and rows of text; units, clocks,
 * gaps and association are then dealt with as for a CSV file.
 *
 * <p>Register it as a service: with Declarative Services for OSGi, and in {@code META-INF/services}
 * for a class path. Plug-ins' formats are asked before the built-in ones. Threads share one
 * instance, so it must hold no state.
 */
public interface RecordingFormat {
  /** Returns its name, which results give as the format that was read. */
  String name();

  /**
   * Returns a file's table, or nothing if the file is not of this format. It is asked about every
   * recording, so it should decline quickly.
   *
   * @throws InputException if the file is of this format and cannot be read
   */
  Optional<RecordingTable> open(RecordingFile file) throws IOException;
}

package org.moeworkbench.tracks.spi;

import java.io.IOException;
import java.util.List;

/** A recording as headings and rows of text. */
public interface RecordingTable {
  /**
   * Takes rows.
   *
   * @noimplement Later releases may add methods.
   */
  interface Rows {
    /**
     * Takes a row, in which an empty cell is a missing value, and returns whether more are wanted.
     *
     * @param line where it stands in the file, from 1, for messages
     */
    boolean add(int line, List<String> cells);
  }

  /**
   * Returns the headings as a CSV file would have them, such as {@code time}, {@code id} and {@code
   * x [km]}.
   */
  List<String> headings();

  /** Reads the rows from the start. It may be called several times. */
  void read(Rows rows) throws IOException;
}

package org.moeworkbench.tracks.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.moeworkbench.math.InputException;

/**
 * A file that is offered to a format.
 *
 * @noimplement Later releases may add methods.
 */
public interface RecordingFile {
  /** Returns its path. */
  Path path();

  /** Returns its first lines, unpacked and decoded; none if it is not text. */
  List<String> firstLines();

  /**
   * Returns the table of a text format that has one row a line.
   *
   * @param cells gives the cells of a line that is not blank, or none if it holds no row. If it
   *     throws an {@link InputException}, the file and line are put in front of the message.
   */
  RecordingTable lineByLine(List<String> headings, Function<String, List<String>> cells);
}

package org.moeworkbench.tracks.format;

import java.util.List;
import org.moeworkbench.io.table.ExpectedColumns;

/**
 * What the user has said of a file.
 *
 * @param names of columns that will be looked for; they help to find the header
 * @param format {@code tum}, {@code kitti}, {@code mot} or {@code mot20} for a file with no header;
 *     empty to tell from the file
 * @param encoding for a file with no byte-order mark; empty to tell from the file
 */
public record TableHints(List<String> names, String format, String encoding) {
  /** Nothing said. */
  public static final TableHints NONE = new TableHints(List.of(), "", "");

  /** Returns the usual columns of a recording, and the named ones. */
  ExpectedColumns expected() {
    return new ExpectedColumns(
        heading -> ColumnRole.isUsual(heading) || names.stream().anyMatch(heading::isCalled),
        heading -> ColumnRole.ID.rank(heading) >= 0);
  }
}

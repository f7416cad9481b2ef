package org.moeworkbench.tracks.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.RowBlock;
import org.moeworkbench.tracks.Rows;

/**
 * Reads a block of rows a column at a time, if nothing in it needs a remark: every row has a time,
 * an id, and a plain number for each value. It gives what {@link RowReader} gives row by row.
 */
final class BlockReader {
  private final List<ColumnReader.Scaled> channels;
  private final int timeColumn;
  private final int idColumn;
  private final LabelIndex ids;
  private final ToLongFunction<Cells> clock;

  private final double[][] values;
  private long[] times = new long[0];
  private int[] tracks = new int[0];

  /** Takes the ids' column, or -1 if there is none. */
  BlockReader(
      List<ColumnReader.Scaled> channels,
      int timeColumn,
      ToLongFunction<Cells> clock,
      int idColumn,
      LabelIndex ids) {
    this.channels = channels;
    this.timeColumn = timeColumn;
    this.clock = clock;
    this.idColumn = idColumn;
    this.ids = ids;
    values = new double[channels.size()][0];
  }

  /** Adds all the block's rows or none, and returns whether it added them. */
  boolean add(RowBlock block, Rows rows) {
    if (times.length < block.rows()) {
      times = new long[2 * block.rows()];
      tracks = new int[times.length];
      Arrays.setAll(values, channel -> new double[times.length]);
    }
    for (int channel = 0; channel < values.length; channel++) {
      if (!readValues(block, channels.get(channel), values[channel])) {
        return false;
      }
    }
    if (!readTimes(block) || idColumn >= 0 && !readTracks(block)) {
      return false;
    }
    rows.addAll(block.rows(), times, tracks, block.firstLine(), values);
    return true;
  }

  private static boolean readValues(RowBlock block, ColumnReader.Scaled channel, double[] into) {
    double[] numbers = block.knownNumbers(channel.column());
    int rows = block.rows();
    for (int row = 0; row < rows; row++) {
      into[row] = channel.of(numbers[row]);
      if (Double.isNaN(into[row])) {
        return false;
      }
    }
    return true;
  }

  private boolean readTimes(RowBlock block) {
    for (int row = 0, end; row < block.rows(); row = end) {
      long time = clock.applyAsLong(block.rowWith(row, timeColumn));
      if (time == TimeReader.GAP) {
        return false;
      }
      end = block.endOfRepeats(row, timeColumn);
      Arrays.fill(times, row, end, time);
    }
    return true;
  }

  /** It stops at the first row with no id, so the ids are numbered as they are row by row. */
  private boolean readTracks(RowBlock block) {
    int rows = block.rows();
    for (int row = 0; row < rows; row++) {
      tracks[row] = ids.indexOf(block, row, idColumn);
      if (tracks[row] < 0) {
        return false;
      }
    }
    return true;
  }
}

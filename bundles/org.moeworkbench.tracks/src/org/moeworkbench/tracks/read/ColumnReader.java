package org.moeworkbench.tracks.read;

import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.tracks.Recording;

/**
 * How one column of a recording is got from a file.
 *
 * @param pick its column; for a speed or heading from velocities, the one towards east
 * @param north the velocity towards north, or null
 * @param factors from the columns' units to the recording's
 * @param measured whether it is scored; otherwise it only shows that a row is a report
 * @param taken what was taken, in words
 */
record ColumnReader(
    String key,
    ColumnRoles.Pick pick,
    ColumnRoles.@Nullable Pick north,
    double[] factors,
    boolean measured,
    String taken) {
  /** Returns its value in a row; NaN for a gap. */
  double read(Cells row, NumberReader numbers) {
    double value = numbers.read(row, pick.index()) * factors[0];
    ColumnRoles.Pick second = north;
    if (second == null) {
      return value;
    }
    double northward = numbers.read(row, second.index()) * factors[1];
    if (key.equals(Recording.SPEED)) {
      return Math.hypot(value, northward);
    }
    return value == 0 && northward == 0 ? Double.NaN : Math.toDegrees(Math.atan2(value, northward));
  }
}

package org.moeworkbench.tracks.format;

import java.util.Arrays;
import java.util.Optional;
import org.moeworkbench.io.table.Heading;

/**
 * The trajectories of the TUM RGB-D benchmark: a time, a position and a quaternion. Some writers
 * give the time in nanoseconds.
 */
public final class TumFormat extends BuiltInFormat {

  /** Makes the service. */
  public TumFormat() {
    super("TUM trajectory", Recognition.SHAPE_OF_ROWS);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) {
    return file.bare("tum", TumFormat::isPose)
        .map(
            layout ->
                new FormattedTable(
                    layout.under(Heading.list("time,x [m],y [m],z [m],qx,qy,qz,qw"), name())));
  }

  /** Writers that have no orientation leave the quaternion 0. */
  private static boolean isPose(double[] row) {
    double norm = Arrays.stream(row).skip(4).map(q -> q * q).sum();
    return row.length == 8 && (Math.abs(norm - 1) < 0.02 || norm == 0);
  }
}

package org.moeworkbench.tracks.format;

import java.util.Optional;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.tracks.geo.Axes;

/**
 * The poses of KITTI's odometry benchmark: a 3 × 4 matrix for each frame, row by row, in the first
 * camera's axes. Some writers put the frame's number first.
 */
public final class KittiFormat extends BuiltInFormat {

  private static final int CELLS = 12;

  /** Makes the service. */
  public KittiFormat() {
    super("KITTI poses", Recognition.SHAPE_OF_ROWS);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) {
    return file.bare("kitti", KittiFormat::isPose)
        .map(
            layout -> {
              boolean numbered = layout.bareColumns() > CELLS;
              FormattedTable table =
                  new FormattedTable(
                          layout.under(
                              Heading.list(
                                  (numbered ? "frame," : "")
                                      + "r11,r12,r13,x [m],r21,r22,r23,y [m],r31,r32,r33,z [m]"),
                              name()))
                      .along(Axes.CAMERA);
              return numbered ? table : table.timedByLine();
            });
  }

  /** The rows of a rotation have length 1, and stand at right angles. */
  private static boolean isPose(double[] row) {
    int first = row.length - CELLS;
    boolean fits = first == 0 || first == 1;
    for (int a = 0; fits && a < 3; a++) {
      for (int b = a; b < 3; b++) {
        double product = 0;
        for (int i = first; i < first + 3; i++) {
          product += row[4 * a + i] * row[4 * b + i];
        }
        fits &= Math.abs(product - (a == b ? 1 : 0)) < 0.02;
      }
    }
    return fits;
  }
}

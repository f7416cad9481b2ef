package org.moeworkbench.tracks;

import java.util.function.ToDoubleFunction;
import org.moeworkbench.tracks.column.DoubleColumn;

/** The boxes of a recording's rows. */
public final class Boxes {
  /** Boxes that overlap by less than this are no pair, by MOTChallenge's rules. */
  public static final double USUAL_LEAST_OVERLAP = 0.5;

  private final DoubleColumn[] columns;

  /** Takes rows that have boxes. */
  public Boxes(Rows rows) {
    columns =
        new DoubleColumn[] {
          rows.column(Recording.X),
          rows.column(Recording.Y),
          rows.column(Recording.BOX_WIDTH),
          rows.column(Recording.BOX_HEIGHT)
        };
  }

  /** Returns a row's box: the x and y of its centre, its width and its height. */
  public double[] of(int row) {
    return new double[] {
      columns[0].get(row), columns[1].get(row), columns[2].get(row), columns[3].get(row)
    };
  }

  /** Returns the box that a function reads from each of the four columns. */
  public double[] read(ToDoubleFunction<DoubleColumn> value) {
    return new double[] {
      value.applyAsDouble(columns[0]),
      value.applyAsDouble(columns[1]),
      value.applyAsDouble(columns[2]),
      value.applyAsDouble(columns[3])
    };
  }

  /** Returns the intersection of two boxes over their union. */
  public static double overlap(double[] a, double[] b) {
    double shared = shared(a, b, 0) * shared(a, b, 1);
    return shared == 0 ? 0 : Math.min(1, shared / (a[2] * a[3] + b[2] * b[3] - shared));
  }

  /** Returns whether an overlap reaches the least, though it was rounded. */
  public static boolean reaches(double overlap, double least) {
    return overlap > 0 && overlap >= least - 1e-12;
  }

  private static double shared(double[] a, double[] b, int axis) {
    double reach = (a[axis + 2] + b[axis + 2]) / 2 - Math.abs(a[axis] - b[axis]);
    return Math.max(0, Math.min(reach, Math.min(a[axis + 2], b[axis + 2])));
  }
}

package org.moeworkbench.math.function;

/**
 * A place where a surface changes quickly: the points x with |Ax - c| = radius. One row and no
 * radius make a plane. Quadrature splits there, so that nothing narrow is stepped over.
 *
 * @param width how far from the shell the change reaches, in the units of the radius; 0 for a
 *     corner or a jump
 */
public record FeatureBoundary(double[][] rows, double[] centre, double radius, double width) {
  /** Returns the plane on which one component has the given value. */
  public static FeatureBoundary plane(int axis, int size, double at, double width) {
    double[][] rows = new double[1][size];
    rows[0][axis] = 1;
    return new FeatureBoundary(rows, new double[] {at}, 0, width);
  }
}

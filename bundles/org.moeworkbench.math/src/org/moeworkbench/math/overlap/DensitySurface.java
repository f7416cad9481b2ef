package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.function.FeatureBoundary;
import org.moeworkbench.math.function.GaussianSurface;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;

/**
 * A distribution's density over its greatest value, as a surface. The distribution has independent
 * components.
 */
record DensitySurface(AffineDistribution distribution) implements Surface {
  /** Returns the density of a normal distribution, or of one with independent components. */
  static Surface of(AffineDistribution distribution) {
    int size = distribution.dimension();
    InputException.require(
        distribution.columns().length == size,
        "an observer with no spread in some direction can be fused only with wider continuous ones;"
            + " give it some spread");
    return distribution.isNormal()
        ? new GaussianSurface(Matrices.identity(size), distribution.offset(), 0)
            .whitened(distribution.columns())
        : new DensitySurface(distribution);
  }

  @Override
  public double value(double[] x) {
    double product = 1;
    for (int axis = 0; axis < x.length; axis++) {
      int i = distribution.sourceOf(axis);
      StandardDistribution source = distribution.sources().get(i);
      product *=
          source.density((x[axis] - distribution.offset()[axis]) / distribution.columns()[i][axis])
              / source.density(source.mode());
    }
    return product;
  }

  @Override
  public List<FeatureBoundary> boundaries() {
    List<FeatureBoundary> boundaries = new ArrayList<>();
    for (int axis = 0; axis < distribution.dimension(); axis++) {
      int i = distribution.sourceOf(axis);
      for (double knot : distribution.sources().get(i).knots()) {
        boundaries.add(
            FeatureBoundary.plane(
                axis,
                distribution.dimension(),
                distribution.offset()[axis] + knot * distribution.columns()[i][axis],
                0));
      }
    }
    return boundaries;
  }
}

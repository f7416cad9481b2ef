package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Bell;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Shell;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.law.Source;
import org.moeworkbench.math.law.Spread;

/** A law's density over its greatest value, as a surface. The law has independent components. */
record Density(Spread law) implements Surface {
  /** Returns the density of a normal law, or of one with independent components. */
  static Surface of(Spread law) {
    int size = law.dimension();
    InputException.require(
        law.columns().length == size,
        "an observer with no spread in some direction can be fused only with wider continuous ones;"
            + " give it some spread");
    return law.isNormal()
        ? new Bell(Matrices.identity(size), law.offset(), 0).whitened(law.columns())
        : new Density(law);
  }

  @Override
  public double value(double[] x) {
    double product = 1;
    for (int axis = 0; axis < x.length; axis++) {
      int i = law.sourceOf(axis);
      Source source = law.sources().get(i);
      product *=
          source.density((x[axis] - law.offset()[axis]) / law.columns()[i][axis])
              / source.density(source.mode());
    }
    return product;
  }

  @Override
  public List<Shell> shells() {
    List<Shell> shells = new ArrayList<>();
    for (int axis = 0; axis < law.dimension(); axis++) {
      int i = law.sourceOf(axis);
      for (double knot : law.sources().get(i).knots()) {
        shells.add(
            Shell.plane(
                axis, law.dimension(), law.offset()[axis] + knot * law.columns()[i][axis], 0));
      }
    }
    return shells;
  }
}

package org.moeworkbench.math.overlap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.Distributions;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.Surface;

/** The share of the required set that is observed: the remark after equation (1). */
public final class Coverage {
  private Coverage() {}

  /** Returns the coverage of the users' windows by a uniform distribution. */
  public static double of(Surface surface, Distribution distribution) {
    int size = distribution.dimension();
    if (!(distribution instanceof AffineDistribution observed
        && observed.columns().length == size
        && observed.sources().stream().allMatch(StandardDistribution.UNIFORM::equals))) {
      throw new InputException(
          "coverage compares two sets, so the observation must be one uniform(low, high) with some"
              + " width on every axis");
    }
    double covered = volume(surface, observed);
    double required = volume(surface, bounds(surface));
    InputException.require(
        required > 0, "the required set is empty, so it has no coverage; widen the window");
    return covered / required;
  }

  /** Returns the integral of the surface over a uniform distribution's box. */
  private static double volume(Surface surface, AffineDistribution box) {
    double volume = Overlap.of(surface, box);
    for (int axis = 0; axis < box.dimension(); axis++) {
      volume *= box.reach(axis)[1] - box.reach(axis)[0];
    }
    return volume;
  }

  private static AffineDistribution bounds(Surface surface) {
    List<Surface.InBox> boxes =
        (surface instanceof CombinedSurface combined ? combined.users() : List.of(surface))
            .stream().map(Coverage::box).toList();
    int size = boxes.get(0).low().length;
    return Distributions.uniform(
        IntStream.range(0, size)
            .mapToDouble(i -> boxes.stream().mapToDouble(box -> box.low()[i]).min().orElseThrow())
            .toArray(),
        IntStream.range(0, size)
            .mapToDouble(i -> boxes.stream().mapToDouble(box -> box.high()[i]).max().orElseThrow())
            .toArray());
  }

  private static Surface.InBox box(Surface user) {
    if (user instanceof Surface.InBox box && Arrays.stream(box.low()).allMatch(Double::isFinite)) {
      return box;
    }
    if (user instanceof Surface.OnLine line
        && line.curve() instanceof ScalarFunction.Window window
        && !window.isOneSided()) {
      return new Surface.InBox(new double[] {window.low()}, new double[] {window.high()});
    }
    if (user instanceof Surface.OnLength length
        && length.curve() instanceof ScalarFunction.Window window
        && Double.isFinite(window.high())) {
      double[] high = new double[length.size()];
      Arrays.fill(high, Math.abs(window.high()));
      return new Surface.InBox(Matrices.scaled(high, -1), high);
    }
    throw new InputException(
        "coverage compares two sets, so each user function must be a window(low, high) on the same"
            + " axes");
  }
}

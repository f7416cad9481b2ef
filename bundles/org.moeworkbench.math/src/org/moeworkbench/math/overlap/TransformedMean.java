package org.moeworkbench.math.overlap;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeworkbench.math.distribution.TransformedDistribution;
import org.moeworkbench.math.function.Surface;

/**
 * The mean of a surface over a function of other distributions. It doubles its even points until
 * their scatter is small. Where the function has no value, the score is 0.
 */
public final class TransformedMean implements ShiftedMean {
  private static final double WANTED_ERROR = 2.5e-4;
  private static final int MOST_BATCHES = 9;

  private final Surface surface;
  private final TransformedDistribution distribution;
  private double error;

  TransformedMean(Surface surface, TransformedDistribution distribution) {
    this.surface = surface;
    this.distribution = distribution;
  }

  /** Returns the mean to about two decimals, quickly. */
  public static double roughly(Surface surface, TransformedDistribution distribution) {
    Sums sums = new Sums(1);
    sums.add(surface, distribution.rough(), new double[distribution.dimension()]);
    return sums.means()[0];
  }

  @Override
  public double at(double[] shift) {
    Sums sums = new Sums(TransformedDistribution.SHIFTS);
    error = 1;
    for (int batch = 0;
        batch < MOST_BATCHES && error - sums.undefinedShare() > WANTED_ERROR;
        batch++) {
      sums.add(surface, distribution.batch(batch), shift);
      error =
          QuasiMonteCarlo.error(sums.means(), TransformedDistribution.FIRST_POINTS << batch)
              + sums.undefinedShare();
    }
    return StatUtils.mean(sums.means());
  }

  @Override
  public double error() {
    return error;
  }

  /** The weighted scores and the weights, by shift. */
  private static final class Sums {
    private final double[] scores;
    private final double[] weights;
    private double undefined;

    Sums(int shifts) {
      scores = new double[shifts];
      weights = new double[shifts];
    }

    void add(Surface surface, TransformedDistribution.Points points, double[] shift) {
      double[] value = new double[shift.length];
      int each = points.weights().length / scores.length;
      for (int i = 0; i < points.weights().length; i++) {
        weights[i / each] += points.weights()[i];
        if (points.get(i, value)) {
          for (int axis = 0; axis < value.length; axis++) {
            value[axis] += shift[axis];
          }
          scores[i / each] += points.weights()[i] * surface.value(value);
        } else {
          undefined += points.weights()[i];
        }
      }
    }

    double undefinedShare() {
      return undefined == 0 ? 0 : undefined / StatUtils.sum(weights);
    }

    double[] means() {
      return IntStream.range(0, scores.length)
          .mapToDouble(shift -> scores[shift] / weights[shift])
          .toArray();
    }
  }
}

package org.moeworkbench.engine.score;

import java.util.List;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.tracks.match.Samples;

/**
 * Scores errors against an exact truth: each user's function once, and then each view's
 * combination.
 */
final class ErrorScorer implements SampleScorer {
  private final int measurand;
  private final double factor;
  private final int size;

  private final InterestedUsers[] usersByView;
  private final Surface[] combined;
  private final double[] error;

  /**
   * @param usersByView by view; null for one that does not care
   * @param factor from the samples' unit to the variable's
   */
  ErrorScorer(InterestedUsers[] usersByView, int measurand, List<String> axes, double factor) {
    this.usersByView = usersByView;
    this.measurand = measurand;
    size = Math.max(1, axes.size());
    this.factor = factor;

    combined = surfaces(usersByView, axes);

    error = new double[size];
  }

  /** Returns each view's combined function; null where it does not care. */
  static Surface[] surfaces(InterestedUsers[] usersByView, List<String> axes) {
    Surface[] surfaces = new Surface[usersByView.length];
    for (int view = 0; view < surfaces.length; view++) {
      surfaces[view] =
          usersByView[view] == null
              ? null
              : usersByView[view].surface(Math.max(1, axes.size()), axes);
    }
    return surfaces;
  }

  @Override
  public void score(Samples samples, double[][] byView) {
    double[][] errors = samples.errors(measurand);
    for (int view = 0; view < usersByView.length; view++) {
      if (usersByView[view] == null) {
        continue;
      }
      int[] users = usersByView[view].users();
      // Users are the first views, so a group finds its members' scores at their own indices.
      if (users[0] == view) {
        for (int i = 0; i < samples.size(); i++) {
          byView[view][i] =
              Double.isNaN(errors[0][i]) ? Double.NaN : combined[view].value(error(errors, i));
        }
      } else {
        combine(view, users, errors, samples.size(), byView);
      }
    }
  }

  private void combine(int view, int[] users, double[][] errors, int count, double[][] byView) {
    UserCombination combination = usersByView[view].combination();
    double[] values = new double[users.length];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < users.length; k++) {
        values[k] = byView[users[k]][i];
      }
      double value = combination.quick(values);
      byView[view][i] =
          Double.isNaN(value) && !Double.isNaN(values[0])
              ? combined[view].value(error(errors, i))
              : value;
    }
  }

  private double[] error(double[][] errors, int sample) {
    for (int axis = 0; axis < size; axis++) {
      error[axis] = errors[axis][sample] * factor;
    }
    return error;
  }
}

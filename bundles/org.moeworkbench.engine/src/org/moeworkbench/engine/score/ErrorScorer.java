package org.moeworkbench.engine.score;

import java.util.List;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.math.function.Columns;
import org.moeworkbench.math.function.Surface;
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
        combined[view].values(errors, factor, samples.size(), byView[view]);
        Columns.copyGaps(errors[0], samples.size(), byView[view]);
      } else {
        combine(view, users, errors, samples.size(), byView);
      }
    }
  }

  private void combine(int view, int[] users, double[][] errors, int count, double[][] byView) {
    double[][] byUser = new double[users.length][];
    for (int k = 0; k < users.length; k++) {
      byUser[k] = byView[users[k]];
    }
    double[] scores = byView[view];
    double unsafe = usersByView[view].combination().quick(byUser, count, scores);
    for (int i = 0; unsafe >= 0 && i < count; i++) {
      if (scores[i] <= unsafe && !Double.isNaN(errors[0][i])) {
        scores[i] = combined[view].value(error(errors, i));
      }
    }
  }

  private double[] error(double[][] errors, int sample) {
    for (int axis = 0; axis < size; axis++) {
      error[axis] = errors[axis][sample] * factor;
    }
    return error;
  }
}

package org.moeworkbench.math.function;

import java.util.List;

/**
 * Several users' surfaces as one, so that they are combined inside the integral of equation (20).
 */
public record CombinedSurface(List<Surface> users, UserCombination combination) implements Surface {
  /** Returns the combined surface; a lone user's is its own. */
  public static Surface of(List<Surface> users, UserCombination combination) {
    return users.size() == 1 ? users.get(0) : new CombinedSurface(users, combination);
  }

  @Override
  public double value(double[] x) {
    double[] values = new double[users.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = users.get(i).value(x);
    }
    double value = combination.quick(values);
    return Double.isNaN(value) ? Math.exp(log(x)) : value;
  }

  @Override
  public double log(double[] x) {
    double[] logs = new double[users.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = users.get(i).log(x);
      if (logs[i] == Double.NEGATIVE_INFINITY && combination.order() == logs.length) {
        return logs[i];
      }
    }
    return combination.log(logs);
  }

  @Override
  public List<FeatureBoundary> boundaries() {
    return users.stream().flatMap(user -> user.boundaries().stream()).toList();
  }

  @Override
  public boolean isRadial() {
    return users.stream().allMatch(Surface::isRadial);
  }
}

package org.moeworkbench.math.distribution;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** Dempster-Shafer masses on sets of classes, which sum to 1, and the true class if it is known. */
public record ClassBelief(List<List<String>> sets, double[] masses, @Nullable String truth)
    implements EpistemicObservation {
  /** Returns the probabilities that result when each mass is spread evenly over its set. */
  public ClassDistribution spread() {
    Map<String, Double> chances = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < masses.length; i++) {
      for (String name : sets.get(i)) {
        chances.merge(name, masses[i] / sets.get(i).size(), Double::sum);
      }
    }
    return new ClassDistribution(
        List.copyOf(chances.keySet()),
        chances.values().stream().mapToDouble(Double::doubleValue).toArray(),
        truth);
  }

  @Override
  public Observation draw(DoubleSupplier uniform) {
    return new UnknownValue(spread()).draw(uniform);
  }
}

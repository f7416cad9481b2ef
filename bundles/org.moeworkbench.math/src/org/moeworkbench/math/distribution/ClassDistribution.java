package org.moeworkbench.math.distribution;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Probabilities of classes that sum to 1, and the true class if it is known. */
public record ClassDistribution(List<String> names, double[] chances, @Nullable String truth)
    implements Observation {
  /** Returns the probability of a class, in any letter case. */
  public double chance(String name) {
    return IntStream.range(0, chances.length)
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .mapToDouble(i -> chances[i])
        .sum();
  }
}

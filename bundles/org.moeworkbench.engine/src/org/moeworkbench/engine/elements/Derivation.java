package org.moeworkbench.engine.elements;

import java.util.List;

/**
 * How a variable follows from others.
 *
 * @param formula empty if it does not
 * @param inputs the indices of all the variables that it rests on, each after its own inputs
 */
public record Derivation(String formula, List<Integer> inputs, Basis basis) {
  /** That of a variable with no formula. */
  public static final Derivation NONE = new Derivation("", List.of(), Basis.UNMEASURED);

  /** What its inputs measure in recordings and simulations. */
  public enum Basis {
    UNMEASURED,
    PER_SAMPLE,
    PER_RUN
  }
}

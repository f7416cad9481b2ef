package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.ProbableValue;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;

/**
 * What is known of one variable of one system: stated with its observers fused, derived, or put out
 * by a program in one run.
 *
 * @param shared the distribution of which it is a part
 * @param source the statement, the derived variable or the scenario
 * @param citations the statements that it was made from
 * @param unknownInputs for a derived one, the variables among its inputs that are unknown values
 * @param recipe all that the observation was made from, as values: equal recipes give equal
 *     observations
 */
public record StatedValue(
    Observation observation,
    Shared shared,
    boolean isFact,
    EObject source,
    List<Citation> citations,
    List<Integer> unknownInputs,
    List<Object> recipe) {
  /**
   * A variable's part of a distribution.
   *
   * @param key the same for the variables that depend on each other, and the index of one of them
   * @param whole what they share, or else the variable's own observation
   * @param places where the variable's components lie in that; none for classes
   * @param links if formulas make the whole, the recipes of all its parts in their order
   */
  public record Shared(int key, Observation whole, int[] places, List<Object> links) {

    /** Makes a part of a distribution that no formula makes. */
    public Shared(int key, Observation whole, int[] places) {
      this(key, whole, places, List.of());
    }

    /** Returns that of a variable which depends on no other. */
    public static Shared alone(int variable, Observation observation) {
      Observation believed =
          observation instanceof ProbableValue probable ? probable.believed() : observation;
      return new Shared(
          variable,
          observation,
          IntStream.range(
                  0,
                  believed instanceof NumericObservation observed
                      ? observed.distribution().dimension()
                      : 0)
              .toArray());
    }
  }

  /** Returns the field of its source at which its problems are shown. */
  public String field() {
    return source instanceof Statement ? "value" : source instanceof Variable ? "formula" : "";
  }

  StatedValue sharing(Shared changed) {
    return new StatedValue(observation, changed, isFact, source, citations, unknownInputs, recipe);
  }
}

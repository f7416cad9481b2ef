package org.moeworkbench.engine.plan;

import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.law.Observation;

/**
 * What is stated of one variable of one system, with its observers fused.
 *
 * @param whole the law that the variable shares with others, or else the same as the observation
 * @param places where the variable's components lie in that law; none for classes
 */
public record Stated(
    Observation observation, Observation whole, int[] places, boolean isFact, EObject source) {}

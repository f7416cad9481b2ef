package org.moeworkbench.engine.plan;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.math.distribution.Observation;

/**
 * What is stated of one variable of one system, with its observers fused.
 *
 * @param whole the distribution that the variable shares with others, or else the same as the
 *     observation
 * @param places where the variable's components lie in that distribution; none for classes
 * @param citations the statements that it was made from
 */
public record StatedValue(
    Observation observation,
    Observation whole,
    int[] places,
    boolean isFact,
    EObject source,
    List<Citation> citations) {}

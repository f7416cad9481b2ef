package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;

/**
 * An even choice of what one system showed of one variable, for charts.
 *
 * @param values errors or measures in the variable's unit; none for classes
 * @param classes by true class, the summed probability of each reported class
 */
public record SampledValues(
    AssessedSystem system,
    AssessedVariable variable,
    List<double[]> values,
    List<String> axes,
    Map<String, Map<String, Double>> classes) {}

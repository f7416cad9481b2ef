package org.moeworkbench.engine.elements;

import java.util.Map;

/**
 * A candidate system.
 *
 * @param settings its parameters and those of its tracker, as they are written, in the model's
 *     order
 */
public record AssessedSystem(int index, ElementName name, Map<String, String> settings)
    implements AssessedElement {}

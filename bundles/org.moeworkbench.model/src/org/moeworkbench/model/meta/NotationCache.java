package org.moeworkbench.model.meta;

import java.util.HashMap;
import java.util.Map;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;

/** Remembers what pieces of notation mean, so that the validation and the plan read each once. */
public final class NotationCache {
  private record Key(VariableKind kind, String unit, String text) {}

  private final Map<Key, UserFunction> functions = new HashMap<>();
  private final Map<Key, Observation> observations = new HashMap<>();

  /** As {@link Variables#function}. */
  public UserFunction function(String text, Variable variable) {
    return functions.computeIfAbsent(
        key(text, variable), key -> Variables.function(text, variable));
  }

  /** As {@link Variables#observation}. */
  public Observation observation(String text, Variable variable) {
    return observations.computeIfAbsent(
        key(text, variable), key -> Variables.observation(text, variable));
  }

  private static Key key(String text, Variable variable) {
    return new Key(Variables.kind(variable), Variables.unit(variable).symbol(), text);
  }
}

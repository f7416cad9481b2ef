package org.moeworkbench.math.function;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** A user function of a class, equation (14). Names match in any letter case. */
public sealed interface ClassFunction extends UserFunction {
  /** Returns the acceptance of a reported class when the true one is as given, or unknown. */
  double value(String reported, @Nullable String truth);

  /** Returns the classes that the function names; none if it takes any. */
  Set<String> names();

  /** Acceptance probabilities, divided by their maximum. A class that is not listed gets 0. */
  record Classes(Map<String, Double> chances) implements ClassFunction {
    /** Refuses a negative probability, and a list that accepts nothing. */
    public Classes {
      InputException.require(
          Collections.min(chances.values()) >= 0, "an acceptance probability is negative");
      InputException.require(
          Collections.max(chances.values()) > 0,
          "no class is accepted; give one a probability above 0");
    }

    @Override
    public double value(String reported, @Nullable String truth) {
      return find(chances, reported).orElse(0.0) / Collections.max(chances.values());
    }

    @Override
    public Set<String> names() {
      return chances.keySet();
    }
  }

  /** One list of probabilities for each true class. */
  record ByTruth(Map<String, Classes> cases) implements ClassFunction {
    @Override
    public double value(String reported, @Nullable String truth) {
      String known = known(truth, "byTruth");
      return find(cases, known)
          .orElseThrow(
              () ->
                  new InputException(
                      "byTruth does not list the true class "
                          + Names.quote(known)
                          + "; add it beside "
                          + Names.list(cases.keySet())))
          .value(reported, truth);
    }

    @Override
    public Set<String> names() {
      return cases.values().stream()
          .flatMap(classes -> classes.names().stream())
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }
  }

  /** Accepts the true class only. */
  record Correct() implements ClassFunction {
    @Override
    public double value(String reported, @Nullable String truth) {
      return reported.equalsIgnoreCase(known(truth, "correct()")) ? 1 : 0;
    }

    @Override
    public Set<String> names() {
      return Set.of();
    }
  }

  private static String known(@Nullable String truth, String function) {
    if (truth == null) {
      throw new InputException(
          function + " needs the true class; state it, as in classes(E: 0.6, F: 0.4, truth=E)");
    }
    return truth;
  }

  private static <T> Optional<T> find(Map<String, T> entries, String name) {
    return entries.keySet().stream().filter(name::equalsIgnoreCase).findAny().map(entries::get);
  }
}

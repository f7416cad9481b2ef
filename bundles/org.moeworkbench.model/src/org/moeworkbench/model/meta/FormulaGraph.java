package org.moeworkbench.model.meta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.formula.Formula;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Variable;

/** A model's formulas, and which variables feed which. The model may have errors. */
public final class FormulaGraph {
  private final Map<String, Variable> variables;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<Variable, Optional<Formula>> parsed = new HashMap<>();

  /** What a formula reads of a variable. */
  public enum Reading {
    /** Its value, which for a measured one is its error. */
    VALUE(""),
    TRUTH("truth."),
    ESTIMATE("estimate.");

    private final String prefix;

    Reading(String prefix) {
      this.prefix = prefix;
    }

    /** Returns the name under which a formula reads a variable in this way. */
    public String nameOf(String id) {
      return prefix + id;
    }
  }

  /** A formula's use of a variable. */
  public record Use(Variable variable, Reading reading) {}

  /** Takes the names that a model has now. */
  public FormulaGraph(Assessment assessment) {
    variables = Variables.byId(assessment);
    for (Reading reading : Reading.values()) {
      variables.keySet().forEach(id -> names.add(reading.nameOf(id)));
    }
    assessment.getSystems().stream()
        .flatMap(system -> system.getParameters().stream())
        .map(SystemParameter::getName)
        .filter(Objects::nonNull)
        .forEach(names::add);
  }

  /** Parses a formula in the model's terms. */
  public Formula parse(String text) {
    return Formula.parse(text, names);
  }

  /** Returns a variable's formula; nothing if it has none, or one that does not parse. */
  public Optional<Formula> formula(Variable variable) {
    return parsed.computeIfAbsent(
        variable,
        key -> {
          try {
            return variable.getFormula() == null
                ? Optional.empty()
                : Optional.of(parse(variable.getFormula()));
          } catch (InputException e) {
            return Optional.empty();
          }
        });
  }

  /** Returns what an input's name stands for; nothing if it is a parameter. */
  public Optional<Use> use(String name) {
    return Stream.of(Reading.values())
        .filter(
            reading ->
                name.startsWith(reading.prefix)
                    && variables.containsKey(name.substring(reading.prefix.length())))
        .map(reading -> new Use(variables.get(name.substring(reading.prefix.length())), reading))
        .findFirst();
  }

  /** Returns the variables that a variable's formula names. */
  public List<Variable> inputs(Variable variable) {
    return formula(variable).stream()
        .flatMap(formula -> formula.inputs().stream())
        .flatMap(name -> use(name).stream())
        .map(Use::variable)
        .distinct()
        .toList();
  }

  /** Returns all that a variable rests on, each after its own inputs, and last itself. */
  public List<Variable> withAllInputs(Variable variable) {
    List<Variable> order = new ArrayList<>();
    Set<Variable> seen = new HashSet<>(Set.of(variable));
    Deque<Map.Entry<Variable, Iterator<Variable>>> path =
        new ArrayDeque<>(List.of(Map.entry(variable, inputs(variable).iterator())));
    while (!path.isEmpty()) {
      Iterator<Variable> rest = path.peek().getValue();
      if (!rest.hasNext()) {
        order.add(path.pop().getKey());
      } else {
        Variable input = rest.next();
        if (seen.add(input)) {
          path.push(Map.entry(input, inputs(input).iterator()));
        }
      }
    }
    return order;
  }

  /**
   * Returns the shortest cycle through a variable, which starts with it and in which each needs the
   * next; none if there is none.
   */
  public List<Variable> cycle(Variable variable) {
    Map<Variable, Variable> neededBy = new HashMap<>();
    Deque<Variable> next = new ArrayDeque<>(List.of(variable));
    while (!next.isEmpty() && !neededBy.containsKey(variable)) {
      Variable user = next.remove();
      inputs(user).stream()
          .filter(input -> neededBy.putIfAbsent(input, user) == null)
          .forEach(next::add);
    }
    LinkedList<Variable> cycle = new LinkedList<>();
    for (Variable at = neededBy.get(variable);
        at != null && (cycle.isEmpty() || cycle.getFirst() != variable);
        at = neededBy.get(at)) {
      cycle.addFirst(at);
    }
    return cycle;
  }

  /**
   * Checks a formula's units for one system, and returns its calculation; nothing if the system
   * lacks one of its parameters.
   */
  public Optional<ToDoubleFunction<double[]>> compile(
      Formula formula, Variable variable, Candidate system, Consumer<String> warnings) {
    Map<String, Unit> units = new HashMap<>();
    for (String name : formula.inputs()) {
      use(name)
          .map(use -> Variables.unit(use.variable))
          .or(() -> SystemParameters.named(system, name).map(SystemParameters::unit))
          .ifPresent(unit -> units.put(name, unit));
    }
    return units.size() < formula.inputs().size()
        ? Optional.empty()
        : Optional.of(formula.compile(units::get, Variables.unit(variable), warnings));
  }
}

package org.moeworkbench.engine.formula;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.SystemParameters;

/** The formulas with one system's parameters in them. Threads may share it. */
public final class SystemFormulas {
  /**
   * A formula, whose inputs are variables or, where there is none, the constants at the same
   * places.
   */
  private record Step(
      List<Optional<Root>> inputs, double[] constants, ToDoubleFunction<double[]> calculation) {}

  private final List<AssessedVariable> variables;
  private final Map<Integer, Step> steps = new HashMap<>();
  private final Map<Integer, String> lackingParameters = new HashMap<>();
  private final Map<String, String> parameterTexts = new HashMap<>();

  /** Reads a valid model, whose variables have these plans. */
  public SystemFormulas(
      FormulaGraph graph, Map<Variable, AssessedVariable> plans, Candidate system) {
    variables = List.copyOf(plans.values());
    Map<String, Double> parameters = SystemParameters.numbers(system);
    system.getParameters().forEach(each -> parameterTexts.put(each.getName(), each.getValue()));
    plans.forEach(
        (variable, plan) ->
            graph
                .formula(variable)
                .ifPresent(
                    formula ->
                        graph
                            .compile(formula, variable, system, warning -> {})
                            .ifPresentOrElse(
                                calculation ->
                                    steps.put(
                                        plan.index(),
                                        new Step(
                                            formula.inputs().stream()
                                                .map(
                                                    name ->
                                                        graph
                                                            .use(name)
                                                            .map(
                                                                use ->
                                                                    new Root(
                                                                        plans
                                                                            .get(use.variable())
                                                                            .index(),
                                                                        use.reading())))
                                                .toList(),
                                            formula.inputs().stream()
                                                .mapToDouble(
                                                    name ->
                                                        parameters.getOrDefault(name, Double.NaN))
                                                .toArray(),
                                            calculation)),
                                () ->
                                    lackingParameters.put(
                                        plan.index(),
                                        formula.inputs().stream()
                                            .filter(
                                                name ->
                                                    graph.use(name).isEmpty()
                                                        && !parameters.containsKey(name))
                                            .findFirst()
                                            .orElseThrow()))));
  }

  private static IntStream withInputs(AssessedVariable variable) {
    return IntStream.concat(
        variable.derivation().inputs().stream().mapToInt(Integer::intValue),
        IntStream.of(variable.index()));
  }

  /** Returns the system's parameters as they are written, by name. */
  public Map<String, String> parameterTexts() {
    return Collections.unmodifiableMap(parameterTexts);
  }

  /** Returns a parameter that a variable needs and the system lacks. */
  public Optional<String> lackingParameter(AssessedVariable variable) {
    return withInputs(variable)
        .mapToObj(index -> Optional.ofNullable(lackingParameters.get(index)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * Returns how some derived variables follow from their roots. The system must have their
   * parameters.
   */
  public Chain chain(List<AssessedVariable> wanted) {
    return new Chain(wanted);
  }

  /** Works out each formula once, so that an input which is used twice has one value. */
  public final class Chain {
    private final List<Root> roots;
    private final List<Step> order;
    private final int[][] slotsOfInputs;
    private final int[] slotsOfWanted;

    private Chain(List<AssessedVariable> wanted) {
      List<Integer> derived =
          wanted.stream()
              .flatMapToInt(SystemFormulas::withInputs)
              .distinct()
              .filter(index -> variables.get(index).isDerived())
              .boxed()
              .toList();
      order = derived.stream().map(steps::get).toList();
      roots =
          order.stream()
              .flatMap(step -> step.inputs.stream())
              .flatMap(Optional::stream)
              .filter(input -> !variables.get(input.variable()).isDerived())
              .distinct()
              .toList();
      Map<Root, Integer> slots = new HashMap<>();
      Stream.concat(roots.stream(), derived.stream().map(Root::of))
          .forEach(each -> slots.put(each, slots.size()));
      slotsOfInputs =
          order.stream()
              .map(
                  step ->
                      step.inputs.stream()
                          .mapToInt(input -> input.map(slots::get).orElse(-1))
                          .toArray())
              .toArray(int[][]::new);
      slotsOfWanted =
          wanted.stream().mapToInt(variable -> slots.get(Root.of(variable.index()))).toArray();
    }

    /** Returns how many values it gives. */
    public int size() {
      return slotsOfWanted.length;
    }

    /** Returns what it needs. */
    public List<Root> roots() {
      return roots;
    }

    /**
     * Returns the wanted variables' values from the roots', all in their own units. A value is not
     * finite where its formula has none.
     */
    public double[] values(double[] ofRoots) {
      double[] slots = Arrays.copyOf(ofRoots, roots.size() + order.size());
      for (int i = 0; i < slotsOfInputs.length; i++) {
        double[] inputs = order.get(i).constants.clone();
        for (int k = 0; k < inputs.length; k++) {
          inputs[k] = slotsOfInputs[i][k] < 0 ? inputs[k] : slots[slotsOfInputs[i][k]];
        }
        slots[roots.size() + i] = order.get(i).calculation.applyAsDouble(inputs);
      }
      return Matrices.select(slots, slotsOfWanted);
    }

    /** Returns, for example, "power = 0 W, mass = 3 kg". */
    public String describe(double[] ofRoots) {
      return Names.list(
          IntStream.range(0, roots.size())
              .mapToObj(
                  i -> {
                    AssessedVariable root = variables.get(roots.get(i).variable());
                    return roots.get(i).reading().nameOf(root.id())
                        + " = "
                        + root.unit().after(Numbers.rounded(ofRoots[i], 6));
                  })
              .toList());
    }
  }
}

package org.moeworkbench.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.engine.formula.SystemFormulas;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.DerivedValue;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.TransformedDistribution;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FormulaGraph;

/** Passes what is known of one system through its formulas. */
final class DerivedValues {
  /**
   * A formula may lack a value on so small a share of a distribution's tails. That share scores 0,
   * and counts as an error.
   */
  private static final double MOST_UNDEFINED = 5e-4;

  private final AssessedModel model;
  private final AssessedSystem system;
  private final SystemFormulas formulas;
  private final ProblemPlaces places;
  private final Map<Integer, StatedValue> values;

  /** Takes the values of variables that are not derived, by index, and will add to them. */
  DerivedValues(
      AssessedModel model,
      AssessedSystem system,
      SystemFormulas formulas,
      ProblemPlaces places,
      Map<Integer, StatedValue> values) {
    this.model = model;
    this.system = system;
    this.formulas = formulas;
    this.places = places;
    this.values = values;
  }

  /**
   * Adds each derived variable whose inputs are all there. A fault matters only if a requirement
   * judges the variable.
   *
   * @param checker is given a value's recipe and a slow check of it, which it must run unless it
   *     knows that it passes
   */
  void add(Set<Integer> judged, BiConsumer<List<Object>, Runnable> checker, Problems problems) {
    List<AssessedVariable> derived =
        model.variables().stream()
            .filter(
                variable ->
                    variable.isDerived()
                        && !values.containsKey(variable.index())
                        && formulas.lackingParameter(variable).isEmpty())
            .filter(
                variable ->
                    model.rootsOf(variable).stream()
                        .allMatch(root -> values.containsKey(root.index())))
            .toList();
    for (AssessedVariable variable : derived) {
      (judged.contains(variable.index()) ? problems : new Problems())
          .check(
              places.of(variable),
              "formula",
              () -> values.put(variable.index(), derive(variable, checker)));
    }
  }

  private StatedValue derive(
      AssessedVariable variable, BiConsumer<List<Object>, Runnable> checker) {
    List<AssessedVariable> roots = model.rootsOf(variable);
    SystemFormulas.Chain chain = formulas.chain(List.of(variable));
    roots.forEach(this::requireDistribution);
    InputException.require(
        chain.roots().stream().allMatch(root -> root.reading() == FormulaGraph.Reading.VALUE),
        "a figure that is stated for "
            + Names.quote(system.label())
            + " has no truth and no estimate; only a recording has");
    List<AssessedVariable> unknown =
        roots.stream()
            .filter(root -> values.get(root.index()).observation() instanceof UnknownValue)
            .toList();
    List<AssessedVariable> putOut =
        roots.stream()
            .filter(root -> values.get(root.index()).source() instanceof Scenario)
            .toList();
    InputException.require(
        unknown.isEmpty() || putOut.isEmpty(),
        "the unknown value of "
            + names(unknown)
            + " cannot pass through a formula with a program's output; state a number or a"
            + " distribution");
    InputException.require(
        putOut.stream()
                .filter(this::varies)
                .map(root -> values.get(root.index()).shared().key())
                .distinct()
                .count()
            < 2,
        "it takes the samples of "
            + names(putOut)
            + " one by one, but the program gave "
            + Names.quote(system.label())
            + " lists of different lengths; make them equally long");
    Inputs inputs = new Inputs(roots);
    Distribution distribution = inputs.through(chain, List.of(), Map.of()).enumerated();
    List<Object> recipe = recipe(variable);
    checker.accept(recipe, () -> requireValues(distribution, chain, inputs));
    NumericObservation believed = new NumericObservation(distribution, List.of());
    Observation observation =
        unknown.isEmpty()
            ? believed
            : new DerivedValue(
                believed,
                unknown.stream()
                    .map(root -> (UnknownValue) values.get(root.index()).observation())
                    .toList(),
                observed -> {
                  Map<Integer, Observation> given = new HashMap<>();
                  IntStream.range(0, unknown.size())
                      .forEach(
                          i ->
                              given.put(
                                  inputs.shared.get(unknown.get(i).index()).key(),
                                  observed.get(i)));
                  return new NumericObservation(inputs.through(chain, List.of(), given), List.of());
                });
    return new StatedValue(
        observation,
        StatedValue.Shared.alone(variable.index(), observation),
        roots.stream().allMatch(root -> values.get(root.index()).isFact()),
        places.of(variable),
        List.of(new Citation("= " + variable.derivation().formula(), "")),
        unknown.stream().map(AssessedVariable::index).toList(),
        recipe);
  }

  private List<Object> recipe(AssessedVariable variable) {
    List<Object> recipe = new ArrayList<>(List.of(formulas.parameterTexts()));
    Stream.concat(
            variable.derivation().inputs().stream().map(model.variables()::get),
            Stream.of(variable))
        .forEach(
            step ->
                recipe.add(
                    List.of(
                        step.id(),
                        step.kind(),
                        step.unit(),
                        step.isDerived()
                            ? step.derivation().formula()
                            : values.get(step.index()).recipe())));
    return recipe;
  }

  private static String names(List<AssessedVariable> variables) {
    return Names.list(variables.stream().map(variable -> Names.quote(variable.label())).toList());
  }

  private void requireDistribution(AssessedVariable root) {
    Observation observation = values.get(root.index()).observation();
    InputException.require(
        !(observation instanceof EpistemicObservation) || observation instanceof UnknownValue,
        "its input "
            + Names.quote(root.label())
            + " is known only within bounds for "
            + Names.quote(system.label())
            + ", and interval, belief and fuzzy do not pass through a formula; write"
            + " unknown(uniform(low, high)), or bound the result in a variable with no formula");
  }

  private void requireValues(Distribution distribution, SystemFormulas.Chain chain, Inputs inputs) {
    double undefined =
        distribution instanceof TransformedDistribution transformed
            ? transformed.undefinedShare()
            : ((DiscreteDistribution) distribution)
                .mean(value -> Double.isFinite(value[0]) ? 0 : 1);
    if (undefined > (distribution instanceof TransformedDistribution ? MOST_UNDEFINED : 0)) {
      String example =
          Stream.of(inputs.rootValues(chain).values())
              .filter(roots -> !Double.isFinite(chain.values(roots)[0]))
              .findFirst()
              .filter(roots -> roots.length > 0)
              .map(roots -> ", such as with " + chain.describe(roots))
              .orElse("");
      throw new InputException(
          "it has no value for "
              + (undefined < 1 ? Numbers.percent(undefined) + " of the outcomes of " : "")
              + Names.quote(system.label())
              + (undefined < 1 ? example : example.replace(", such as", ""))
              + "; say what it is there, with if(..) or max(..)");
    }
  }

  private boolean varies(AssessedVariable variable) {
    return !(values.get(variable.index()).observation() instanceof NumericObservation observed
        && (observed.distribution() instanceof DiscreteDistribution points
                && points.chances().length == 1
            || observed.distribution() instanceof AffineDistribution spread
                && spread.columns().length == 0));
  }

  /**
   * Returns the values with one distribution for all the variables that formulas make depend on
   * each other, as a joint goal needs it.
   */
  Map<Integer, StatedValue> withDependence() {
    Map<Integer, Set<Integer>> groupByKey = new HashMap<>();
    for (AssessedVariable variable : model.variables()) {
      if (variable.isDerived() && values.containsKey(variable.index())) {
        Set<Integer> keys = new TreeSet<>(Set.of(variable.index()));
        model.rootsOf(variable).stream()
            .filter(this::varies)
            .map(root -> values.get(root.index()).shared().key())
            .forEach(key -> keys.addAll(groupByKey.getOrDefault(key, Set.of(key))));
        keys.forEach(key -> groupByKey.put(key, keys));
      }
    }
    Map<Integer, StatedValue> linked = new HashMap<>(values);
    for (Set<Integer> keys : new HashSet<>(groupByKey.values())) {
      List<AssessedVariable> members =
          model.variables().stream()
              .filter(
                  each ->
                      values.containsKey(each.index())
                          && keys.contains(values.get(each.index()).shared().key()))
              .toList();
      link(members, linked);
    }
    return linked;
  }

  private void link(List<AssessedVariable> members, Map<Integer, StatedValue> into) {
    List<AssessedVariable> derived = members.stream().filter(AssessedVariable::isDerived).toList();
    List<AssessedVariable> plain = members.stream().filter(member -> !member.isDerived()).toList();
    Inputs inputs =
        new Inputs(
            members.stream().flatMap(member -> model.rootsOf(member).stream()).distinct().toList());
    Observation whole =
        new NumericObservation(inputs.through(formulas.chain(derived), plain, Map.of()), List.of());
    List<Object> links =
        members.stream()
            .<Object>map(member -> List.of(member.id(), values.get(member.index()).recipe()))
            .toList();
    int place = 0;
    for (AssessedVariable member : Stream.concat(derived.stream(), plain.stream()).toList()) {
      int size = values.get(member.index()).shared().places().length;
      into.put(
          member.index(),
          values
              .get(member.index())
              .sharing(
                  new StatedValue.Shared(
                      members.get(0).index(),
                      whole,
                      IntStream.range(place, place + size).toArray(),
                      links)));
      place += size;
    }
  }

  /** The independent distributions behind some roots, whose components are laid end to end. */
  private final class Inputs {
    private final Map<Integer, StatedValue.Shared> shared = new HashMap<>();
    private final Map<Integer, Observation> wholes = new LinkedHashMap<>();
    private final Map<Integer, int[]> components = new HashMap<>();

    Inputs(List<AssessedVariable> roots) {
      Map<Integer, Integer> starts = new HashMap<>();
      int size = 0;
      for (AssessedVariable root : roots) {
        StatedValue.Shared own = values.get(root.index()).shared();
        shared.put(root.index(), own);
        if (wholes.putIfAbsent(own.key(), own.whole()) == null) {
          starts.put(own.key(), size);
          size += distribution(own.whole()).dimension();
        }
        components.put(
            root.index(),
            Arrays.stream(own.places()).map(place -> starts.get(own.key()) + place).toArray());
      }
    }

    private static Distribution distribution(Observation observation) {
      return ((NumericObservation)
              (observation instanceof UnknownValue unknown ? unknown.believed() : observation))
          .distribution();
    }

    private List<Distribution> distributions(Map<Integer, Observation> given) {
      return wholes.keySet().stream()
          .map(key -> distribution(given.getOrDefault(key, wholes.get(key))))
          .toList();
    }

    /** Returns what gives the values of a chain's roots. A vector gives its length. */
    private UnaryOperator<double[]> reader(SystemFormulas.Chain chain) {
      int[][] own =
          chain.roots().stream().map(root -> components.get(root.variable())).toArray(int[][]::new);
      return all -> {
        double[] roots = new double[own.length];
        for (int i = 0; i < roots.length; i++) {
          roots[i] =
              own[i].length == 1
                  ? all[own[i][0]]
                  : Math.sqrt(
                      Arrays.stream(own[i]).mapToDouble(place -> all[place] * all[place]).sum());
        }
        return roots;
      };
    }

    /**
     * Returns the distribution of a chain's values followed by some roots' components, with other
     * observations for some keys.
     */
    TransformedDistribution through(
        SystemFormulas.Chain chain,
        List<AssessedVariable> passed,
        Map<Integer, Observation> given) {
      UnaryOperator<double[]> reader = reader(chain);
      int[] kept =
          passed.stream()
              .flatMapToInt(root -> Arrays.stream(components.get(root.index())))
              .toArray();
      return new TransformedDistribution(
          distributions(given),
          chain.size() + kept.length,
          all -> {
            double[] result =
                Arrays.copyOf(chain.values(reader.apply(all)), chain.size() + kept.length);
            for (int i = 0; i < kept.length; i++) {
              result[chain.size() + i] = all[kept[i]];
            }
            return result;
          });
    }

    DiscreteDistribution rootValues(SystemFormulas.Chain chain) {
      return new TransformedDistribution(
              distributions(Map.of()), chain.roots().size(), reader(chain))
          .approximately();
    }
  }
}

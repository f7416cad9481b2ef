package org.moeworkbench.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.DerivedSamples;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.ProgramOutput;
import org.moeworkbench.engine.evidence.SystemSamples;
import org.moeworkbench.engine.formula.MeasuredFormula;
import org.moeworkbench.engine.formula.SystemFormulas;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * Applies the systems' formulas to all that is known in one scenario: what is stated, measured and
 * put out. Threads may share it.
 */
public final class ScenarioFormulas {
  private final AssessedModel model;
  private final AssessedScenario scenario;
  private final List<SystemFormulas> bySystem;
  private final ProblemPlaces places;
  private final List<AssessedVariable> judged;
  private final Set<Integer> judgedIndices;
  private final List<Map<Integer, StatedValue>> stated;
  private final List<Map<Integer, MeasuredFormula>> measured = new ArrayList<>();

  /** Takes what is stated of each system, and adds what follows from that alone. */
  ScenarioFormulas(
      AssessedModel model,
      AssessedScenario scenario,
      List<SystemFormulas> bySystem,
      ProblemPlaces places,
      List<Map<Integer, StatedValue>> stated,
      SoundRecipes sound,
      Problems problems) {
    this.model = model;
    this.scenario = scenario;
    this.bySystem = bySystem;
    this.places = places;
    this.stated = stated;
    judged = model.judged();
    judgedIndices = judged.stream().map(AssessedVariable::index).collect(Collectors.toSet());
    model
        .systems()
        .forEach(
            system ->
                derived(system.index(), stated.get(system.index()))
                    .add(judgedIndices, sound::require, problems));
  }

  private DerivedValues derived(int system, Map<Integer, StatedValue> values) {
    return new DerivedValues(
        model, model.systems().get(system), bySystem.get(system), places, values);
  }

  /** Returns what is stated and derived, by system. */
  List<Map<Integer, StatedValue>> stated() {
    return model.systems().stream()
        .map(system -> derived(system.index(), stated.get(system.index())).withDependence())
        .toList();
  }

  List<String> systemIds() {
    return AssessedElement.ids(model.systems());
  }

  private static boolean isMeasured(AssessedVariable variable) {
    return variable.isPerSample() || variable.isPerRun();
  }

  /**
   * Returns the variables that the requirements need of a system and that are neither stated nor
   * measured.
   */
  List<AssessedVariable> unstated(int system) {
    return judged.stream()
        .filter(variable -> !isMeasured(variable))
        .flatMap(variable -> model.rootsOf(variable).stream())
        .distinct()
        .filter(root -> !stated.get(system).containsKey(root.index()))
        .toList();
  }

  boolean restsOn(int system, AssessedVariable variable, List<AssessedVariable> outputs) {
    return !outputs.isEmpty()
        && !isMeasured(variable)
        && model.rootsOf(variable).stream().anyMatch(outputs::contains)
        && bySystem.get(system).lackingParameter(variable).isEmpty();
  }

  /** Fills the stated inputs into the formulas over what is measured. */
  void bindMeasured(Problems problems) {
    for (AssessedSystem system : model.systems()) {
      Map<Integer, MeasuredFormula> own = new HashMap<>();
      judged.stream()
          .filter(
              variable ->
                  variable.isDerived()
                      && isMeasured(variable)
                      && lacking(system.index(), variable, ScenarioFormulas::isMeasured).isEmpty())
          .forEach(
              variable ->
                  problems.check(
                      places.of(variable),
                      "formula",
                      () -> {
                        SystemFormulas.Chain chain =
                            bySystem.get(system.index()).chain(List.of(variable));
                        own.put(
                            variable.index(),
                            new MeasuredFormula(
                                variable,
                                chain,
                                chain.roots().stream()
                                    .mapToDouble(
                                        root ->
                                            constant(
                                                system, model.variables().get(root.variable())))
                                    .toArray()));
                      }));
      measured.add(own);
    }
  }

  private double constant(AssessedSystem system, AssessedVariable root) {
    if (isMeasured(root)) {
      return Double.NaN;
    }
    if (stated.get(system.index()).get(root.index()).observation()
            instanceof NumericObservation observed
        && observed.distribution() instanceof DiscreteDistribution points
        && points.chances().length == 1) {
      double[] value = points.values()[0];
      return value.length == 1 ? value[0] : Math.sqrt(Matrices.dot(value, value));
    }
    throw new InputException(
        "beside what is measured, its input "
            + Names.quote(root.label())
            + " must be one number, but is not for "
            + Names.quote(system.label())
            + "; state a number");
  }

  private Optional<String> lacking(
      int system, AssessedVariable variable, Predicate<AssessedVariable> isSampled) {
    return bySystem
        .get(system)
        .lackingParameter(variable)
        .map(name -> "the parameter " + Names.quote(name))
        .or(
            () ->
                model.rootsOf(variable).stream()
                    .filter(
                        root ->
                            !isSampled.test(root) && !stated.get(system).containsKey(root.index()))
                    .findFirst()
                    .map(root -> "a value for " + Names.quote(root.label())));
  }

  /** Warns of each input that a system lacks, given what the scenario's runs supply. */
  void warnOfLackingInputs(
      BiPredicate<AssessedSystem, AssessedVariable> isSampled, Problems problems) {
    for (AssessedSystem system : model.systems()) {
      judged.stream()
          .filter(AssessedVariable::isDerived)
          .forEach(
              variable ->
                  lacking(system.index(), variable, root -> isSampled.test(system, root))
                      .ifPresent(
                          input ->
                              problems.warn(
                                  places.of(system),
                                  "",
                                  "it lacks "
                                      + input
                                      + ", which the formula of "
                                      + Names.quote(variable.label())
                                      + " needs")));
    }
  }

  /** Returns a system's formula over what is measured, unless it lacks an input. */
  public Optional<MeasuredFormula> measured(int system, AssessedVariable variable) {
    return Optional.ofNullable(measured.get(system).get(variable.index()));
  }

  private List<AssessedVariable> perSample(RequiredMeasurands needs) {
    return judged.stream()
        .filter(variable -> variable.isDerived() && variable.isPerSample())
        .filter(
            variable ->
                model.rootsOf(variable).stream()
                    .flatMap(root -> root.measurand().stream())
                    .allMatch(needs.measurands()::contains))
        .toList();
  }

  /** Returns what the samples have once the formulas are applied to what a source measures. */
  public RequiredMeasurands withDerived(RequiredMeasurands needs) {
    List<AssessedVariable> derived = perSample(needs);
    return new RequiredMeasurands(
        Stream.concat(
                needs.measurands().stream(),
                derived.stream().flatMap(variable -> variable.measurand().stream()))
            .toList(),
        Stream.concat(needs.units().stream(), derived.stream().map(AssessedVariable::unit))
            .toList(),
        needs.deviations(),
        needs.classes());
  }

  Evidence.Run derive(Evidence.Run run, RequiredMeasurands needs) {
    List<AssessedVariable> derived = perSample(needs);
    if (derived.isEmpty()) {
      return run;
    }
    SortedMap<Integer, SystemSamples> samples = new TreeMap<>(run.samplesBySystem());
    samples.replaceAll(
        (system, base) ->
            new DerivedSamples(
                base,
                derived.stream().map(variable -> measured(system, variable)).toList(),
                needs,
                model.variables()));
    return new Evidence.Run(samples, run.readings(), run.remarksBySystem(), run.outputsBySystem());
  }

  /** Lists of numbers that are equally long belong together, sample by sample. */
  Map<Integer, StatedValue> withOutputs(
      int system, Map<Integer, ProgramOutput> outputs, Problems problems) {
    Map<Integer, StatedValue> values = new HashMap<>(stated.get(system));
    Map<Integer, Map<Integer, DiscreteDistribution>> byLength = new HashMap<>();
    outputs.forEach(
        (variable, output) ->
            output
                .observation()
                .ifPresent(
                    observation -> {
                      values.put(
                          variable,
                          new StatedValue(
                              observation,
                              StatedValue.Shared.alone(variable, observation),
                              false,
                              places.of(scenario),
                              List.of(),
                              List.of(),
                              List.of(observation)));
                      if (observation instanceof NumericObservation observed
                          && observed.distribution() instanceof DiscreteDistribution points
                          && points.chances().length > 1) {
                        byLength
                            .computeIfAbsent(points.chances().length, key -> new TreeMap<>())
                            .put(variable, points);
                      }
                    }));
    for (Map<Integer, DiscreteDistribution> lists : byLength.values()) {
      Observation whole =
          new NumericObservation(
              DiscreteDistribution.sideBySide(List.copyOf(lists.values())), List.of());
      int key = lists.keySet().iterator().next();
      int place = 0;
      for (int variable : lists.keySet()) {
        int size = lists.get(variable).dimension();
        values.put(
            variable,
            values
                .get(variable)
                .sharing(
                    new StatedValue.Shared(
                        key, whole, IntStream.range(place, place + size).toArray())));
        place += size;
      }
    }
    DerivedValues derived = derived(system, values);
    derived.add(judgedIndices, (recipe, check) -> check.run(), problems);
    return derived.withDependence();
  }
}

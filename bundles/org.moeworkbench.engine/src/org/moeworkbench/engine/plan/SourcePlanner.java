package org.moeworkbench.engine.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.Turn;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.Problems;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.simulation.KalmanTracker;
import org.moeworkbench.simulation.Sonar;
import org.moeworkbench.simulation.TargetPath;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.RequiredMeasurands;
import org.moeworkbench.tracks.read.TrialFiles;

/** Plans where the samples of recorded and simulated scenarios come from. */
public final class SourcePlanner {
  private final Assessment assessment;
  private final Plan plan;
  private final Options options;
  private final Problems problems;
  private int simulations;

  SourcePlanner(Assessment assessment, Plan plan, Options options, Problems problems) {
    this.assessment = assessment;
    this.plan = plan;
    this.options = options;
    this.problems = problems;
  }

  TrackSource source(SampledScenario scenario, Map<Integer, ReferencePlan> references, long seed) {
    return scenario instanceof SimulatedScenario simulated
        ? simulation(simulated, seed)
        : files((RecordedScenario) scenario, references);
  }

  /** Lists each measurand once, though several variables may share it. */
  private RequiredMeasurands needs(
      Predicate<Measurand> available, Map<Integer, ReferencePlan> references) {
    Map<Measurand, Unit> units = new LinkedHashMap<>();
    Map<Measurand, List<String>> deviations = new LinkedHashMap<>();
    Set<String> classes = new TreeSet<>();
    for (AssessedVariable variable :
        plan.judged().stream().sorted(Comparator.comparingInt(AssessedVariable::index)).toList()) {
      variable
          .measurand()
          .filter(available)
          .ifPresent(
              measurand -> {
                Unit first =
                    units.computeIfAbsent(
                        measurand, key -> TrialFiles.heldUnit(measurand, variable.unit()));
                problems.check(variable.name().source(), "unit", () -> first.to(variable.unit()));
                ReferencePlan reference = references.get(variable.index());
                if (reference != null
                    && reference.distribution() == null
                    && !deviations
                        .computeIfAbsent(measurand, key -> reference.columns())
                        .equals(reference.columns())) {
                  problems.error(
                      reference.source(),
                      "law",
                      "another variable of the same measure names other columns; name the same");
                }
                plan.requirementsOn(variable).stream()
                    .flatMap(node -> node.functions().values().stream())
                    .map(AssessedNode.Demand::function)
                    .filter(ClassFunction.class::isInstance)
                    .forEach(function -> classes.addAll(((ClassFunction) function).names()));
              });
    }
    return new RequiredMeasurands(
        List.copyOf(units.keySet()), List.copyOf(units.values()), deviations, classes);
  }

  /** Returns what a test-bed is made of. */
  public static TestBed.Setup setup(SimulatedScenario scenario) {
    List<TargetPath> targets =
        scenario.getTargets().stream()
            .map(
                target ->
                    new TargetPath(
                        target.getId(),
                        target.getAllegiance().getValue(),
                        new TargetPath.State(
                            number(target, "x"),
                            number(target, "y"),
                            number(target, "speed"),
                            number(target, "heading")),
                        target.getSteps().stream()
                            .map(
                                step ->
                                    new TargetPath.Manoeuvre(
                                        number(step, "duration"),
                                        step instanceof Turn ? number(step, "angle") : 0,
                                        number(step, "speed")))
                            .toList()))
            .toList();
    List<Sonar> sensors =
        scenario.getSensors().stream()
            .map(
                sensor ->
                    new Sonar(
                        sensor.getId(),
                        number(sensor, "x"),
                        number(sensor, "y"),
                        number(sensor, "bearingSd"),
                        sensor.getDetectionProbability(),
                        sensor.getIdentityAccuracy(),
                        sensor.getIdentityNoise(),
                        sensor.getFalseRate(),
                        number(sensor, "range")))
            .toList();
    return new TestBed.Setup(
        targets, sensors, scenario.getFrames(), Times.of(number(scenario, "period")));
  }

  private TrackSource simulation(SimulatedScenario scenario, long seed) {
    SortedMap<Integer, KalmanTracker> trackers = new TreeMap<>();
    for (Candidate system : assessment.getSystems()) {
      if (system.getPlantNoise() != null) {
        trackers.put(
            assessment.getSystems().indexOf(system),
            new KalmanTracker(
                number(system, "plantNoise"), system.getMaxMisses(), system.isCoast()));
      }
    }
    TestBed.Setup setup = setup(scenario);
    RequiredMeasurands needs =
        needs(measurand -> measurand.column().isEmpty() && measurand.size() < 3, Map.of());
    return new TrackSource.Simulation(
        setup,
        trackers,
        scenario.isIndependentNoise(),
        options.runs().orElse(scenario.getRuns()),
        seed,
        simulations++,
        new MatchRules(Pairing.LABEL, Double.NaN, setup.period(), needs.measurands()),
        new RequiredMeasurands(
            needs.measurands(),
            needs.measurands().stream()
                .map(measurand -> TrialFiles.heldUnit(measurand, Unit.METRE))
                .toList(),
            Map.of(),
            Set.of()));
  }

  private TrackSource files(RecordedScenario scenario, Map<Integer, ReferencePlan> references) {
    Path folder = DataPaths.folder(scenario);
    SortedMap<String, Path> truths = DataPaths.runs(folder, scenario.getTruth());
    Map<EstimateFile, SortedMap<String, Path>> files = new LinkedHashMap<>();
    scenario
        .getEstimates()
        .forEach(estimate -> files.put(estimate, DataPaths.runs(folder, estimate.getFile())));
    SortedSet<String> runs = new TreeSet<>(truths.containsKey("") ? Set.of() : truths.keySet());
    files.values().forEach(own -> runs.addAll(own.keySet()));
    SortedMap<Integer, TrackSource.Series> estimates = new TreeMap<>();
    files.forEach(
        (estimate, own) ->
            problems.check(
                estimate,
                "file",
                () ->
                    estimates.put(
                        assessment.getSystems().indexOf(estimate.getSystem()),
                        new TrackSource.Series(
                            series(runs, own::get, estimate.getFile()),
                            readOptions(scenario, estimate, problems)))));
    RequiredMeasurands needs = needs(measurand -> true, references);
    Unit gateUnit = Variables.gateUnit(assessment);
    double gate =
        scenario.getGate() == null
            ? Double.NaN
            : gateUnit.convert(
                TermValues.quantity(scenario.getGate(), gateUnit),
                TrialFiles.heldUnit(Measurand.POSITION, gateUnit));
    MatchRules rules =
        new MatchRules(
            Pairing.valueOf(scenario.getAssociate().name()),
            gate,
            scenario.getPeriod() == null ? 0 : Times.of(number(scenario, "period")),
            needs.measurands());
    TrackSource.Series truth =
        new TrackSource.Series(
            series(runs, run -> truths.getOrDefault(run, truths.get("")), scenario.getTruth()),
            readOptions(scenario, null, problems));
    return new TrackSource.Files(
        truth,
        estimates,
        List.copyOf(runs),
        scenario.getMaxGap() == null
            ? InterpolatedTruth.USUAL_GAP
            : Times.of(number(scenario, "maxGap")),
        rules,
        needs);
  }

  /** A run that one system lacks would go unjudged for it, so every run needs every file. */
  private static List<DataFile> series(
      SortedSet<String> runs, Function<String, Path> files, String pattern) {
    List<String> lacking = runs.stream().filter(run -> files.apply(run) == null).toList();
    InputException.require(
        lacking.isEmpty() || !runs.contains(""),
        "some files are patterns of runs and some are not; make every estimate a pattern, or none");
    InputException.require(
        lacking.isEmpty(),
        Names.quote(pattern)
            + " has no file for the run "
            + Names.list(lacking)
            + "; add it (a header alone will do if nothing was reported), or narrow the other"
            + " patterns");
    return runs.stream().map(files).map(DataFile::of).toList();
  }

  /** Returns how to read an estimate's file, or with null the truth's. */
  public static ReadOptions readOptions(
      RecordedScenario scenario, @Nullable EstimateFile estimate, Problems problems) {
    UnaryOperator<String> stated = choice -> choice.equals("auto") ? "" : choice;
    ReadOptions options =
        new ReadOptions(
            Map.of(),
            Set.of(),
            stated.apply(scenario.getDateOrder().getName()),
            stated.apply(scenario.getDecimal().getName()),
            Objects.requireNonNullElse(scenario.getEncoding(), ""),
            stated.apply(scenario.getFormat().getName()),
            estimate == null ? 0 : Times.of(number(estimate, "timeOffset")));
    List<Column> columns = new ArrayList<>(scenario.getColumns());
    if (estimate != null) {
      columns.addAll(estimate.getColumns());
    }
    for (Column column : columns) {
      ReadOptions before = options;
      String role =
          column.eContainer() == estimate
              ? "estimate." + column.getRole().replaceFirst("^estimate\\.", "")
              : column.getRole();
      options =
          problems
              .attempt(
                  column,
                  "role",
                  () ->
                      before.withColumn(
                          role, column.getName(), estimate == null ? "truth" : "estimate"))
              .orElse(before);
    }
    return options;
  }

  private static double number(EObject owner, String attribute) {
    return FieldValues.number(owner, (EAttribute) owner.eClass().getEStructuralFeature(attribute));
  }
}

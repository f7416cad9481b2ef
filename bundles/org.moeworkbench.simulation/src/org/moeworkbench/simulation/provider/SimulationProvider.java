package org.moeworkbench.simulation.provider;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.moeworkbench.engine.evidence.EvidenceProvider;
import org.moeworkbench.engine.evidence.EvidenceRequest;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.program.Program;
import org.moeworkbench.engine.program.RunInput;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.io.service.Services;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.Turn;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.SystemParameters;
import org.moeworkbench.simulation.ConfiguredTracker;
import org.moeworkbench.simulation.Sonar;
import org.moeworkbench.simulation.TargetPath;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.simulation.spi.Tracker;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.read.RequiredMeasurands;
import org.moeworkbench.tracks.read.TrialFiles;

/** Provides the evidence of simulated scenarios. */
public final class SimulationProvider implements EvidenceProvider {
  @Override
  public boolean providesFor(SampledScenario scenario) {
    return scenario instanceof SimulatedScenario;
  }

  @Override
  public EvidenceSource plan(SampledScenario sampled, EvidenceRequest request) {
    SimulatedScenario scenario = (SimulatedScenario) sampled;
    Assessment assessment = request.assessment();
    SortedMap<Integer, ConfiguredTracker> trackers = new TreeMap<>();
    SortedMap<Integer, Map.Entry<Program, RunInput>> programs = new TreeMap<>();
    int stream = ModelQueries.all(assessment, SimulatedScenario.class).indexOf(scenario);
    for (Candidate system : assessment.getSystems()) {
      if (system.getCommand() != null) {
        programs.put(
            assessment.getSystems().indexOf(system),
            Map.entry(
                Program.of(system, request.options(), request.problems()),
                new RunInput(
                    scenario.getId(),
                    system.getId(),
                    SystemParameters.numbers(system),
                    request.seed(),
                    stream)));
      } else if (ModelQueries.isTracker(system)) {
        new TrackerChoice(system, request.problems())
            .among(Services.all(Tracker.class))
            .ifPresent(tracker -> trackers.put(assessment.getSystems().indexOf(system), tracker));
      }
    }
    TestBed.Setup setup = setup(scenario);
    RequiredMeasurands needs =
        request
            .measurands()
            .apply(
                measurand ->
                    measurand.column().isEmpty()
                        && measurand.size() < 3
                        && measurand.kind() != Measurand.Kind.OVERLAP);
    return new SimulatedSource(
        setup,
        trackers,
        programs,
        scenario.isIndependentNoise(),
        request.options().runs().orElse(scenario.getRuns()),
        request.seed(),
        stream,
        new MatchRules(Pairing.LABEL, Double.NaN, setup.period(), needs.measurands()),
        new RequiredMeasurands(
            needs.measurands(),
            needs.measurands().stream()
                .map(measurand -> TrialFiles.heldUnit(measurand, Unit.METRE))
                .toList(),
            Map.of(),
            Set.copyOf(TestBed.CLASSES)));
  }

  /** Returns what a test-bed is made of. */
  static TestBed.Setup setup(SimulatedScenario scenario) {
    List<TargetPath> targets =
        scenario.getTargets().stream()
            .map(
                target ->
                    new TargetPath(
                        target.getId(),
                        target.getAllegiance().getValue(),
                        new TargetPath.State(
                            FieldValues.number(target, "x"),
                            FieldValues.number(target, "y"),
                            FieldValues.number(target, "speed"),
                            FieldValues.number(target, "heading")),
                        target.getSteps().stream()
                            .map(
                                step ->
                                    new TargetPath.Manoeuvre(
                                        FieldValues.number(step, "duration"),
                                        step instanceof Turn
                                            ? FieldValues.number(step, "angle")
                                            : 0,
                                        FieldValues.number(step, "speed")))
                            .toList()))
            .toList();
    List<Sonar> sensors =
        scenario.getSensors().stream()
            .map(
                sensor ->
                    new Sonar(
                        sensor.getId(),
                        FieldValues.number(sensor, "x"),
                        FieldValues.number(sensor, "y"),
                        FieldValues.number(sensor, "bearingSd"),
                        sensor.getDetectionProbability(),
                        sensor.getIdentityAccuracy(),
                        sensor.getIdentityNoise(),
                        sensor.getFalseRate(),
                        FieldValues.number(sensor, "range")))
            .toList();
    return new TestBed.Setup(
        targets, sensors, scenario.getFrames(), Times.of(FieldValues.number(scenario, "period")));
  }

  /** Returns the plan view of a test-bed that has not been run. */
  public static PlanView planView(SimulatedScenario scenario) {
    return SimulatedSource.planView(new TestBed(setup(scenario)), List.of());
  }
}

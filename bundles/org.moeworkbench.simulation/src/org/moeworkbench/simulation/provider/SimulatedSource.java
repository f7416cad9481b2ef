package org.moeworkbench.simulation.provider;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.evidence.PlanProjection;
import org.moeworkbench.engine.program.Program;
import org.moeworkbench.engine.program.RunInput;
import org.moeworkbench.engine.program.RunSeries;
import org.moeworkbench.engine.recorded.RunFiles;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.simulation.ConfiguredTracker;
import org.moeworkbench.simulation.TargetPath;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.simulation.TriangulatedPlot;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * The test-bed, with a tracker by system.
 *
 * @param programs the trackers that are programs, with what they are told
 * @param stream keeps a model's simulated scenarios independent although their seeds are equal
 */
record SimulatedSource(
    TestBed.Setup setup,
    SortedMap<Integer, ConfiguredTracker> trackers,
    SortedMap<Integer, Map.Entry<Program, RunInput>> programs,
    boolean independentNoise,
    int runs,
    long seed,
    int stream,
    MatchRules rules,
    RequiredMeasurands needs)
    implements EvidenceSource {
  /** Returns the stream of random numbers of a system's plots. */
  long streamOf(int system) {
    return (long) stream << 32 | (independentNoise ? system : 0);
  }

  /** Returns the first system that takes part. */
  int firstSystem() {
    return Stream.concat(trackers.keySet().stream(), programs.keySet().stream())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  List<ProgramTracker> programTrackers(TestBed bed) {
    RunFiles files = new RunFiles(rules, needs, InterpolatedTruth.USUAL_GAP);
    return programs.entrySet().stream()
        .map(
            entry ->
                new ProgramTracker(
                    entry.getKey(),
                    entry.getValue().getKey(),
                    entry.getValue().getValue(),
                    bed,
                    streamOf(entry.getKey()),
                    files))
        .toList();
  }

  @Override
  public List<RunSeries> programRuns() {
    return programs.isEmpty() ? List.of() : List.copyOf(programTrackers(new TestBed(setup)));
  }

  @Override
  public String kind() {
    return "simulated";
  }

  @Override
  public boolean isRecorded() {
    return false;
  }

  @Override
  public boolean isPaired() {
    return !independentNoise;
  }

  @Override
  public Evidence open(List<String> systems, boolean parallel) {
    return new SimulatedEvidence(this, systems);
  }

  @Override
  public Optional<PlanView> planView(Evidence.Run first, List<AssessedSystem> systems) {
    TestBed bed = new TestBed(setup);
    List<TriangulatedPlot> plots = bed.observe(seed, 0, streamOf(firstSystem())).plots();
    return Optional.of(
        planView(
            bed,
            List.of(
                PlanView.Points.thinned(
                    "plots",
                    0,
                    plots.size(),
                    PlanView.MOST_POINTS,
                    i -> plots.get(i).x(),
                    i -> plots.get(i).y()))));
  }

  static PlanView planView(TestBed bed, List<PlanView.Points> plots) {
    List<TargetPath> targets = bed.setup().targets();
    return new PlanView(
        Unit.METRE,
        false,
        new PlanProjection(bed.truth())
            .paths(
                target ->
                    targets.get(target).id()
                        + " ("
                        + TestBed.CLASSES.get(targets.get(target).allegiance())
                        + ")"),
        Map.of(),
        plots,
        bed.setup().sensors().stream()
            .map(
                sensor ->
                    new PlanView.Points(
                        sensor.id(), new double[] {sensor.x()}, new double[] {sensor.y()}))
            .toList());
  }
}

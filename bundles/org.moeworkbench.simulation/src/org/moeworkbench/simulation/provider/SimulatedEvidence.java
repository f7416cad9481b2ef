package org.moeworkbench.simulation.provider;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.SystemSamples;
import org.moeworkbench.simulation.SensorPicture;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.Trial;

/** Runs the sensors and the trackers. */
final class SimulatedEvidence implements Evidence {
  private final SimulatedSource source;
  private final List<String> systems;
  private final TestBed bed;
  private final InterpolatedTruth truth;
  private final List<ProgramTracker> programs;

  SimulatedEvidence(SimulatedSource source, List<String> systems) {
    this.source = source;
    this.systems = systems;
    bed = new TestBed(source.setup());
    truth = new InterpolatedTruth(bed.truth(), InterpolatedTruth.USUAL_GAP);
    programs = source.programTrackers(bed);
  }

  @Override
  public Run run(int number) {
    SortedMap<Integer, SystemSamples> samplesBySystem = new TreeMap<>();
    SensorPicture first = bed.observe(source.seed(), number, source.streamOf(source.firstSystem()));
    source
        .trackers()
        .forEach(
            (system, tracker) -> {
              SensorPicture picture =
                  source.independentNoise() && system != source.firstSystem()
                      ? bed.observe(source.seed(), number, source.streamOf(system))
                      : first;
              Recording tracks =
                  tracker.track(
                      systems.get(system),
                      picture,
                      source.setup().frames(),
                      source.setup().period());
              samplesBySystem.put(
                  system, SystemSamples.of(new Trial(truth, tracks, new long[0], source.rules())));
            });
    Run builtIn = new Run(samplesBySystem);
    return programs.isEmpty()
        ? builtIn
        : Run.merged(
            Stream.concat(
                    Stream.of(builtIn), programs.stream().map(program -> program.kept(number)))
                .toList());
  }
}

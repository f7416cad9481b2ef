package org.moeworkbench.engine.executed;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.program.Program;
import org.moeworkbench.engine.program.RunInput;
import org.moeworkbench.engine.program.RunSeries;
import org.moeworkbench.engine.program.RunStore;
import org.moeworkbench.engine.recorded.RunFiles;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/** The runs of the user's own program, by system. */
record ExecutedSource(SortedMap<Integer, SystemRuns> bySystem, int runs, RunFiles recordings)
    implements EvidenceSource {
  /**
   * One system's runs.
   *
   * @param outputs the variables that its {@code output.json} must have
   * @param recordings how its tracks are read, if they are judged
   */
  record SystemRuns(
      int system,
      Program program,
      RunInput input,
      List<AssessedVariable> outputs,
      Optional<RunFiles> recordings)
      implements RunSeries {
    @Override
    public void accept(int run, Path folder) {
      read(folder);
    }

    private Evidence.Run read(Path folder) {
      Evidence.Run tracks =
          recordings
              .map(files -> files.read(system, folder))
              .orElse(new Evidence.Run(new TreeMap<>()));
      return new Evidence.Run(
          tracks.samplesBySystem(),
          tracks.readings(),
          tracks.remarksBySystem(),
          outputs.isEmpty() ? Map.of() : Map.of(system, OutputFile.read(folder, outputs)));
    }

    Evidence.Run kept(int run) {
      try {
        return read(RunStore.folderOf(this, run));
      } catch (InputException e) {
        throw e.at("the kept " + input.describe(run) + ", which " + program.command() + " made");
      }
    }
  }

  @Override
  public String kind() {
    return "executed";
  }

  @Override
  public MatchRules rules() {
    return recordings.rules();
  }

  @Override
  public RequiredMeasurands needs() {
    return recordings.needs();
  }

  @Override
  public boolean isRecorded() {
    return true;
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  @Override
  public boolean isPaired() {
    return true;
  }

  @Override
  public List<RunSeries> programRuns() {
    return List.copyOf(bySystem.values());
  }

  @Override
  public List<AssessedVariable> outputs(int system) {
    return bySystem.containsKey(system) ? bySystem.get(system).outputs : List.of();
  }

  @Override
  public Evidence open(List<String> systems, boolean parallel) {
    return number ->
        Evidence.Run.merged(bySystem.values().stream().map(own -> own.kept(number)).toList());
  }
}

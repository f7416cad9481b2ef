package org.moeworkbench.engine.recorded;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.evidence.EvidenceProvider;
import org.moeworkbench.engine.evidence.EvidenceRequest;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.adjust.Adjustments;
import org.moeworkbench.tracks.read.RequiredMeasurands;
import org.moeworkbench.tracks.read.TrialFiles;

/** Provides the evidence of recorded scenarios. */
public final class RecordedProvider implements EvidenceProvider {
  @Override
  public boolean providesFor(SampledScenario scenario) {
    return scenario instanceof RecordedScenario;
  }

  @Override
  public EvidenceSource plan(SampledScenario sampled, EvidenceRequest request) {
    RecordedScenario scenario = (RecordedScenario) sampled;
    Assessment assessment = request.assessment();
    Problems problems = request.problems();
    Path folder = DataPaths.folder(scenario);
    SortedMap<String, Path> truths = DataPaths.runs(folder, scenario.getTruth());
    Map<EstimateFile, SortedMap<String, Path>> files = new LinkedHashMap<>();
    scenario
        .getEstimates()
        .forEach(estimate -> files.put(estimate, DataPaths.runs(folder, estimate.getFile())));
    SortedSet<String> runs = new TreeSet<>(truths.containsKey("") ? Set.of() : truths.keySet());
    files.values().forEach(own -> runs.addAll(own.keySet()));
    Unit gateUnit = Variables.gateUnit(assessment);
    Unit length = TrialFiles.heldUnit(Measurand.POSITION, gateUnit);
    SortedMap<Integer, RecordedSource.Series> estimates = new TreeMap<>();
    files.forEach(
        (estimate, own) ->
            problems.check(
                estimate,
                "file",
                () ->
                    estimates.put(
                        assessment.getSystems().indexOf(estimate.getSystem()),
                        new RecordedSource.Series(
                            series(runs, own::get, estimate.getFile()),
                            new FileSettings(scenario, estimate, problems).readOptions(),
                            new FileSettings(scenario, estimate, problems).adjustments(length)))));
    RequiredMeasurands needs = request.measurands().apply(measurand -> true);
    RunFiles matching = RunFiles.of(scenario, scenario.getAssociate(), scenario.getGate(), needs);
    RecordedSource.Series truth =
        new RecordedSource.Series(
            series(runs, run -> truths.getOrDefault(run, truths.get("")), scenario.getTruth()),
            new FileSettings(scenario, null, problems).readOptions(),
            Adjustments.NONE);
    return new RecordedSource(
        truth, estimates, List.copyOf(runs), matching.maxGap(), matching.rules(), needs);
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
}

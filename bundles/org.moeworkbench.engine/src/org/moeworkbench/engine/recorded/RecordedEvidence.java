package org.moeworkbench.engine.recorded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.SystemSamples;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.Trial;
import org.moeworkbench.tracks.read.FileReading;
import org.moeworkbench.tracks.read.TrialFiles;

/** Reads the files of a trial. */
final class RecordedEvidence implements Evidence {
  private final RecordedSource source;
  private final boolean parallel;

  RecordedEvidence(RecordedSource source, boolean parallel) {
    this.source = source;
    this.parallel = parallel && source.runs() == 1;
  }

  /** Reads every system's file even if one fails, so that all their faults are told at once. */
  @Override
  public Run run(int number) {
    SortedMap<Integer, SystemSamples> samplesBySystem = new TreeMap<>();
    List<FileReading> readings = new ArrayList<>();
    Map<String, InterpolatedTruth> truths = new HashMap<>();
    Set<Message> faults = new LinkedHashSet<>();
    source
        .estimates()
        .forEach(
            (system, series) -> {
              try {
                TrialFiles files =
                    new TrialFiles(
                        source.truth().runs().get(number).path(),
                        source.truth().options(),
                        series.runs().get(number).path(),
                        series.options(),
                        source.needs().measurands());
                TrialFiles.Readings read =
                    files.read(source.needs(), !Double.isNaN(source.rules().gate()), parallel);
                // The truth is read in each estimate's terms, but held once where those are the
                // same.
                InterpolatedTruth truth =
                    truths.computeIfAbsent(
                        read.truth().taken(),
                        key -> {
                          readings.add(read.truth());
                          return new InterpolatedTruth(read.truth().recording(), source.maxGap());
                        });
                readings.add(read.estimate());
                samplesBySystem.put(
                    system,
                    new SystemSamples(
                        new Trial(
                            truth,
                            read.estimate().recording(),
                            read.estimate().gapTimes(),
                            source.rules())));
              } catch (InputException e) {
                faults.addAll(e.messages());
              }
            });
    if (!faults.isEmpty()) {
      throw InputException.of(faults.toArray(Message[]::new));
    }
    return new Run(samplesBySystem, readings);
  }
}

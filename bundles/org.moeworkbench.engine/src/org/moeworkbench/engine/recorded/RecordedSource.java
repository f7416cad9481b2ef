package org.moeworkbench.engine.recorded;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.adjust.Adjustments;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/** Recordings: the truth, and an estimate by system. */
record RecordedSource(
    Series truth,
    SortedMap<Integer, Series> estimates,
    List<String> loggedRuns,
    long maxGap,
    MatchRules rules,
    RequiredMeasurands needs)
    implements EvidenceSource {
  /** A file for each run, how to read them, and what to do to them. */
  record Series(List<DataFile> runs, ReadOptions options, Adjustments adjustments) {}

  @Override
  public String kind() {
    return "recorded";
  }

  @Override
  public int runs() {
    return loggedRuns.size();
  }

  @Override
  public boolean isRecorded() {
    return true;
  }

  @Override
  public boolean isPaired() {
    return true;
  }

  @Override
  public Evidence open(List<String> systems, boolean parallel) {
    return new RecordedEvidence(this, parallel);
  }

  @Override
  public List<DataFile> files() {
    return Stream.concat(Stream.of(truth), estimates.values().stream())
        .flatMap(series -> series.runs().stream())
        .toList();
  }

  @Override
  public double timeOffset(int system) {
    return Times.seconds(estimates.get(system).options().timeOffset());
  }
}

package org.moeworkbench.engine.recorded;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.SystemSamples;
import org.moeworkbench.engine.evidence.TrialRemarks;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.adjust.Adjustments;
import org.moeworkbench.tracks.adjust.FittedEstimate;
import org.moeworkbench.tracks.adjust.Misfit;
import org.moeworkbench.tracks.adjust.TruthAdjuster;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.match.Trial;
import org.moeworkbench.tracks.read.FileReading;
import org.moeworkbench.tracks.read.ReadingPurpose;
import org.moeworkbench.tracks.read.TrialFiles;

/** Reads the files of a trial, and makes the adjustments that are asked for. */
final class RecordedEvidence implements Evidence {
  private final RecordedSource source;
  private final boolean parallel;

  RecordedEvidence(RecordedSource source, boolean parallel) {
    this.source = source;
    this.parallel = parallel && source.runs() == 1;
  }

  @Override
  public Run run(int number) {
    return new RunBuilder(number).build();
  }

  private final class RunBuilder {
    private final int number;
    private final SortedMap<Integer, TrialFiles.Readings> read = new TreeMap<>();

    /** The truth is read in each estimate's terms, but held once where those are the same. */
    private final Map<String, FileReading> truthsAsRead = new LinkedHashMap<>();

    private final Map<List<Object>, InterpolatedTruth> truths = new HashMap<>();
    private final SortedMap<Integer, SystemSamples> samplesBySystem = new TreeMap<>();
    private final SortedMap<Integer, TrialRemarks> remarks = new TreeMap<>();
    private final Set<Message> faults = new LinkedHashSet<>();

    RunBuilder(int number) {
      this.number = number;
    }

    /** Reads every system's file even if one fails, so that all their faults are told at once. */
    Run build() {
      source.estimates().keySet().forEach(system -> attempt(() -> read(system)));
      read.keySet().forEach(system -> attempt(() -> adjust(system)));
      if (!faults.isEmpty()) {
        throw InputException.of(faults.toArray(Message[]::new));
      }
      return new Run(
          samplesBySystem,
          remarks.values().stream().flatMap(each -> each.readings().stream()).distinct().toList(),
          remarks,
          Map.of());
    }

    private void attempt(Runnable step) {
      try {
        step.run();
      } catch (InputException e) {
        faults.addAll(e.messages());
      }
    }

    private void read(int system) {
      RecordedSource.Series series = source.estimates().get(system);
      Adjustments adjustments = series.adjustments();
      boolean hasArm = !adjustments.leverArm().isEmpty();
      ReadingPurpose purpose =
          new ReadingPurpose(
              !Double.isNaN(source.rules().gate()) || adjustments.fitsAnything() || hasArm,
              source.rules().pairing() == Pairing.IOU,
              hasArm);
      TrialFiles.Readings both =
          new TrialFiles(
                  source.truth().runs().get(number).path(),
                  source.truth().options(),
                  series.runs().get(number).path(),
                  series.options(),
                  source.needs().measurands())
              .read(source.needs(), purpose, parallel);
      read.put(
          system,
          new TrialFiles.Readings(
              truthsAsRead.computeIfAbsent(
                  both.truth().taken() + both.truth().doubts() + purpose, key -> both.truth()),
              both.estimate()));
    }

    private void adjust(int system) {
      FileReading states = read.get(system).truth();
      FileReading reports = read.get(system).estimate();
      Adjustments adjustments = source.estimates().get(system).adjustments();
      InterpolatedTruth truth =
          truths.computeIfAbsent(
              List.of(states.recording(), adjustments.leverArm()),
              key -> truthFor(states.recording(), reports.recording(), adjustments.leverArm()));
      Unit length = source.lengthUnit();
      Optional<FittedEstimate> fit =
          adjustments.fitsAnything() && reports.recording().size() > 0
              ? Optional.of(
                  FittedEstimate.of(
                      truth,
                      reports.recording(),
                      reports.gapTimes(),
                      adjustments,
                      source.rules(),
                      length))
              : Optional.empty();
      Recording estimate = fit.map(FittedEstimate::recording).orElse(reports.recording());
      samplesBySystem.put(
          system,
          SystemSamples.of(
              new Trial(
                  truth,
                  estimate,
                  fit.map(FittedEstimate::gapTimes).orElse(reports.gapTimes()),
                  source.rules(),
                  parallel)));
      String done =
          describeArm(adjustments.leverArm(), states.recording())
              + fit.map(
                      found ->
                          "; fitted to the scored data, which flatters it: " + found.description())
                  .orElse("");
      remarks.put(
          system,
          new TrialRemarks(
              List.of(
                  states,
                  new FileReading(
                      estimate,
                      reports.taken() + done,
                      reports.gapTimes(),
                      reports.warnings(),
                      reports.doubts())),
              fit,
              Misfit.find(truth, estimate, adjustments, source.rules(), length)));
    }

    private InterpolatedTruth truthFor(
        Recording asRead, Recording estimate, List<Double> leverArm) {
      Recording truth = asRead;
      if (truth.nature().coverage() == Recording.Coverage.STANDING) {
        // A point stands as long as any system reports, so that one which stops early has misses.
        LongSummaryStatistics times =
            read.values().stream()
                .map(TrialFiles.Readings::estimate)
                .flatMapToLong(RunBuilder::ends)
                .summaryStatistics();
        truth =
            TruthAdjuster.standing(
                truth,
                times.getCount() == 0 ? 0 : times.getMin(),
                times.getCount() == 0 ? 0 : times.getMax(),
                estimate.nature());
      }
      if (source.needs().measurands().stream().anyMatch(Measurand::isAlongTrack)) {
        truth = TruthAdjuster.withDirection(truth, Recording.COURSE);
      }
      return new InterpolatedTruth(
          leverArm.isEmpty() ? truth : TruthAdjuster.atLeverArm(truth, leverArm), source.maxGap());
    }

    private static LongStream ends(FileReading reading) {
      Recording recording = reading.recording();
      return LongStream.concat(
          LongStream.of(reading.gapTimes()),
          recording.size() == 0
              ? LongStream.empty()
              : LongStream.of(recording.firstTime(), recording.lastTime()));
    }

    private static String describeArm(List<Double> arm, Recording truth) {
      return arm.isEmpty()
          ? ""
          : "; at a lever arm of "
              + arm.stream().map(Numbers::exact).collect(Collectors.joining(", "))
              + " (forward, right"
              + (arm.size() > 2 ? ", up" : "")
              + "), turned with the truth's "
              + (truth.rows().has(Recording.BOW) ? "heading" : "motion");
    }
  }
}

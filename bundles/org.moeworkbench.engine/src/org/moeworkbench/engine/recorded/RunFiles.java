package org.moeworkbench.engine.recorded;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.adjust.Adjustments;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.RequiredMeasurands;
import org.moeworkbench.tracks.read.TrialFiles;

/**
 * Reads the recordings that a program leaves for one system in one run, as a recorded scenario with
 * no settings for its files would.
 */
public record RunFiles(MatchRules rules, RequiredMeasurands needs, long maxGap) {
  /** The name of a program's tracks. */
  public static final String ESTIMATE = "estimate.csv";

  /** The name of their truth. */
  public static final String TRUTH = "truth.csv";

  /** Returns the run of one system, from the two files in a folder. */
  public Evidence.Run read(int system, Path folder) {
    ReadOptions plain =
        new FileSettings(MoeFactory.eINSTANCE.createRecordedScenario(), null, new Problems())
            .readOptions();
    Function<String, RecordedSource.Series> series =
        name -> {
          Path file = folder.resolve(name);
          InputException.require(
              Files.isRegularFile(file),
              file
                  + " is missing; the model measures tracks, so write it into the folder in which"
                  + " the program starts");
          return new RecordedSource.Series(List.of(DataFile.of(file)), plain, Adjustments.NONE);
        };
    SortedMap<Integer, RecordedSource.Series> estimates =
        new TreeMap<>(Map.of(system, series.apply(ESTIMATE)));
    return new RecordedEvidence(
            new RecordedSource(series.apply(TRUTH), estimates, List.of(""), maxGap, rules, needs),
            false)
        .run(0);
  }

  /** Reads how a recorded or executed scenario sets tracks against the truth. */
  public static RunFiles of(
      SampledScenario scenario,
      Association association,
      @Nullable String gate,
      RequiredMeasurands needs) {
    Unit gateUnit = Variables.gateUnit((Assessment) scenario.eContainer());
    boolean byOverlap = association == Association.IOU;
    double period = FieldValues.number(scenario, "period");
    double maxGap = FieldValues.number(scenario, "maxGap");
    MatchRules rules =
        new MatchRules(
            Pairing.valueOf(association.name()),
            gate == null || byOverlap
                ? Double.NaN
                : gateUnit.convert(
                    TermValues.quantity(gate, gateUnit),
                    TrialFiles.heldUnit(Measurand.POSITION, gateUnit)),
            byOverlap && gate != null
                ? TermValues.quantity(gate, Unit.NONE)
                : Boxes.USUAL_LEAST_OVERLAP,
            Double.isNaN(period) ? 0 : Times.of(period),
            needs.measurands());
    return new RunFiles(
        rules, needs, Double.isNaN(maxGap) ? InterpolatedTruth.USUAL_GAP : Times.of(maxGap));
  }
}

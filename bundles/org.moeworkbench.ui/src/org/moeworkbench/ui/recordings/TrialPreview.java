package org.moeworkbench.ui.recordings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.engine.authoring.RecordingPreview;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.edit.study.RecordedTrial;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Charts;

/**
 * Reads recordings in a model of their own, to show what the engine will make of them. Each method
 * takes time.
 */
final class TrialPreview {
  /** Several targets with no common labels need a gate, and for a look at the plan any will do. */
  private static final String ANY_GATE = "1e9";

  private TrialPreview() {}

  /**
   * Returns how one file is read.
   *
   * @param height the column that the user has chosen for it, or empty
   */
  static FileColumns inspect(Path file, boolean asTruth, String height) {
    RecordedScenario scenario =
        new RecordedTrial(
                file.toString(),
                Map.of("system", file.toString()),
                Map.of(file.toString(), height),
                List.of(),
                Association.SINGLE,
                "")
            .addTo(MoeFactory.eINSTANCE.createAssessment());
    EstimateFile estimate = asTruth ? null : scenario.getEstimates().get(0);
    try {
      return FileColumns.of(
          FileInspection.of(scenario, estimate),
          RecordingPreview.of(scenario, estimate).numericColumns());
    } catch (InputException e) {
      return new FileColumns(
          new FileInspection(file.toString(), "", List.of(), Optional.empty(), e.messages()),
          List.of());
    }
  }

  /**
   * Returns the rule that the files' ids suggest: none for one track and one target, else by label
   * if they share one.
   */
  static Association association(FileInspection truth, List<FileInspection> estimates) {
    if (ids(truth).size() <= 1 && estimates.stream().allMatch(file -> ids(file).size() <= 1)) {
      return Association.SINGLE;
    }
    return estimates.stream()
            .allMatch(
                file ->
                    ids(truth).containsAll(ids(file))
                        && !ids(file).isEmpty()
                        && !ids(file).stream().allMatch(id -> id.matches("\\d{1,4}")))
        ? Association.LABEL
        : Association.NEAREST;
  }

  private static Set<String> ids(FileInspection file) {
    return Set.copyOf(file.contents().map(FileInspection.Contents::ids).orElse(List.of()));
  }

  /**
   * Returns the truth and the estimates seen from above, or refuses with the reason why they cannot
   * be compared.
   */
  static Chart plan(
      Path truth, Map<String, Path> estimates, MeasureChoice position, Association association) {
    Map<String, String> files = new LinkedHashMap<>();
    estimates.forEach((name, file) -> files.put(name, file.toString()));
    Assessment model = MoeFactory.eINSTANCE.createAssessment();
    new RecordedTrial(
            truth.toString(),
            files,
            Map.of(),
            List.of(position.judged("0", "1")),
            association,
            association == Association.NEAREST ? ANY_GATE : "")
        .addTo(model);
    return Findings.of(Engine.create().evaluate(model, Options.defaults()))
        .byScenario()
        .get(0)
        .tracks()
        .flatMap(TrackEvidence::planView)
        .map(Charts::planView)
        .orElseThrow(() -> new InputException("These files have no positions to draw."));
  }
}

package org.moeworkbench.engine.run;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.engine.lots.RemoteWork;
import org.moeworkbench.engine.lots.Shipment;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.ProgramSettings;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;

/** Sends a scenario's lots to be scored elsewhere, and takes in what the scoring had to say. */
final class ScoringShipment implements Shipment<RunSummary> {
  private final AveragingOrder averaging;
  private final Options options;
  private final Assessment assessment;
  private final List<EObject> objects;

  ScoringShipment(AveragingOrder averaging, Options options) {
    this.averaging = averaging;
    this.options = options;
    assessment =
        (Assessment) averaging.context().placeOf(averaging.scenario().scenario()).eContainer();
    objects = ModelQueries.all(assessment, EObject.class);
  }

  /** The first lot leaves samples for the charts, which its summary lacks. */
  @Override
  public int firstLot() {
    return 1;
  }

  @Override
  public FileParcel files() {
    return new FileParcel(
        DataPaths.folder(assessment),
        averaging.source().files(),
        DefaultEngine.filesOf(averaging.context().plan()));
  }

  @Override
  public RemoteWork work() {
    Path folder = DataPaths.folder(assessment);
    Assessment copy = FileOrigin.copy(assessment);
    // A worker that scores starts no program, so it needs no list of their files.
    ModelQueries.all(copy, ProgramSettings.class).forEach(owner -> owner.setFiles(null));
    for (RecordedScenario scenario : ModelQueries.all(copy, RecordedScenario.class)) {
      scenario.setTruth(relative(folder, scenario.getTruth()));
      scenario
          .getEstimates()
          .forEach(estimate -> estimate.setFile(relative(folder, estimate.getFile())));
    }
    return new RemoteScoring(
        RemoteScoring.bytesOf(copy),
        FileParcel.placeOf(folder),
        averaging.scenario().scenario().index(),
        options.runs().stream().boxed().findAny(),
        averaging.scenario().seed(),
        options.hasChartData(),
        averaging.source().files().stream()
            .map(
                file ->
                    new RemoteScoring.Recording(
                        FileParcel.placeOf(file.path()), Workbook.file(file.path()).toString()))
            .toList());
  }

  /** Returns a path or a pattern as it is reached from a folder, and so among a worker's copies. */
  private static String relative(Path folder, String pattern) {
    String path = pattern.replace('\\', '/');
    int plain = path.lastIndexOf('/', path.contains("*") ? path.indexOf('*') : path.length()) + 1;
    String start = DataPaths.relative(folder, folder.resolve(path.substring(0, plain)));
    return (start.isEmpty() ? "" : start + "/") + path.substring(plain);
  }

  @Override
  public Object order(int lot) {
    return lot;
  }

  @Override
  public RunSummary receive(int lot, Object answer, String worker) {
    RemoteScoring.ScoredLot scored = (RemoteScoring.ScoredLot) answer;
    ScoringContext context = averaging.context();
    context.notes().addAll(scored.notes());
    for (RemoteScoring.PlacedProblem problem : scored.problems()) {
      EObject object = objects.get(problem.object());
      context
          .problems()
          .add(
              new Diagnostic(
                  problem.isError(),
                  object,
                  problem.field(),
                  FileOrigin.of(object).line(),
                  problem.message()));
    }
    return scored.summary();
  }
}

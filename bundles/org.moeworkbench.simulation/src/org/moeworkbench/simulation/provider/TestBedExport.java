package org.moeworkbench.simulation.provider;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.simulation.ConfiguredTracker;
import org.moeworkbench.simulation.SensorPicture;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.simulation.TestBedFiles;
import org.moeworkbench.tracks.Times;

/**
 * Writes a simulated scenario's runs as files, with a model that scores them as a recorded
 * scenario.
 */
public final class TestBedExport {
  /** The name of that model. */
  public static final String MODEL = "recorded.moe";

  private static final int MOST_RUNS = 99_999;

  private final AssessedModel model;
  private final SimulatedSource source;
  private final TestBed bed;
  private final Path folder;

  private TestBedExport(AssessedModel model, SimulatedSource source, Path folder) {
    this.model = model;
    this.source = source;
    this.folder = folder;
    bed = new TestBed(source.setup());
  }

  /**
   * Writes the runs into a folder, and returns their number. It starts no program, so a tracker
   * that is one gets its plots and no tracks.
   *
   * @param scenario its id; null if the model has only one
   */
  public static int write(
      Assessment assessment, @Nullable String scenario, Options options, Path folder) {
    Plan plan = Planner.plan(assessment, options.allowingPrograms(command -> true), new Problems());
    List<ScenarioPlan> simulated =
        plan.scenarios().stream().filter(each -> each.source() instanceof SimulatedSource).toList();
    List<String> ids = simulated.stream().map(each -> each.scenario().id()).toList();
    InputException.require(
        !ids.isEmpty(),
        "the model has no simulated scenario; 'moe init sonar DIR' writes one that has");
    if (scenario == null && ids.size() > 1) {
      throw InputException.of(
          Message.of("the model has several simulated scenarios")
              .fixedBy("to choose one", new Fix.SetAttribute("scenario", ids)));
    }
    ScenarioPlan chosen =
        simulated.get(
            scenario == null
                ? 0
                : ids.indexOf(
                    AssessedElement.find(
                            simulated.stream().map(ScenarioPlan::scenario).toList(),
                            "simulated scenario",
                            scenario)
                        .id()));
    TestBedExport export =
        new TestBedExport(
            plan.model(), (SimulatedSource) Objects.requireNonNull(chosen.source()), folder);
    export.requireRoom();
    int runs = export.source.runs();
    try (AtomicFiles files = new AtomicFiles()) {
      for (int run = 0; run < runs && Cancellation.proceed(); run++) {
        export.stage(run, files);
        options.progress().runsDone(chosen.scenario().id(), run + 1, runs);
      }
      files.stage(
          folder.resolve(MODEL),
          out -> out.write(ModelFiles.bytes(export.recordedModel(assessment, chosen))));
      files.commit();
    }
    return runs;
  }

  private static String runName(int run) {
    return String.format(Locale.ROOT, "run-%04d", run + 1);
  }

  private void requireRoom() {
    InputException.require(
        source.runs() <= MOST_RUNS,
        "files are written for " + MOST_RUNS + " runs at most; ask for fewer");
    Set<String> names = new HashSet<>(Set.of("truth", "plots", "bearings"));
    for (int system : source.trackers().keySet()) {
      String id = model.systems().get(system).id();
      InputException.require(
          names.add(Names.fold(id)),
          "the system "
              + Names.quote(id)
              + " would share its file's name with another file of the run; change its id");
    }
    Path stale = folder.resolve(runName(source.runs()));
    InputException.require(
        !Files.exists(stale.resolve("truth.csv")),
        stale
            + " is left from an earlier, longer simulation and would be scored with these runs;"
            + " choose another folder, or remove the old runs");
  }

  private void stage(int run, AtomicFiles files) {
    Path own = folder.resolve(runName(run));
    files.stage(own.resolve("truth.csv"), out -> TestBedFiles.states(bed.truth(), out));
    for (int system :
        Stream.concat(source.trackers().keySet().stream(), source.programs().keySet().stream())
            .toList()) {
      String id = model.systems().get(system).id();
      SensorPicture picture = bed.observe(source.seed(), run, source.streamOf(system));
      boolean first = system == source.firstSystem();
      if (first || source.independentNoise()) {
        String suffix = first ? ".csv" : "." + id + ".csv";
        files.stage(
            own.resolve("bearings" + suffix), out -> TestBedFiles.bearings(bed, picture, out));
        files.stage(own.resolve("plots" + suffix), out -> TestBedFiles.plots(bed, picture, out));
      }
      ConfiguredTracker tracker = source.trackers().get(system);
      if (tracker != null) {
        files.stage(
            own.resolve(id + ".csv"),
            out ->
                TestBedFiles.states(
                    tracker.track(id, picture, source.setup().frames(), source.setup().period()),
                    out));
      }
    }
  }

  private Assessment recordedModel(Assessment assessment, ScenarioPlan scenario) {
    Assessment copy = FileOrigin.copy(assessment);
    RecordedScenario recorded = MoeFactory.eINSTANCE.createRecordedScenario();
    recorded.setId(scenario.scenario().id());
    recorded.setTruth("run-*/truth.csv");
    recorded.setAssociate(Association.LABEL);
    recorded.setPeriod(Times.decimal(source.setup().period()) + " s");
    recorded.setMissing(scenario.missing());
    recorded.setSeed(scenario.seed());
    for (int system : source.trackers().keySet()) {
      EstimateFile estimate = MoeFactory.eINSTANCE.createEstimateFile();
      estimate.setSystem(copy.getSystems().get(system));
      estimate.setFile("run-*/" + estimate.getSystem().getId() + ".csv");
      recorded.getEstimates().add(estimate);
    }
    for (Candidate system : copy.getSystems()) {
      MoePackage.Literals.PROGRAM_SETTINGS.getEAttributes().forEach(system::eUnset);
    }
    copy.getScenarios().clear();
    copy.getScenarios().add(recorded);
    return copy;
  }
}

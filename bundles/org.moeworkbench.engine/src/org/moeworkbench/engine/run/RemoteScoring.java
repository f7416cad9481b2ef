package org.moeworkbench.engine.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.lots.FileMirror;
import org.moeworkbench.engine.lots.RemoteWork;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Plans a model again on a worker, and scores lots of one of its scenarios with the code that the
 * driver's threads would use.
 *
 * @param model as it stands in the driver's memory
 * @param folder the place of the model's folder
 * @param scenario its index
 * @param runs if they override the model's
 * @param recordings the scenario's files, in the order of its source
 */
record RemoteScoring(
    byte[] model,
    String folder,
    int scenario,
    Optional<Integer> runs,
    long seed,
    boolean hasChartData,
    List<Recording> recordings)
    implements RemoteWork {
  /** A file's place, and its name in the driver's messages. */
  record Recording(String place, String name) {}

  /** A problem whose object is given by its number among all those of the model. */
  record PlacedProblem(boolean isError, int object, String field, Message message) {}

  /** A lot's summary, with the problems and notes that scoring has raised on its worker so far. */
  record ScoredLot(RunSummary summary, List<PlacedProblem> problems, List<String> notes) {}

  /** Returns a model in EMF's binary form, which holds every value exactly as it is. */
  static byte[] bytesOf(Assessment assessment) {
    Resource resource = new BinaryResourceImpl();
    resource.getContents().add(assessment);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      resource.save(bytes, Map.of());
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private Assessment assessment() {
    // Reading finds the metamodel only once it has been loaded.
    MoePackage.eINSTANCE.getNsURI();
    Resource resource = new BinaryResourceImpl();
    try {
      resource.load(new ByteArrayInputStream(model), Map.of());
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return (Assessment) resource.getContents().get(0);
  }

  @Override
  public Maker open(FileMirror mirror) {
    Assessment assessment = assessment();
    mirror.settle(assessment, folder);
    // Planning starts no program, and this scenario has none.
    Options options =
        Options.defaults().withThreads(1).withSeed(seed).allowingPrograms(command -> true);
    options = runs.map(options::withRuns).orElse(options);
    return new Scorer(assessment, hasChartData ? options : options.withoutChartData(), mirror);
  }

  private final class Scorer implements Maker {
    private final String root;
    private final List<EObject> objects;
    private final ScoringContext context;
    private final ScenarioRuns lots;
    private final Set<Diagnostic> knownToDriver;

    /** The driver's names by the copies', with a longer name before any that it starts with. */
    private final SortedMap<String, String> names = new TreeMap<>(Comparator.reverseOrder());

    Scorer(Assessment assessment, Options options, FileMirror mirror) {
      root = mirror.root().toString();
      objects = ModelQueries.all(assessment, EObject.class);
      Problems problems = new Problems();
      context = new ScoringContext(Planner.plan(assessment, options, problems), problems);
      ScenarioPlan plan = context.plan().scenarios().get(scenario);
      EvidenceSource source = Objects.requireNonNull(plan.source());
      List<Path> copies = source.files().stream().map(DataFile::path).toList();
      InputException.require(
          copies.stream()
              .map(Path::normalize)
              .toList()
              .equals(recordings.stream().map(recording -> mirror.at(recording.place())).toList()),
          "on a worker the scenario's patterns match other files than here; name them by plain"
              + " relative paths");
      for (int i = 0; i < copies.size(); i++) {
        names.putIfAbsent(Workbook.file(copies.get(i)).toString(), recordings.get(i).name());
      }
      lots =
          new ScenarioRuns(
              new AveragingOrder(context, plan, source),
              DefaultEngine.statedScores(context, plan, options),
              options);
      knownToDriver = Set.copyOf(problems.list());
    }

    @Override
    public Object make(Object order) {
      RunSummary summary = lots.make((Integer) order);
      return new ScoredLot(
          summary,
          context.problems().list().stream()
              .filter(problem -> !knownToDriver.contains(problem))
              .map(
                  problem ->
                      new PlacedProblem(
                          problem.error(),
                          objects.indexOf(problem.object()),
                          problem.field(),
                          problem.message()))
              .toList(),
          List.copyOf(context.notes()));
    }

    @Override
    public String asOnDriver(String text) {
      String reworded = text;
      for (Iterator<Map.Entry<String, String>> each = names.entrySet().iterator();
          each.hasNext() && reworded.contains(root); ) {
        Map.Entry<String, String> name = each.next();
        reworded = reworded.replace(name.getKey(), name.getValue());
      }
      return reworded;
    }
  }
}

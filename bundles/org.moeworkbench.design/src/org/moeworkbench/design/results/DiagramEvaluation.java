package org.moeworkbench.design.results;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.design.RefreshCache;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.View;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * A model's latest results, and the system and view that its diagrams show. It hangs on the model's
 * resource, so it outlives a reload and ends with the Sirius session.
 */
public final class DiagramEvaluation extends AdapterImpl {
  private static final RefreshCache<ModelFingerprint> NOW =
      new RefreshCache<>(ModelFingerprint::of);

  private final Options options = Options.defaults().keepingSamples();
  private final ISchedulingRule oneAtATime = new Exclusion();
  private volatile @Nullable DiagramResults readings;
  private final AtomicReference<@Nullable Job> running = new AtomicReference<>();
  private String system = "";
  private String view = "";

  private DiagramEvaluation() {}

  /** Returns the evaluation of the model that holds an object. */
  public static DiagramEvaluation of(EObject object) {
    Notifier holder = object.eResource() != null ? object.eResource() : Edits.assessment(object);
    if (EcoreUtil.getExistingAdapter(holder, DiagramEvaluation.class)
        instanceof DiagramEvaluation present) {
      return present;
    }
    DiagramEvaluation evaluation = new DiagramEvaluation();
    holder.eAdapters().add(evaluation);
    return evaluation;
  }

  @Override
  public boolean isAdapterForType(@Nullable Object type) {
    return type == DiagramEvaluation.class;
  }

  /**
   * Evaluates the model as it is now, in place of any evaluation under way, and then calls back.
   */
  public void start(Assessment assessment, Runnable ended) {
    Job job = new EvaluationJob(assessment, options, found -> readings = found);
    job.setRule(oneAtATime);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (running.compareAndSet(job, null)) {
                ended.run();
              }
            }));
    Job earlier = running.getAndSet(job);
    if (earlier != null) {
      earlier.cancel();
    }
    job.schedule();
  }

  /** Chooses the system or the view to show. */
  public void show(Element choice) {
    if (choice instanceof Candidate) {
      system = String.valueOf(choice.getId());
    } else {
      view = String.valueOf(choice.getId());
    }
  }

  /** Returns what a goal's or requirement's box shows. */
  public NodeResult reading(Node node) {
    DiagramResults found = readings;
    if (found == null) {
      return NodeResult.NONE;
    }
    List<String> ids =
        Stream.concat(shown(Edits.assessment(node), found).stream(), Stream.of(node))
            .map(element -> String.valueOf(element.getId()))
            .toList();
    NodeResult reading = found.byIds().getOrDefault(ids, NodeResult.NONE);
    return found.source().equals(NOW.of(node)) ? reading : reading.stale();
  }

  /** Says in a few lines whose results the boxes show, and whether they hold. */
  public String caption(Assessment assessment) {
    DiagramResults found = readings;
    if (running.get() != null) {
      return "Evaluating...";
    }
    if (found == null) {
      return "Not evaluated.\nRight-click and choose Results > Evaluate.";
    }
    boolean fresh = found.source().equals(NOW.of(assessment));
    if (found.byIds().isEmpty()) {
      return fresh
          ? "Cannot be evaluated: "
              + Numbers.count(found.notes().size(), "error")
              + ".\nPoint here to read why."
          : "Changed since the evaluation failed.\nEvaluate again.";
    }
    String whose =
        shown(assessment, found).stream()
            .map(Labels::text)
            .collect(Collectors.joining(", as seen by "));
    if (!fresh) {
      return whose + "\nSTALE: the model or its data has changed.\nEvaluate again.";
    }
    int remarks = notes(assessment).size();
    return whose
        + verdict(assessment, found).map(verdict -> "\n" + verdict.summary()).orElse("")
        + (assessment.getScenarios().size() > 1
            ? "\nMean over " + assessment.getScenarios().size() + " scenarios"
            : "")
        + (remarks == 0 ? "" : "\n" + Numbers.count(remarks, "note") + ": point here to read");
  }

  /** Returns the latest evaluation's caveats and warnings, or the errors that stopped it. */
  public List<String> notes(Assessment assessment) {
    DiagramResults found = readings;
    return found == null
        ? List.of()
        : Stream.concat(
                verdict(assessment, found).stream().flatMap(verdict -> verdict.caveats().stream()),
                found.notes().stream())
            .toList();
  }

  private Optional<Results.Verdict> verdict(Assessment assessment, DiagramResults found) {
    return shown(assessment, found).stream()
        .map(Element::getId)
        .filter(found.verdicts()::containsKey)
        .findFirst()
        .map(found.verdicts()::get);
  }

  /** Returns the chosen system and view; by default the first system, and the leading view. */
  private List<Element> shown(Assessment assessment, DiagramResults found) {
    List<View> views = ModelQueries.views(assessment);
    return Stream.concat(
            withId(assessment.getSystems(), system)
                .or(() -> assessment.getSystems().stream().findFirst())
                .stream(),
            withId(views, view).or(() -> withId(views, found.leadingView())).stream())
        .toList();
  }

  private static Optional<Element> withId(List<? extends @NonNull Element> elements, String id) {
    return elements.stream()
        .filter(element -> id.equals(element.getId()))
        .map(Element.class::cast)
        .findFirst();
  }

  /** Keeps a cancelled evaluation from ending after the one that replaces it. */
  @NonNullByDefault({})
  private static final class Exclusion implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return rule == this;
    }
  }
}

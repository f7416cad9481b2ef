package org.moeworkbench.design.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.design.RefreshCache;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.View;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * A model's latest results, and the view that its diagrams and tables show. It hangs on the model's
 * resource, so it outlives a reload and ends with the Sirius session. None of it is saved.
 */
public final class DiagramEvaluation extends AdapterImpl {
  private static final RefreshCache<ModelFingerprint> NOW =
      new RefreshCache<>(ModelFingerprint::of);

  private final Options options = Options.defaults().keepingSamples();
  private final ISchedulingRule oneAtATime = new Exclusion();
  private volatile @Nullable DiagramResults readings;
  private Optional<ModelFingerprint> asked = Optional.empty();
  private Optional<Job> running = Optional.empty();
  private volatile Runnable onChange = () -> {};
  private String view = "";

  /**
   * What the legend says.
   *
   * @param notes caveats and warnings, or the errors that stopped the evaluation
   */
  public record Summary(String headline, String detail, List<String> notes, boolean failed) {}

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

  /** Says whom to tell, on any thread, when results have come or another view is chosen. */
  public void onChange(Runnable listener) {
    onChange = listener;
  }

  /**
   * Starts to evaluate a model in the background, in place of any evaluation under way, unless that
   * was done for the model as it is. Returns a value that stays equal for as long as all that is
   * shown does.
   */
  public Object keepUp(Assessment assessment) {
    ModelFingerprint now = NOW.of(assessment);
    if (!asked.equals(Optional.of(now))) {
      stop();
      asked = Optional.of(now);
      Job job =
          new EvaluationJob(
              assessment,
              now,
              options,
              found -> {
                readings = found;
                onChange.run();
              });
      job.setRule(oneAtATime);
      running = Optional.of(job);
      job.schedule();
    }
    return List.of(now, System.identityHashCode(readings), view);
  }

  /** Cancels any evaluation, as when nothing shows results any more. */
  public void stop() {
    running.ifPresent(Job::cancel);
    asked = Optional.empty();
  }

  /** Chooses the user or group whose MOEs are shown. */
  public void show(Element choice) {
    view = String.valueOf(choice.getId());
    onChange.run();
  }

  /** Returns the chosen view; by default the leading one. */
  public Optional<View> view(Assessment assessment) {
    DiagramResults found = readings;
    return Stream.of(view, found == null ? "" : found.leadingView())
        .flatMap(
            id -> ModelQueries.views(assessment).stream().filter(each -> id.equals(each.getId())))
        .findFirst();
  }

  /** Returns what a system's cell shows for a goal or requirement. */
  public NodeResult reading(Node node, Candidate system) {
    DiagramResults found = readings;
    Optional<View> shown = view(Edits.assessment(node));
    if (found == null || shown.isEmpty()) {
      return NodeResult.NONE;
    }
    NodeResult reading =
        found
            .byIds()
            .getOrDefault(
                Stream.of(system, shown.get(), node)
                    .map(element -> String.valueOf(element.getId()))
                    .toList(),
                NodeResult.NONE);
    return found.source().givesSameNumbersAs(NOW.of(node)) ? reading : reading.stale();
  }

  /** Returns the verdict, or why there is none. */
  public Summary summary(Assessment assessment) {
    DiagramResults found = readings;
    if (found == null || !found.source().givesSameNumbersAs(NOW.of(assessment))) {
      return new Summary(
          "Evaluating…",
          found == null ? "" : "Numbers in brackets are out of date.",
          List.of(),
          false);
    }
    Optional<Judgement> verdict =
        view(assessment).map(shown -> found.verdicts().get(shown.getId()));
    if (verdict.isEmpty()) {
      return new Summary(
          "No results: " + Numbers.count(found.notes().size(), "error") + ".",
          "",
          found.notes(),
          true);
    }
    int scenarios = assessment.getScenarios().size();
    return new Summary(
        verdict.get().headline(),
        (verdict.get().lead()
                + (scenarios > 1 ? " MOEs are means over " + scenarios + " scenarios." : ""))
            .strip(),
        Stream.concat(verdict.get().caveats().stream(), found.notes().stream()).toList(),
        false);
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

package org.moeworkbench.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.run.DefaultEngine;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.report.text.ResultSentences;

/**
 * The model's results, evaluated again in the background after each edit. Old results stay, marked
 * as stale.
 */
public final class LiveResults {
  private static final int STEPS = 1000;

  private record Evaluated(
      Optional<Findings> findings, List<Problem> problems, Map<EObject, Integer> indices) {}

  private final Session session;
  private final Background background;
  private final Options options = Options.defaults().keepingSamples();
  private Optional<Findings> findings = Optional.empty();
  private Map<EObject, Integer> indices = Map.of();
  private List<Problem> problems = List.of();
  private boolean fresh;
  private String failure = "";

  LiveResults(Session session, Display display) {
    this.session = session;
    background = new Background(display, "Evaluating", true);
  }

  /**
   * Evaluates. Files that have not changed are not read again, nor is an unchanged test-bed run
   * again.
   */
  public void start() {
    fresh = false;
    failure = "";
    background.start(
        this::evaluate,
        evaluated -> {
          problems = evaluated.problems;
          fresh = evaluated.findings.isPresent();
          if (fresh) {
            findings = evaluated.findings;
            indices = evaluated.indices;
          }
          session.tell(Session.Change.RESULTS);
        },
        this::fail);
    session.tell(Session.Change.RESULTS);
  }

  /** Stops an evaluation that is under way. */
  public void stop() {
    if (background.isBusy()) {
      background.cancel();
      fail("Stopped.");
    }
  }

  private void fail(String message) {
    failure = message;
    session.tell(Session.Change.RESULTS);
  }

  private Evaluated evaluate(IProgressMonitor monitor) {
    Session.Snapshot snapshot = session.snapshot();
    SubMonitor progress = SubMonitor.convert(monitor, STEPS);
    int[] reported = {0};
    try {
      Findings found =
          new DefaultEngine()
              .evaluate(
                  snapshot.assessment(),
                  options.withProgress(
                      (scenario, done, total) -> {
                        progress.subTask(scenario + ": " + done + " of " + total + " runs");
                        int step = (int) ((long) STEPS * done / total);
                        progress.worked(Math.max(0, step - reported[0]));
                        reported[0] = step;
                      }));
      Map<EObject, Integer> places = new HashMap<>();
      Plan plan = found.plan();
      for (List<ElementName> names :
          List.of(
              plan.systems(),
              plan.views().stream().map(AssessedView::name).toList(),
              plan.nodes().stream().map(AssessedNode::name).toList(),
              plan.variables().stream().map(AssessedVariable::name).toList(),
              plan.scenarios().stream().map(ScenarioPlan::name).toList())) {
        IntStream.range(0, names.size())
            .forEach(i -> places.put(snapshot.originals().get(names.get(i).source()), i));
      }
      return new Evaluated(
          Optional.of(found), original(found.context().problems().list(), snapshot), places);
    } catch (ModelException e) {
      return new Evaluated(Optional.empty(), original(e.problems(), snapshot), Map.of());
    }
  }

  private static List<Problem> original(List<Problem> problems, Session.Snapshot snapshot) {
    return problems.stream()
        .map(
            problem ->
                new Problem(
                    problem.error(),
                    snapshot.originals().get(problem.object()),
                    problem.field(),
                    problem.line(),
                    problem.message()))
        .toList();
  }

  /**
   * Returns the latest results, which may be stale. Limits and verdicts take time, so ask for them
   * in the background.
   */
  public Optional<Findings> findings() {
    return findings;
  }

  /** Returns whether the results are those of the model as it is. */
  public boolean isFresh() {
    return fresh;
  }

  /** Returns whether an evaluation is under way. */
  public boolean isBusy() {
    return background.isBusy();
  }

  /** Returns the problems that the latest evaluation found. */
  public List<Problem> problems() {
    return problems;
  }

  /** Returns an element's index in the results; -1 if they do not know it. */
  public int index(@Nullable EObject element) {
    return element == null ? -1 : indices.getOrDefault(element, -1);
  }

  /** Returns the index of the view that is shown. */
  public int view() {
    return session
        .view()
        .map(this::index)
        .filter(index -> index >= 0)
        .orElseGet(() -> findings.map(found -> found.plan().leadingView()).orElse(0));
  }

  /** Returns a system's MOE for a node in the view that is shown; NaN if there is none. */
  public double moe(Node node, Candidate system) {
    return index(node) < 0 || index(system) < 0
        ? Double.NaN
        : findings.orElseThrow().overall().mean(index(system), view(), index(node));
  }

  /** Returns that MOE as text; in brackets if it is stale. */
  public String text(Node node, Candidate system) {
    if (index(node) < 0 || index(system) < 0) {
      return "";
    }
    Findings found = findings.orElseThrow();
    String text =
        ResultSentences.cell(
            found.plan().nodes().get(index(node)),
            found.counts(view(), index(node)),
            moe(node, system));
    return fresh ? text : "(" + text + ")";
  }

  /** Says why the results are not fresh; empty if they are. */
  public String status() {
    String stale = findings.isPresent() ? " The numbers shown are out of date." : "";
    List<Problem> errors = problems.stream().filter(Problem::error).toList();
    if (fresh) {
      return "";
    }
    if (isBusy() || !failure.isEmpty()) {
      return (isBusy() ? "Evaluating…" : failure) + stale;
    }
    return errors.isEmpty() ? "" : Numbers.count(errors.size(), "error") + " to mend." + stale;
  }
}

package org.moeworkbench.ui.session;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.text.TimeLeft;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.report.text.ResultSentences;

/**
 * The model's results, evaluated again in the background after each edit. Old results stay, marked
 * as stale.
 */
public final class LiveResults {
  private static final int STEPS = 1000;
  private static final long QUIET_NANOS = 500_000_000;

  private record Evaluated(
      Optional<Findings> findings,
      List<Diagnostic> problems,
      Map<EObject, AssessedElement> assessed) {}

  private final Session session;
  private final Background background;
  private final Display display;
  private final ProgramConsent consent;
  private final Options options;
  private final Grace grace;
  private Optional<Findings> findings = Optional.empty();
  private Map<EObject, AssessedElement> assessed = Map.of();
  private List<Diagnostic> problems = List.of();
  private Map<EObject, List<Diagnostic>> problemsByObject = Map.of();
  private boolean fresh;
  private String failure = "";
  private String howFar = "";

  LiveResults(Session session, Display display) {
    this.session = session;
    this.display = display;
    background = new Background(display, "Evaluating", true);
    grace = new Grace(display, () -> session.tell(Session.Change.RESULTS));
    consent = new ProgramConsent(session.assessment());
    options = Options.defaults().keepingSamples().allowingPrograms(consent::allows);
  }

  /**
   * Evaluates. Files that have not changed are not read again, nor is an unchanged test-bed run
   * again.
   */
  public void start() {
    session.copies().forget();
    startUntold();
    session.tell(Session.Change.RESULTS);
  }

  /** Does the same for a caller who will tell the listeners, so that pages are redrawn once. */
  void startUntold() {
    if (fresh) {
      grace.begin();
    }
    fresh = false;
    howFar = "";
    failure = "";
    background.start(
        monitor -> session.copies().read(snapshot -> evaluate(snapshot, monitor)),
        evaluated -> {
          grace.end();
          problems =
              evaluated.problems.stream()
                  .filter(problem -> !isOnlyUnbegun(problem))
                  .sorted(Comparator.comparing(problem -> !problem.error()))
                  .toList();
          problemsByObject = problems.stream().collect(Collectors.groupingBy(Diagnostic::object));
          fresh = evaluated.findings.isPresent();
          if (fresh) {
            findings = evaluated.findings;
            assessed = evaluated.assessed;
          } else if (problems.isEmpty()) {
            // The study is empty again.
            findings = Optional.empty();
          }
          session.tell(Session.Change.RESULTS);
        },
        this::fail);
  }

  /**
   * An empty study lacks requirements and systems, which its page asks for without calling that an
   * error.
   */
  private boolean isOnlyUnbegun(Diagnostic problem) {
    Assessment model = session.assessment();
    return problem.object() == model
        && problem.field().isEmpty()
        && !FileOrigin.of(model).hasUnread()
        && model.getSystems().isEmpty()
        && ModelQueries.nodes(model).size() < 2;
  }

  /** Stops an evaluation that is under way. */
  public void stop() {
    if (background.isBusy()) {
      background.cancel();
      fail("Stopped.");
    }
  }

  private void fail(String message) {
    grace.end();
    failure = message;
    session.tell(Session.Change.RESULTS);
  }

  private void showProgress(IProgressMonitor monitor, String words) {
    if (isBusy() && !monitor.isCanceled()) {
      howFar = " " + words + ".";
      session.tell(Session.Change.PROGRESS);
    }
  }

  /** Returns which of the model's programs may run. */
  public ProgramConsent consent() {
    return consent;
  }

  private Evaluated evaluate(Session.Snapshot snapshot, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, STEPS);
    int[] reported = {0};
    TimeLeft timeLeft = new TimeLeft(System::nanoTime);
    long[] told = {System.nanoTime()};

    try {
      Findings found =
          Findings.of(
              Engine.create()
                  .evaluate(
                      snapshot.assessment(),
                      options.withProgress(
                          (scenario, done, total) -> {
                            String words =
                                done + " of " + total + " runs" + timeLeft.after(done, total);
                            progress.subTask(scenario + ": " + words);
                            if (System.nanoTime() - told[0] > QUIET_NANOS) {
                              told[0] = System.nanoTime();
                              display.asyncExec(() -> showProgress(monitor, words));
                            }
                            int step = (int) ((long) STEPS * done / total);
                            progress.worked(Math.max(0, step - reported[0]));
                            reported[0] = step;
                          })));
      return new Evaluated(
          Optional.of(found),
          original(found.provenance().diagnostics(), snapshot),
          byOriginal(found.model(), snapshot));
    } catch (ModelException e) {
      return new Evaluated(Optional.empty(), original(e.diagnostics(), snapshot), Map.of());
    }
  }

  private static Map<EObject, AssessedElement> byOriginal(
      AssessedModel model, Session.Snapshot snapshot) {
    Map<String, AssessedElement> byId = new HashMap<>();
    model.elements().forEach(element -> byId.put(element.id(), element));
    Map<EObject, AssessedElement> byOriginal = new HashMap<>();
    snapshot
        .copies()
        .forEach(
            (original, copy) -> {
              if (copy instanceof Element element && byId.containsKey(element.getId())) {
                byOriginal.put(original, byId.get(element.getId()));
              }
            });
    return byOriginal;
  }

  private static List<Diagnostic> original(List<Diagnostic> problems, Session.Snapshot snapshot) {
    Set<EObject> places = problems.stream().map(Diagnostic::object).collect(Collectors.toSet());
    Map<EObject, EObject> originals = new HashMap<>();
    snapshot
        .copies()
        .forEach(
            (original, copy) -> {
              if (places.contains(copy)) {
                originals.put(copy, original);
              }
            });
    return problems.stream()
        .map(
            problem ->
                new Diagnostic(
                    problem.error(),
                    originals.get(problem.object()),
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

  /** Returns whether its numbers are shown as fresh, which lasts a moment longer. */
  public boolean looksFresh() {
    return fresh || grace.lasts();
  }

  /** Returns whether an evaluation is under way. */
  public boolean isBusy() {
    return background.isBusy();
  }

  /** Returns those of one object, errors first. */
  public List<Diagnostic> problemsOf(EObject object) {
    return problemsByObject.getOrDefault(object, List.of());
  }

  /** Returns the problems that the latest evaluation found, errors first. */
  public List<Diagnostic> problems() {
    return problems;
  }

  /** Returns an element as the results know it, if they do. */
  public <T extends @NonNull AssessedElement> Optional<T> assessed(
      @Nullable EObject element, Class<T> type) {
    return element != null && assessed.containsKey(element)
        ? Optional.of(type.cast(assessed.get(element)))
        : Optional.empty();
  }

  /** Returns the view that is shown, once there are results. */
  public Optional<AssessedView> view() {
    return session
        .view()
        .flatMap(view -> assessed(view, AssessedView.class))
        .or(() -> findings.map(found -> found.model().leadingView()));
  }

  /** Returns a system's MOE for a node in the view that is shown; NaN if there is none. */
  public double moe(Node node, Candidate system) {
    return assessed(node, AssessedNode.class)
        .flatMap(
            goal ->
                assessed(system, AssessedSystem.class)
                    .map(
                        candidate ->
                            findings
                                .orElseThrow()
                                .overall()
                                .mean(candidate, view().orElseThrow(), goal)))
        .orElse(Double.NaN);
  }

  /** Returns that MOE as text; in brackets if it is stale. */
  public String text(Node node, Candidate system) {
    return text(node, system, false);
  }

  /** Returns it with its bounds, if they differ. */
  public String textWithBounds(Node node, Candidate system) {
    return text(node, system, true);
  }

  private String text(Node node, Candidate system, boolean withBounds) {
    return assessed(node, AssessedNode.class)
        .flatMap(
            goal ->
                assessed(system, AssessedSystem.class)
                    .map(
                        candidate -> {
                          Findings found = findings.orElseThrow();
                          AssessedView view = view().orElseThrow();
                          return new ResultSentences(found).cell(candidate, view, goal)
                              + (withBounds
                                  ? ResultSentences.inBrackets(
                                      found.overall(), candidate, view, goal)
                                  : "");
                        }))
        .map(text -> looksFresh() ? text : "(" + text + ")")
        .orElse("");
  }

  /** Says why the results are not fresh; empty if they are. */
  public String status() {
    String stale = findings.isPresent() ? " The numbers shown are out of date." : "";
    List<Diagnostic> errors = problems.stream().filter(Diagnostic::error).toList();
    if (fresh) {
      return "";
    }
    if (isBusy() || !failure.isEmpty()) {
      return (isBusy() ? "Evaluating…" + howFar : failure) + stale;
    }
    if (!errors.isEmpty()
        && errors.stream()
            .allMatch(error -> error.message().fixes().contains(new Fix.AllowPrograms()))) {
      return "Its programs are not allowed to run yet." + stale;
    }
    return errors.isEmpty()
        ? stale.strip()
        : Numbers.count(errors.size(), "error") + " to fix." + stale;
  }

  /** Returns the options of its evaluations, which keep the samples for others. */
  public Options options() {
    return options;
  }
}

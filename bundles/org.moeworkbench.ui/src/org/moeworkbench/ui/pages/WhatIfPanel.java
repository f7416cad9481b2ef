package org.moeworkbench.ui.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.ui.results.ReportExport;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Panel;
import org.moeworkbench.ui.widgets.SectionsView;

/**
 * Sensitivity, sweeps, balancing, allocation, robustness and the frontier. Each runs in the
 * background on a copy, so none changes the model.
 */
final class WhatIfPanel implements Panel {

  /** The most warnings or errors that are listed. */
  static final int MOST_LINES = 20;

  private static final long QUIET_NANOS = 250_000_000;

  /** The doubts in the weights that are offered, as {@code --weights} takes them and in words. */
  private static final List<Map.Entry<String, String>> DOUBTS =
      List.of(
          Map.entry("2", "may be half to double"),
          Map.entry("1.25", "may be 0.8 to 1.25 times"),
          Map.entry("5", "may be 0.2 to 5 times"),
          Map.entry("any", "may be anything"),
          Map.entry("fixed", "stay as they are"));

  private final Session session;
  private final Combo kinds;
  private final ElementChoice goal;
  private final ElementChoice scenario;
  private final Composite aimRow;
  private final Composite doubtRow;
  private final Combo doubts;
  private final Composite costRow;
  private final ElementChoice cost;
  private final ElementChoice system;
  private final Text target;
  private final List<RangeFields> ranges;
  private final Button run;
  private final Button export;
  private final Label status;
  private final SectionsView sections;
  private final Background background;
  private final Background listing;
  private Optional<WhatIf.Answer> answer = Optional.empty();
  private boolean stale;
  private boolean areParametersListed;

  WhatIfPanel(Composite parent, Session session) {
    this.session = session;
    Composite first = Controls.wrapping(parent);
    kinds = Controls.combo(RangeFields.labelled(first, "Question"), "question", index -> arrange());
    GridDataFactory.swtDefaults().hint(350, SWT.DEFAULT).applyTo(kinds);
    Controls.setChoices(kinds, Stream.of(WhatIf.Kind.values()).map(kind -> kind.title).toList(), 0);
    goal = new ElementChoice(RangeFields.labelled(first, "on"), "goal", "The top goal");
    scenario = new ElementChoice(RangeFields.labelled(first, "in"), "scenario", "All scenarios");
    ranges =
        List.of(
            new RangeFields(parent, session, "Vary", this::start),
            new RangeFields(parent, session, "And vary", this::start));
    aimRow = Controls.wrapping(parent);
    system = new ElementChoice(RangeFields.labelled(aimRow, "System"), "system", "The best");
    target = RangeFields.field(aimRow, "must reach an MOE of", "target", 80, this::start);
    target.setMessage("threshold");
    doubtRow = Controls.wrapping(parent);
    doubts = Controls.combo(RangeFields.labelled(doubtRow, "Weights"), "weights", index -> {});
    Controls.setChoices(doubts, DOUBTS.stream().map(Map.Entry::getValue).toList(), 0);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(doubts);
    costRow = Controls.wrapping(parent);
    cost = new ElementChoice(RangeFields.labelled(costRow, "Cost"), "cost", "Choose a variable");
    Composite last = Controls.row(parent, 3);
    run = Controls.button(last, "Work it out", this::startOrCancel);
    GridDataFactory.swtDefaults()
        .hint(run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(run);
    export =
        Controls.button(
            last,
            "Export with the report…",
            () ->
                ReportExport.ask(
                    session, answer.orElseThrow().present(), answer.orElseThrow().analysis()));
    status = Controls.named(Controls.wide(Controls.label(last, "")), "progress");
    sections = new SectionsView(parent);
    listing = Background.of(parent);
    background = new Background(parent.getDisplay(), "Working out what if", true);
    CommandStackListener edited =
        event -> {
          stale = true;
          showState("");
        };
    session.commands().addCommandStackListener(edited);
    parent.addDisposeListener(
        event -> {
          background.cancel();
          session.commands().removeCommandStackListener(edited);
        });
    arrange();
    showState("");
  }

  private WhatIf.Kind kind() {
    return WhatIf.Kind.values()[kinds.getSelectionIndex()];
  }

  private void arrange() {
    IntStream.range(0, ranges.size())
        .forEach(i -> Controls.setShown(ranges.get(i).control(), i < kind().ranges));
    Controls.setShown(aimRow, kind().hasTarget);
    Controls.setShown(doubtRow, kind() == WhatIf.Kind.ROBUSTNESS);
    Controls.setShown(costRow, kind() == WhatIf.Kind.FRONTIER);
    aimRow.getParent().layout();
    listParameters();
  }

  private void startOrCancel() {
    if (background.isBusy()) {
      background.cancel();
      showState("Stopped.");
    } else {
      start();
    }
  }

  private void start() {
    WhatIf question =
        new WhatIf(
            kind(),
            scenario.id(),
            session.view().map(Element::getId).orElse(null),
            goal.id(),
            system.id(),
            ranges.stream()
                .limit(kind().ranges)
                .flatMap(fields -> fields.range().stream())
                .toList(),
            target.getText(),
            DOUBTS.get(doubts.getSelectionIndex()).getKey(),
            cost.id());
    Display display = status.getDisplay();
    AtomicLong told = new AtomicLong(System.nanoTime());
    answer = Optional.empty();
    stale = false;
    sections.show(List.of());
    background.start(
        monitor -> {
          monitor.beginTask(question.kind().title, IProgressMonitor.UNKNOWN);
          WhatIf.Answer found =
              question.answer(
                  session.snapshot().assessment(),
                  session.results().options(),
                  done -> {
                    if (System.nanoTime() - told.get() > QUIET_NANOS) {
                      told.set(System.nanoTime());
                      display.asyncExec(
                          () -> {
                            if (background.isBusy() && !monitor.isCanceled()) {
                              Controls.setText(
                                  status, Numbers.count(done, "evaluation") + " so far…");
                            }
                          });
                    }
                  });
          return Map.entry(found, found.sections());
        },
        found -> {
          answer = Optional.of(found.getKey());
          sections.show(found.getValue());
          showState("");
        },
        message -> {
          sections.show(
              List.of(
                  new Section(
                      "No answer",
                      message.lines().limit(MOST_LINES).toList(),
                      List.of(),
                      List.of())));
          showState("");
        });
    showState("Working…");
  }

  private void showState(String words) {
    boolean outOfDate = stale && answer.isPresent();
    run.setText(background.isBusy() ? "Cancel" : "Work it out");
    export.setEnabled(answer.isPresent() && !stale);
    sections.setStale(outOfDate);
    Controls.setText(
        status, outOfDate ? "The model has changed, so this answer is out of date." : words);
  }

  @Override
  public void refresh(Session.Change change) {
    if (change == Session.Change.MODEL) {
      Assessment assessment = session.assessment();
      List<Node> nodes = ModelQueries.nodes(assessment);
      goal.offer(
          nodes.stream()
              .skip(1)
              .filter(node -> nodes.size() <= ElementChoice.MOST || node instanceof Goal));
      scenario.offer(assessment.getScenarios().stream());
      system.offer(assessment.getSystems().stream());
      cost.offer(
          assessment.getVariables().stream()
              .filter(
                  variable ->
                      Variables.kind(variable) == VariableKind.SCALAR
                          && variable.getMeasure() == Measure.NONE));
      areParametersListed = false;
      listParameters();
    }
  }

  /** A large model has very many numbers, so they are listed only for a question that needs one. */
  private void listParameters() {
    if (kind().ranges > 0 && !areParametersListed) {
      areParametersListed = true;
      listing.start(
          monitor -> ParameterChoice.byName(session.snapshot().assessment()),
          found -> ranges.forEach(fields -> fields.parameter().offer(found)),
          message -> Controls.setText(status, message));
    }
  }

  @Override
  public void focus() {
    kinds.setFocus();
  }
}

package org.moeworkbench.ui.results;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Clipboards;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Note;
import org.moeworkbench.ui.widgets.Panel;
import org.moeworkbench.ui.widgets.SectionsView;

/** The verdict, a ranking for each view, the caveats folded away, and then the report's charts. */
public final class ResultsPanel implements Panel {
  private static final int MOST_LISTED = 20;
  private final Session session;
  private final Composite bar;
  private final Combo scenarios;
  private final SectionsView sections;
  private final Background background;
  private final Set<String> unfolded = new HashSet<>();
  private List<Object> shownFor = List.of();
  private @Nullable Scenario scenario;

  /** Adds it to a page. */
  public ResultsPanel(Composite parent, Session session) {
    this.session = session;
    bar = Controls.wrapping(parent);
    Controls.label(bar, "Scenario");
    scenarios = Controls.combo(bar, "scenario", this::choose);
    sections = new SectionsView(parent);
    background = Background.of(parent);
  }

  private void choose(int index) {
    scenario = index == 0 ? null : session.assessment().getScenarios().get(index - 1);
    refresh(Session.Change.RESULTS);
  }

  @Override
  public void refresh(Session.Change change) {
    LiveResults results = session.results();
    List<Scenario> all = session.assessment().getScenarios();
    Controls.setChoices(
        scenarios,
        Stream.concat(Stream.of("All, by weight"), all.stream().map(Labels::text)).toList(),
        all.indexOf(scenario) + 1);
    if (bar.getVisible() != all.size() > 1) {
      Controls.setShown(bar, all.size() > 1);
      bar.getParent().layout();
    }
    Optional<AssessedView> view = results.view();
    Optional<AssessedScenario> chosen = results.assessed(scenario, AssessedScenario.class);
    List<Object> wanted =
        List.of(
            results.findings().map(System::identityHashCode),
            results.findings().isPresent() ? "" : List.of(results.problems(), results.isBusy()),
            view,
            chosen);
    if (!wanted.equals(shownFor)) {
      shownFor = wanted;
      results
          .findings()
          .ifPresentOrElse(
              findings ->
                  background.start(
                      monitor -> ResultsContent.of(findings, chosen, view.orElseThrow()),
                      this::show,
                      message ->
                          sections.show(
                              List.of(
                                  new Section(
                                      "No results", List.of(message), List.of(), List.of())))),
              this::showProblems);
    }
    veil();
  }

  private void veil() {
    sections.setStale(
        session.results().findings().isPresent()
            && (!session.results().isFresh() || background.isBusy()));
  }

  private void showProblems() {
    sections.show(
        body -> {
          Controls.heading(body, "No results yet").setFont(JFaceResources.getBannerFont());
          list(
              body,
              problems(true).isEmpty() && !session.results().isBusy()
                  ? List.of(
                      Note.help(
                          "Enter requirements and systems on the Study page, or compare"
                              + " recordings."))
                  : problems(true));
        },
        List.of());
  }

  private List<Note> problems(boolean errors) {
    return session.results().problems().stream()
        .filter(problem -> problem.error() == errors)
        .map(problem -> Note.of(session, problem, true))
        .toList();
  }

  private void show(ResultsContent content) {
    sections.show(
        body -> {
          VerdictBanner.add(body, content.verdict());
          Composite gallery = sections.gallery();
          ((GridData) gallery.getLayoutData()).verticalIndent = 10;
          content
              .rankings()
              .forEach(
                  ranking ->
                      new RankingBars(
                          SectionsView.figure(
                              gallery, ranking.title(), () -> Clipboards.copy(ranking.table())),
                          ranking));
          Controls.wide(
              Controls.label(
                  body,
                  "An MOE is the share of a system's outcomes that its users accept, from 0 to 1. "
                      + content.basis()));
          content
              .folds()
              .forEach(
                  (title, lines) -> fold(body, title, lines.stream().map(Note::help).toList()));
          fold(body, "Warnings", problems(false));
          Controls.link(body, "Export the report…", () -> ReportExport.ask(session));
        },
        content.sections());
    veil();
  }

  private void fold(Composite body, String title, List<Note> notes) {
    if (notes.isEmpty()) {
      return;
    }
    Link toggle = Controls.named(new Link(body, SWT.NONE), title);
    Composite lines = Controls.row(body, 1);
    ((GridData) lines.getLayoutData()).horizontalIndent = 16;
    list(lines, notes);
    Runnable update =
        () -> {
          toggle.setText(
              Controls.anchor(
                  (unfolded.contains(title) ? "▾ " : "▸ ") + title + " (" + notes.size() + ")", 0));
          Controls.setShown(lines, unfolded.contains(title));
        };
    update.run();
    toggle.addListener(
        SWT.Selection,
        event -> {
          if (!unfolded.remove(title)) {
            unfolded.add(title);
          }
          update.run();
          sections.arrange();
        });
  }

  private static void list(Composite parent, List<Note> notes) {
    notes.stream()
        .limit(MOST_LISTED)
        .forEach(
            note -> {
              Controls.wide(Controls.label(parent, "• " + note.text()));
              if (!note.offers().isEmpty()) {
                Composite links = Controls.wrapping(parent);
                note.offers().forEach(offer -> Controls.link(links, offer.label(), offer.action()));
              }
            });
    if (notes.size() > MOST_LISTED) {
      Controls.label(
          parent, "and " + (notes.size() - MOST_LISTED) + " more, which the exported results list");
    }
  }

  @Override
  public void focus() {
    sections.focus();
  }
}

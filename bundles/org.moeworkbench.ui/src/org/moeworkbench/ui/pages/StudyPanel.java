package org.moeworkbench.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.ui.grid.Grid;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.sheets.FunctionPreview;
import org.moeworkbench.ui.sheets.StudySheet;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Panel;
import org.moeworkbench.ui.widgets.Veil;

/** One page for a simple study: the verdict, the grid, and the chosen requirement's function. */
final class StudyPanel implements Panel {
  private final Session session;
  private final Label verdict;
  private final Veil veil;
  private final Label rule;
  private final Label usersLabel;
  private final Combo users;
  private final Grid grid;
  private final Background background;
  private List<Object> verdictFor = List.of();
  private @Nullable User chosenUser;

  StudyPanel(Composite parent, Session session) {
    this.session = session;
    Composite bar = Controls.row(parent, 4);
    Composite answer = Controls.row(bar, 1);
    verdict = Controls.named(Controls.wide(new Label(answer, SWT.NONE)), "verdict");
    verdict.setFont(Controls.bold());
    veil = new Veil(answer);
    rule = Controls.label(bar, "");
    rule.setToolTipText(
        "How the rows make the total. A geometric mean is 0 if any row is, so that no strength buys off a useless value. Change it on the Requirements page.");
    usersLabel = Controls.label(bar, "Functions of");
    GridDataFactory.swtDefaults().indent(16, 0).applyTo(usersLabel);
    users = Controls.combo(bar, "user", this::chooseUser);
    SashForm split = Controls.split(parent, SWT.VERTICAL);
    Composite above = Controls.grid(split, 1);
    grid =
        new Grid(above, new StudySheet(session, this::user, new FunctionPreview(split, session)));
    split.setWeights(58, 42);
    background = Background.of(verdict);
  }

  private void chooseUser(int index) {
    session.finishTyping();
    chosenUser = session.assessment().getUsers().get(index);
    grid.refresh();
  }

  private Optional<User> user() {
    User chosen = chosenUser;
    return chosen != null && session.holds(chosen)
        ? Optional.of(chosen)
        : session.assessment().getUsers().stream().findFirst();
  }

  @Override
  public void refresh(Session.Change change) {
    List<User> all = session.assessment().getUsers();
    Controls.setChoices(
        users, all.stream().map(Labels::text).toList(), user().map(all::indexOf).orElse(-1));
    if (users.getVisible() != all.size() > 1) {
      Stream.of(usersLabel, users).forEach(control -> Controls.setShown(control, all.size() > 1));
      users.requestLayout();
    }
    Goal top = session.assessment().getRoot();
    String totals = top == null ? "" : "Totals: " + top.getRule().getName();
    if (!totals.equals(rule.getText())) {
      Controls.setNotice(rule, totals);
    }
    grid.refresh(change);
    showVerdict();
  }

  private void showVerdict() {
    LiveResults results = session.results();
    Optional<AssessedView> view = results.view();
    List<Object> wanted =
        List.of(results.findings().map(System::identityHashCode), view, grid.end().row() > 1);
    if (!wanted.equals(verdictFor)) {
      verdictFor = wanted;
      results
          .findings()
          .ifPresentOrElse(
              findings ->
                  background.start(
                      monitor ->
                          firstLine(
                              findings.verdict(
                                  findings.overall(), view.orElseThrow(), findings.model().top())),
                      this::say,
                      this::say),
              () ->
                  say(
                      grid.end().row() > 1
                          ? ""
                          : "Type or paste the requirements down and the systems across."));
    }
    veil.setDrawn(results.findings().isPresent() && (!results.isFresh() || background.isBusy()));
  }

  private static String firstLine(Judgement judgement) {
    return judgement.headline()
        + (judgement.caveats().isEmpty()
            ? ""
            : " Results has " + Numbers.count(judgement.caveats().size(), "caveat") + ".");
  }

  private void say(String words) {
    Controls.setText(verdict, words);
    verdict.setToolTipText(verdict.getText());
    showVerdict();
  }

  @Override
  public boolean edits(FormWording.Place place) {
    EObject object = place.object();
    return object instanceof Acceptance acceptance
            && acceptance.getUser() != null
            && !FileOrigin.of(object).hasUnread()
        || place.field().isEmpty()
            && (object instanceof Candidate
                || object instanceof Node && object.eContainer() instanceof Goal);
  }

  @Override
  public void reveal(EObject object, String field) {
    if (object instanceof Acceptance acceptance) {
      choose(
          StudySheet.functionField(
              session, (Requirement) object.eContainer(), acceptance.getUser()));
    } else {
      grid.choose(object, object);
      grid.focus();
    }
  }

  @Override
  public void focus() {
    grid.focus();
  }

  @Override
  public boolean choose(Field field) {
    field.key().stream()
        .filter(User.class::isInstance)
        .map(User.class::cast)
        .findAny()
        .ifPresent(
            user -> {
              chosenUser = user;
              refresh(Session.Change.MODEL);
            });
    return grid.choose(field);
  }
}

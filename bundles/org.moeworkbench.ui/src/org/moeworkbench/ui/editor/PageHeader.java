package org.moeworkbench.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.model.View;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Drafts;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/**
 * The head of a page: its title, why its numbers may not be those of what it shows, and the choice
 * of view.
 */
final class PageHeader {
  private record Shape(int drafts, boolean wantsConsent, boolean hasViews) {}

  private final Session session;
  private final boolean hasView;
  private final Composite bar;
  private final Label status;
  private final Label viewLabel;
  private final Combo views;
  private final Link stop;
  private final Link allow;
  private final Link drafts;
  private @Nullable Shape shape;

  /**
   * @param showDraft turns the editor to a text that is not in the model
   */
  PageHeader(Composite parent, Pages page, Session session, Consumer<Drafts.Draft> showDraft) {
    this.session = session;
    hasView = page.hasView();
    bar = Controls.row(parent, 7);
    Controls.label(bar, page.title()).setFont(JFaceResources.getHeaderFont());
    drafts =
        Controls.named(
            Controls.link(
                bar, "", () -> session.drafts().all().stream().findFirst().ifPresent(showDraft)),
            "drafts");
    drafts.setToolTipText("They are left out of the results, and are not saved.");
    status = Controls.named(Controls.wide(new Label(bar, SWT.NONE)), "status");
    stop = Controls.link(bar, "Stop", session.results()::stop);
    allow =
        Controls.link(
            bar,
            "Allow programs…",
            () -> {
              session.finishTyping();
              if (session.results().consent().ask(bar.getShell())) {
                session.results().start();
              }
            });
    viewLabel = Controls.label(bar, "MOEs for");
    views =
        Controls.combo(
            bar,
            "view",
            index -> session.show(ModelQueries.views(session.assessment()).get(index)));
    // The page must not move when the choice of view comes or goes.
    ((GridData) bar.getLayoutData()).heightHint = views.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.swtDefaults().grab(false, true).hint(150, SWT.DEFAULT).applyTo(views);
    ((GridData) status.getLayoutData()).grabExcessVerticalSpace = true;
  }

  void refresh() {
    LiveResults results = session.results();
    List<View> all = ModelQueries.views(session.assessment());

    Controls.setText(status, results.looksFresh() ? "" : results.status());
    status.setToolTipText(status.getText());
    stop.setVisible(results.isBusy() && !results.looksFresh());
    Controls.setChoices(
        views,
        all.stream().map(Labels::text).toList(),
        IntStream.range(0, all.size())
            .filter(
                i ->
                    results.view().isPresent()
                        && results.assessed(all.get(i), AssessedView.class).equals(results.view()))
            .findFirst()
            .orElse(0));
    arrange(
        new Shape(
            session.drafts().all().size(),
            !results.consent().wanting().isEmpty(),
            hasView && all.size() > 1));
  }

  /** Laying the head out costs as much as a small evaluation, so it waits for a new shape. */
  private void arrange(Shape wanted) {
    if (!wanted.equals(shape)) {
      shape = wanted;
      drafts.setText(
          Controls.anchor(
              "⚠ "
                  + wanted.drafts
                  + (wanted.drafts == 1 ? " entry is" : " entries are")
                  + " not in the model",
              0));
      Controls.setShown(drafts, wanted.drafts > 0);
      Controls.setShown(allow, wanted.wantsConsent);
      Stream.of(viewLabel, views).forEach(control -> Controls.setShown(control, wanted.hasViews));
      bar.layout();
    }
  }
}

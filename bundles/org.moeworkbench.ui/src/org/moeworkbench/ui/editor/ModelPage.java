package org.moeworkbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.model.View;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.pages.Panel;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/**
 * A page of the editor: a header with the state of the results and the choice of view, above its
 * panel.
 */
final class ModelPage extends FormPage {
  private final Pages kind;
  private final Session session;
  private Optional<Panel> panel = Optional.empty();
  private Runnable header = () -> {};

  ModelPage(FormEditor editor, Pages kind, Session session) {
    super(editor, kind.name(), kind.title());
    this.kind = kind;
    this.session = session;
  }

  @Override
  @NonNullByDefault({})
  protected void createFormContent(IManagedForm form) {
    Composite body = form.getForm().getBody();
    // The panels scroll their own parts, so the form must not.
    body.setLayout(new FillLayout());
    Composite frame =
        new Composite(body, SWT.NONE) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            return new Point(200, 150);
          }
        };
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(frame);
    frame.setBackground(body.getBackground());
    frame.setBackgroundMode(SWT.INHERIT_DEFAULT);
    header = createHeader(Controls.row(frame, 5));
    panel = Optional.of(kind.create(frame, session));
    session.listen(
        frame,
        change -> {
          if (isActive() && change != Session.Change.TYPING) {
            refresh(change);
          }
        });
    refresh(Session.Change.MODEL);
  }

  private Runnable createHeader(Composite bar) {
    Controls.label(bar, kind.title()).setFont(JFaceResources.getHeaderFont());
    Label status = Controls.named(Controls.wide(Controls.label(bar, "")), "status");
    ((GridData) status.getLayoutData()).horizontalIndent = 12;
    Controls.label(bar, "MOEs for").setVisible(kind.hasView());
    Combo views =
        Controls.combo(
            bar,
            "view",
            index -> session.show(ModelQueries.views(session.assessment()).get(index)));
    views.setVisible(kind.hasView());
    LiveResults results = session.results();
    Button run =
        Controls.button(
            bar,
            "Evaluate",
            () -> (results.isBusy() ? (Runnable) results::stop : (Runnable) results::start).run());
    run.setToolTipText("Edits are evaluated at once. Use this (F5) after a data file has changed.");
    GridDataFactory.swtDefaults()
        .hint(run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(run);
    return () -> {
      List<View> all = ModelQueries.views(session.assessment());
      Controls.setText(status, results.status());
      Controls.setChoices(
          views,
          all.stream().map(Labels::text).toList(),
          IntStream.range(0, all.size())
              .filter(
                  i ->
                      results.view().isPresent()
                          && results
                              .assessed(all.get(i), AssessedView.class)
                              .equals(results.view()))
              .findFirst()
              .orElse(0));
      run.setText(results.isBusy() ? "Stop" : "Evaluate");
    };
  }

  private void refresh(Session.Change change) {
    if (change != Session.Change.SELECTION) {
      header.run();
    }
    panel.ifPresent(present -> present.refresh(change));
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active) {
      refresh(Session.Change.MODEL);
      // The page is not yet in sight, and so cannot take the focus.
      getPartControl()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!getPartControl().isDisposed()
                    && isActive()
                    && getEditor().getSite().getPage().getActivePart() == getEditor()) {
                  setFocus();
                }
              });
    }
  }

  @Override
  public void setFocus() {
    panel.ifPresent(Panel::focus);
  }

  void reveal(EObject object, String field) {
    panel.ifPresent(present -> present.reveal(object, field));
  }
}

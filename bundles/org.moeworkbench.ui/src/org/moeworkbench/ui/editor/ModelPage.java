package org.moeworkbench.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.NoteBar;
import org.moeworkbench.ui.widgets.Panel;

/** A page of the editor: its panel, between a header and a bar of notes. */
final class ModelPage extends FormPage {
  private final Pages kind;
  private final Session session;
  private Optional<Panel> panel = Optional.empty();
  private Optional<NoteBar> notes = Optional.empty();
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
    header =
        new PageHeader(frame, kind, session, new Navigation((MoeEditor) getEditor())::showDraft)
            ::refresh;
    Composite content = Controls.grid(frame, 1);
    notes = Optional.of(new NoteBar(frame, session));
    panel = Optional.of(kind.create(content, session));
    session.listen(
        frame,
        change -> {
          if (isActive() && change == Session.Change.PROGRESS) {
            header.run();
          } else if (isActive() && change != Session.Change.TYPING) {
            refresh(change);
          }
        });
    refresh(Session.Change.MODEL);
  }

  private void refresh(Session.Change change) {
    if (change != Session.Change.SELECTION) {
      header.run();
    }
    panel.ifPresent(present -> present.refresh(change));
    notes.ifPresent(NoteBar::refresh);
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

  boolean edits(FormWording.Place place) {
    return panel.filter(present -> present.edits(place)).isPresent();
  }

  void reveal(FormWording.Place place) {
    panel
        .filter(present -> !getPartControl().isDisposed())
        .ifPresent(present -> present.reveal(place.object(), place.field()));
  }

  /** Chooses the cell that holds a field, and returns whether one of its grids has it. */
  boolean choose(Field field) {
    return panel.filter(present -> present.choose(field)).isPresent();
  }

  void takeFirstOffer() {
    notes.ifPresent(NoteBar::takeFirstOffer);
  }
}

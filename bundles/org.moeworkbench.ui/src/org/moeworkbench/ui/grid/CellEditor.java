package org.moeworkbench.ui.grid;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.math.notation.NotationForm;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.NotationAssist;

/** The text that lies over a cell while it is typed into. */
final class CellEditor {
  /** What the editor asks of its grid. */
  interface Owner {
    void enter(String text);

    /** Is told of a key that ends the typing, after the text has been entered. */
    void press(Event key);

    void paste(String block);

    void typed();
  }

  private final Session session;
  private final Canvas canvas;
  private final Owner owner;
  private final Text text;
  private final NotationAssist assist;
  private final Runnable finisher = this::finish;
  private List<NotationForm> forms = List.of();
  private boolean isOpen;
  private boolean isUntyped;

  /** Whether Left and Right move the caret, as after F2, and not to the next cell. */
  private boolean keepsArrows;

  CellEditor(Session session, Canvas canvas, Owner owner) {
    this.session = session;
    this.canvas = canvas;
    this.owner = owner;
    text = Controls.named(new Text(canvas, SWT.SINGLE), "cell");
    text.setVisible(false);
    // These come before the content assist's listeners, which close its list.
    text.addListener(SWT.Traverse, event -> event.doit = Grid.leavesGrid(event));
    text.addListener(SWT.KeyDown, this::press);
    assist = new NotationAssist(text, () -> forms);
    assist.addContentProposalListener((IContentProposalListener) proposal -> keepsArrows = true);
    text.addListener(SWT.MouseDown, event -> keepsArrows = true);
    text.addListener(SWT.Verify, this::catchBlock);
    text.addListener(
        SWT.Modify,
        event -> {
          isUntyped = false;
          if (isOpen) {
            owner.typed();
          }
        });
    text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(this::finishIfLeft));
    text.addListener(SWT.Dispose, event -> session.setTyping(finisher, false));
  }

  /** Returns what has been typed; nothing while it is closed. */
  Optional<String> typed() {
    return isOpen ? Optional.of(text.getText()) : Optional.empty();
  }

  void open(Rectangle cell, String start, boolean amends, List<NotationForm> offered) {
    forms = offered;
    keepsArrows = amends;
    text.setText(start);
    isUntyped = false;
    isOpen = true;
    place(cell);
    text.setVisible(true);
    text.setFocus();
    text.setSelection(start.length());
    session.setTyping(finisher, true);
    owner.typed();
  }

  /** Lays it over a cell, and on to the right as far as its text needs. */
  void place(Rectangle cell) {
    int needed = Controls.textSize(text, text.getText()).x + 4 * Viewport.PADDING;
    text.setBounds(
        cell.x + 2,
        cell.y + 2,
        Math.max(cell.width - 4, Math.min(needed, canvas.getClientArea().width - cell.x - 4)),
        cell.height - 4);
  }

  /** Lists the forms. Until one is taken or a key is typed, the cell keeps its value. */
  void listFormsUntyped() {
    isUntyped = true;
    assist.open();
  }

  /** Enters the text, if it is open. */
  void finish() {
    typed()
        .ifPresent(
            entered -> {
              cancel();
              if (!isUntyped) {
                owner.enter(entered);
              }
            });
  }

  /** Drops the text. */
  void cancel() {
    isOpen = false;
    if (text.isFocusControl()) {
      canvas.forceFocus();
    }
    text.setVisible(false);
    session.setTyping(finisher, false);
    owner.typed();
  }

  /** Typing goes on after a look at another window, or a click in the list of forms. */
  private void finishIfLeft() {
    Control focus = text.isDisposed() ? null : text.getDisplay().getFocusControl();
    if (focus != null && focus != text && focus.getShell() == text.getShell()) {
      finish();
    }
  }

  private void press(Event event) {
    if (assist.isProposalPopupOpen()) {
      return;
    }
    boolean movesOn =
        switch (event.keyCode) {
          case SWT.TAB,
              SWT.CR,
              SWT.KEYPAD_CR,
              SWT.ARROW_UP,
              SWT.ARROW_DOWN,
              SWT.PAGE_UP,
              SWT.PAGE_DOWN ->
              true;
          case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> !keepsArrows && event.stateMask == 0;
          default -> false;
        };
    if (event.keyCode == SWT.ESC) {
      event.doit = false;
      cancel();
    } else if (movesOn) {
      finish();
      owner.press(event);
    } else if (event.keyCode == SWT.F2) {
      keepsArrows = !keepsArrows;
    }
  }

  /** A block that is pasted while a cell is open is meant for the grid. */
  private void catchBlock(Event event) {
    String inserted = event.text.replaceFirst("\\R\\z", "");
    if (isOpen && inserted.matches("(?s).*[\\t\\r\\n].*")) {
      event.doit = false;
      text.getDisplay()
          .asyncExec(
              () -> {
                if (!text.isDisposed()) {
                  cancel();
                  owner.paste(inserted);
                }
              });
    } else {
      event.text = inserted;
    }
  }

  void focus() {
    text.setFocus();
  }
}

package org.moeworkbench.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;

/**
 * A text that enters the model on Enter, on leaving it, and on saving. Escape drops what was typed,
 * or else text that was refused.
 */
final class TextField {
  private final Session session;
  private final Text text;
  private final Field field;
  private final Runnable finisher = this::finish;
  private Optional<NotationAssist> assist = Optional.empty();
  private boolean typing;
  private boolean showing;

  TextField(Session session, Text text, Field field) {
    this.session = session;
    this.text = text;
    this.field = field;
    text.addListener(SWT.Modify, event -> setTyping(!showing));
    text.addListener(SWT.DefaultSelection, event -> finish());
    text.addListener(
        SWT.FocusOut,
        event -> {
          if (!isAssisted()) {
            finish();
          }
        });
    text.addListener(SWT.Dispose, event -> setTyping(false));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC && !isAssisted()) {
            escape();
          }
        });
    if (!field.forms().isEmpty()) {
      assist = Optional.of(new NotationAssist(text, field::forms));
      text.setMessage("Ctrl+Space lists the forms");
    }
  }

  private boolean isAssisted() {
    return assist.filter(NotationAssist::isProposalPopupOpen).isPresent();
  }

  private void setTyping(boolean now) {
    typing = now;
    session.setTyping(finisher, now);
  }

  /** Shows the model's value or its draft, unless the user is typing. */
  void refresh() {
    String wanted = session.drafts().shown(field);
    if (!typing && !text.isDisposed() && !text.getText().equals(wanted)) {
      showing = true;
      text.setText(wanted);
      showing = false;
    }
  }

  private void escape() {
    if (typing) {
      setTyping(false);
    } else {
      session.edit("Drop the entry", () -> session.drafts().drop(field));
    }
    refresh();
    if (!text.isDisposed()) {
      text.selectAll();
    }
  }

  private void finish() {
    if (typing) {
      setTyping(false);
      session.enter(field, text.getText());
      refresh();
    }
  }
}

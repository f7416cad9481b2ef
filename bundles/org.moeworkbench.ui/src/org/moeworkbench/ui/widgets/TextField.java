package org.moeworkbench.ui.widgets;

import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.ui.session.Session;

/**
 * A text that enters the model on Enter, on leaving it, and on saving. Text that is refused stays,
 * with the reason; Escape drops it.
 */
public final class TextField {
  private final Session session;
  private final Text text;
  private final Supplier<String> value;
  private final Consumer<String> setter;
  private final Consumer<String> refused;
  private final BooleanSupplier finisher = this::finish;
  private boolean typing;
  private boolean showing;

  /**
   * @param setter makes the edit, or throws an {@link InputException}
   * @param refused is told why text was refused, and with "" that it no longer is
   */
  public TextField(
      Session session,
      Text text,
      Supplier<String> value,
      Consumer<String> setter,
      Consumer<String> refused) {
    this.session = session;
    this.text = text;
    this.value = value;
    this.setter = setter;
    this.refused = refused;
    text.addListener(SWT.Modify, event -> setTyping(!showing));
    text.addListener(SWT.DefaultSelection, event -> finish());
    text.addListener(SWT.FocusOut, event -> finish());
    text.addListener(SWT.Dispose, event -> setTyping(false));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && event.doit) {
            revert();
          } else if (event.detail == SWT.TRAVERSE_TAB_NEXT
              || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
          }
        });
  }

  private void setTyping(boolean now) {
    typing = now;
    session.setTyping(finisher, now);
  }

  /** Returns whether it holds text that is not in the model. */
  public boolean isTyping() {
    return typing;
  }

  /** Shows the model's value, unless the user is typing. */
  public void refresh() {
    if (!typing && !text.getText().equals(value.get())) {
      showing = true;
      text.setText(value.get());
      showing = false;
    }
  }

  /** Drops what was typed. */
  public void revert() {
    setTyping(false);
    refused.accept("");
    refresh();
  }

  private boolean finish() {
    if (!typing) {
      return true;
    }
    String typed = text.getText();
    try {
      setTyping(false);
      if (!typed.equals(value.get())) {
        setter.accept(typed);
      }
      if (!text.isDisposed()) {
        revert();
      }
      return true;
    } catch (InputException e) {
      setTyping(true);
      refused.accept(FormWording.text(e));
      return false;
    }
  }

  /** Offers forms of the notation while a name is typed, and on Ctrl+Space. */
  public void assist(Collection<String> forms) {
    ContentProposalAdapter adapter =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            (contents, position) -> {
              String start =
                  Names.fold(
                      contents.substring(0, position).replaceFirst("(?s).*?(\\p{L}*)$", "$1"));
              return forms.stream()
                  .filter(form -> Names.fold(form).startsWith(start))
                  .map(
                      form -> {
                        String rest = form.substring(start.length(), form.indexOf('(') + 1) + ")";
                        return new ContentProposal(rest, form, null, rest.length() - 1);
                      })
                  .toArray(IContentProposal[]::new);
            },
            org.eclipse.jface.bindings.keys.KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
            null);
    adapter.setPopupSize(new Point(380, 220));
    text.setMessage("Ctrl+Space lists the forms");
  }
}

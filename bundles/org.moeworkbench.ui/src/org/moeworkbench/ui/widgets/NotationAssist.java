package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.math.notation.NotationForm;
import org.moeworkbench.math.text.Names;

/**
 * Content assist for the notation: Ctrl+Space lists the forms that fit what has been typed, each
 * with what it means.
 */
public final class NotationAssist extends ContentProposalAdapter {
  /** Installs it on a text. */
  public NotationAssist(Text text, Supplier<List<NotationForm>> forms) {
    super(
        text,
        new TextContentAdapter(),
        (contents, position) -> proposals(forms.get(), contents.substring(0, position)),
        KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
        null);
    setPopupSize(new Point(400, 260));
  }

  private static IContentProposal[] proposals(List<NotationForm> forms, String before) {
    String start = Names.fold(before.replaceFirst("(?s).*?([\\p{L}<>]*)$", "$1"));
    return forms.stream()
        .filter(form -> Names.fold(form.opening()).startsWith(start))
        .map(
            form -> {
              String rest = form.opening().substring(start.length());
              return new ContentProposal(
                  rest + form.closing(), form.usage(), form.meaning(), rest.length());
            })
        .toArray(IContentProposal[]::new);
  }

  /** Lists the forms now. */
  public void open() {
    openProposalPopup();
  }
}

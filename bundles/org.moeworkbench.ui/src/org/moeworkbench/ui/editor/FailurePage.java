package org.moeworkbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.moeworkbench.ui.widgets.Controls;

/** Says why a file did not load. */
final class FailurePage extends FormPage {
  private final String reason;

  FailurePage(FormEditor editor, String reason) {
    super(editor, "failure", "Not loaded");
    this.reason = reason;
  }

  @Override
  @NonNullByDefault({})
  protected void createFormContent(IManagedForm form) {
    form.getForm().setText("This file cannot be opened");
    Composite body = form.getForm().getBody();
    GridLayoutFactory.swtDefaults().margins(12, 12).spacing(0, 12).applyTo(body);
    Controls.named(
        Controls.wide(form.getToolkit().createText(body, reason, SWT.READ_ONLY | SWT.WRAP)),
        "reason");
    Controls.wide(
        form.getToolkit()
            .createLabel(
                body,
                "The file is left as it is. Fix it in a text editor; it opens here as soon as it"
                    + " can be read.",
                SWT.WRAP));
  }
}

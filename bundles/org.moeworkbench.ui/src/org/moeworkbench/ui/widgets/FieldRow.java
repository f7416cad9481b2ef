package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;

/**
 * One row of a form: a label, a control, and beside it the sign of a problem, which takes no room
 * of its own.
 */
final class FieldRow {
  private static final int ROOM_FOR_SIGN = 6;
  private final Session session;
  private final Label label;
  private final Control control;
  private final Control cell;
  private final ControlDecoration sign;
  private final Field field;
  private final String help;
  private final Supplier<Stream<Diagnostic>> problems;
  private Optional<List<Object>> signed = Optional.empty();

  FieldRow(
      Session session,
      Label label,
      Control control,
      Field field,
      String help,
      Supplier<Stream<Diagnostic>> problems) {
    this.session = session;
    this.label = label;
    this.control = control;
    this.field = field;
    this.help = help;
    this.problems = problems;
    cell = control.getParent() == label.getParent() ? control : control.getParent();
    if (cell.getLayoutData() == null) {
      cell.setLayoutData(new GridData());
    }
    ((GridData) cell.getLayoutData()).horizontalIndent = ROOM_FOR_SIGN;
    sign = new ControlDecoration(cell, SWT.LEFT | SWT.TOP, label.getParent());
    sign.hide();
    control.setToolTipText(help);
    control.addListener(
        SWT.FocusIn,
        event -> NoteBar.speakOf(control, () -> trouble().or(() -> Optional.of(Note.help(help)))));
  }

  Control control() {
    return control;
  }

  private Optional<Note> trouble() {
    return session
        .drafts()
        .of(field)
        .map(draft -> Note.of(session, draft))
        .or(() -> problems.get().findFirst().map(problem -> Note.of(session, problem, false)));
  }

  /** Shows or hides the row, and its sign. A row is not taken from under the user's hands. */
  void refresh(boolean applies) {
    Optional<Note> trouble = trouble();
    boolean shown = applies || trouble.isPresent() || control.isFocusControl();
    Controls.setShown(label, shown);
    Controls.setShown(cell, shown);
    if (!signed.equals(trouble.map(note -> List.<Object>of(note.level(), note.text())))) {
      signed = trouble.map(note -> List.<Object>of(note.level(), note.text()));
      showSign(trouble);
    }
  }

  /** Any change to a sign has the whole window painted at once. */
  private void showSign(Optional<Note> trouble) {
    sign.setDescriptionText(trouble.map(Note::text).orElse(help));
    sign.setImage(
        trouble
            .map(
                note ->
                    FieldDecorationRegistry.getDefault()
                        .getFieldDecoration(
                            note.level() == Note.Level.ERROR
                                ? FieldDecorationRegistry.DEC_ERROR
                                : FieldDecorationRegistry.DEC_WARNING))
            .map(FieldDecoration::getImage)
            .orElse(null));
    if (trouble.isPresent()) {
      sign.show();
    } else {
      sign.hide();
    }
  }
}

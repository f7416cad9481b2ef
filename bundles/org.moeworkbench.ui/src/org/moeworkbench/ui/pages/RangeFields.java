package org.moeworkbench.ui.pages;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.analysis.VariedParameter;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/**
 * The fields for one number to vary: which it is, the ends of its range, and the number of steps.
 */
final class RangeFields {
  private final Composite row;
  private final ParameterChoice parameter;
  private final Text from;
  private final Text to;
  private final Text steps;

  /**
   * @param name tells these fields from another row's
   * @param run is called on Enter
   */
  RangeFields(Composite parent, Session session, String name, Runnable run) {
    row = Controls.wrapping(parent);
    parameter =
        new ParameterChoice(
            field(row, name, name, 310, () -> {}), chosen -> suggest(session.assessment(), chosen));
    from = field(row, "from", name + " from", 80, run);
    to = field(row, "to", name + " to", 80, run);
    steps = field(row, "steps", name + " steps", 60, run);
    steps.setMessage("usual");
  }

  /** Adds a label and a field that stay together, in which Enter does something. */
  static Text field(Composite row, String label, String name, int width, Runnable run) {
    Text text = Controls.named(new Text(labelled(row, label), SWT.BORDER), name);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> run.run());
    return text;
  }

  /**
   * Adds a label to a wrapping row, and returns the parent of the control that stays beside it. The
   * rows' first labels are of one width.
   */
  static Composite labelled(Composite row, String label) {
    Composite pair = Controls.grid(row, 2);
    GridDataFactory.swtDefaults()
        .hint(
            row.getChildren().length == 1 ? Controls.textSize(pair, "Question ").x : SWT.DEFAULT,
            SWT.DEFAULT)
        .applyTo(Controls.label(pair, label));
    return pair;
  }

  /** Fills in a range from half the chosen number to double. */
  private void suggest(Assessment assessment, VariedParameter chosen) {
    double present = Double.isNaN(chosen.present()) ? 0 : chosen.present();
    String most = Metamodel.get(Setting.find(assessment, chosen.path()).field(), "max");
    from.setText(chosen.show(chosen.isWhole() ? Math.ceil(present / 2) : present / 2));
    to.setText(
        chosen.show(
            Math.min(
                present == 0 ? 1 : 2 * present,
                most == null ? Double.MAX_VALUE : Numbers.parse(most))));
  }

  Composite control() {
    return row;
  }

  ParameterChoice parameter() {
    return parameter;
  }

  /** Returns the range as {@code --vary} takes it; nothing if no number is chosen. */
  Optional<String> range() {
    return Optional.of(parameter.path())
        .filter(path -> !path.isEmpty())
        .map(
            path ->
                path
                    + "="
                    + from.getText().strip()
                    + ".."
                    + to.getText().strip()
                    + (steps.getText().isBlank() ? "" : ":" + steps.getText().strip()));
  }
}

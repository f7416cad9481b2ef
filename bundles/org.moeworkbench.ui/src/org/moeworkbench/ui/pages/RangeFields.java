package org.moeworkbench.ui.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.analysis.VariedParameter;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/** The fields for one number to vary: its path, the ends of its range, and the number of steps. */
final class RangeFields {
  private final Composite row;
  private final Combo path;
  private final Text from;
  private final Text to;
  private final Text steps;

  /**
   * @param name tells these fields from another row's
   * @param run is called on Enter
   */
  RangeFields(Composite parent, Session session, String name, Runnable run) {
    row = Controls.row(parent, 8);
    GridDataFactory.swtDefaults()
        .hint(WhatIfPanel.LABEL_WIDTH, SWT.DEFAULT)
        .applyTo(Controls.label(row, name));
    path = Controls.named(Controls.wide(new Combo(row, SWT.DROP_DOWN)), name);
    path.setToolTipText(
        "Choose a number of the model, or type its path, such as sensor1.bearingSd or"
            + " position.user1.s");
    path.addListener(SWT.MouseWheel, event -> event.doit = false);
    from = field(row, "from", name + " from", run);
    to = field(row, "to", name + " to", run);
    steps = field(row, "steps", name + " steps", run);
    steps.setMessage("usual");
    path.addListener(SWT.Selection, event -> suggest(session.assessment()));
  }

  /** Adds a label and a short field, in which Enter does something. */
  static Text field(Composite row, String label, String name, Runnable run) {
    Controls.label(row, label);
    Text text = Controls.named(new Text(row, SWT.BORDER), name);
    GridDataFactory.swtDefaults().hint(95, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> run.run());
    return text;
  }

  /** Fills in a range from half the chosen number to double. */
  private void suggest(Assessment assessment) {
    VariedParameter.all(assessment)
        .filter(parameter -> parameter.path().equals(path.getText()))
        .findFirst()
        .ifPresent(
            parameter -> {
              double present = Double.isNaN(parameter.present()) ? 0 : parameter.present();
              String most =
                  Metamodel.get(Setting.find(assessment, parameter.path()).field(), "max");
              from.setText(
                  parameter.show(parameter.isWhole() ? Math.ceil(present / 2) : present / 2));
              to.setText(
                  parameter.show(
                      Math.min(
                          present == 0 ? 1 : 2 * present,
                          most == null ? Double.MAX_VALUE : Numbers.parse(most))));
            });
  }

  Composite control() {
    return row;
  }

  /** Offers paths, and keeps what has been typed. */
  void offer(List<String> paths) {
    if (!List.of(path.getItems()).equals(paths)) {
      String typed = path.getText();
      path.setItems(paths.toArray(new String[0]));
      path.setText(typed);
    }
  }

  /** Returns the range as {@code --vary} takes it; nothing if no path is given. */
  Optional<String> range() {
    return path.getText().isBlank()
        ? Optional.empty()
        : Optional.of(
            path.getText().strip()
                + "="
                + from.getText().strip()
                + ".."
                + to.getText().strip()
                + (steps.getText().isBlank() ? "" : ":" + steps.getText().strip()));
  }
}

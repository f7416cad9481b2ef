package org.moeworkbench.ui.pages;

import java.util.List;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.MasterDetails;

/** The variables. */
final class VariablesPanel extends TreePanel {
  private final MasterDetails master;

  VariablesPanel(Composite parent, Session session) {
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    master =
        new MasterDetails(
            split,
            split,
            session,
            row -> row == session ? session.assessment().getVariables() : List.of(),
            List.of(MoePackage.Literals.VARIABLE),
            1,
            "A variable is a measure of performance, such as a position error or a price. Add one,"
                + " or select one to edit it.");
    split.setWeights(60, 40);
    column(master.tree(), "Variable", 240, master.tree().labels());
    column(
        master.tree(),
        "Unit",
        90,
        ColumnLabelProvider.createTextProvider(
            row -> FieldValues.text((Variable) row, MoePackage.Literals.VARIABLE__UNIT)));
    column(
        master.tree(),
        "Kind",
        80,
        ColumnLabelProvider.createTextProvider(row -> Variables.kind((Variable) row).getName()));
    column(
        master.tree(),
        "Comes from",
        160,
        ColumnLabelProvider.createTextProvider(
            row ->
                ((Variable) row).getFormula() != null
                    ? "= " + ((Variable) row).getFormula()
                    : ((Variable) row).getMeasure() == Measure.NONE
                        ? "stated values"
                        : ((Variable) row).getMeasure().getName()));
  }

  @Override
  MasterDetails master() {
    return master;
  }
}

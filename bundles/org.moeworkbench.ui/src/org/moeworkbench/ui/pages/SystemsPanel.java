package org.moeworkbench.ui.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.MasterDetails;

/** The candidate systems and their facts. */
final class SystemsPanel extends TreePanel {
  private final MasterDetails master;
  private final ValueGrid facts;

  SystemsPanel(Composite parent, Session session) {
    SashForm rows = Controls.split(parent, SWT.VERTICAL);
    SashForm split = Controls.split(rows, SWT.HORIZONTAL);
    master =
        new MasterDetails(
            split,
            split,
            session,
            row -> row == session ? session.assessment().getSystems() : ((EObject) row).eContents(),
            List.of(
                MoePackage.Literals.CANDIDATE,
                MoePackage.Literals.FACT,
                MoePackage.Literals.SYSTEM_PARAMETER),
            1,
            "Add the systems that are to be compared, or select one to edit it.");
    facts = new ValueGrid(rows, session, null);
    rows.setWeights(60, 40);
    master.tree().expand();
  }

  @Override
  MasterDetails master() {
    return master;
  }

  @Override
  public void refresh(Session.Change change) {
    super.refresh(change);
    if (change == Session.Change.MODEL) {
      facts.refresh(variable -> variable.getMeasure() == Measure.NONE);
    }
  }
}

package org.moeworkbench.ui.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.ui.grid.Grid;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.sheets.ValueSheet;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.MasterDetails;

/** The candidate systems and their facts. */
final class SystemsPanel extends TreePanel {
  private final MasterDetails master;
  private final Grid facts;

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
    Composite below = Controls.grid(rows, 1);
    Controls.heading(below, "Facts, which hold in every scenario");
    facts = new Grid(below, new ValueSheet(session, null));
    Controls.share(rows, 55, 68);
    master.tree().expand();
  }

  @Override
  MasterDetails master() {
    return master;
  }

  @Override
  public void refresh(Session.Change change) {
    super.refresh(change);
    facts.refresh(change);
  }

  @Override
  public boolean choose(Field field) {
    return facts.choose(field);
  }
}

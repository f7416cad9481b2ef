package org.moeworkbench.ui.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.grid.Grid;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.sheets.FunctionPreview;
import org.moeworkbench.ui.sheets.FunctionSheet;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.MasterDetails;

/**
 * The matrix of requirements by users, with the chosen function drawn as it is typed; and the users
 * and groups.
 */
final class UsersPanel extends TreePanel {

  private final MasterDetails master;
  private final Grid grid;

  UsersPanel(Composite parent, Session session) {

    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    SashForm left = Controls.split(split, SWT.VERTICAL);
    Composite above = Controls.grid(left, 1);
    FunctionPreview preview = new FunctionPreview(left, session);
    grid = new Grid(above, new FunctionSheet(session, preview));
    left.setWeights(48, 52);
    SashForm right = Controls.split(split, SWT.VERTICAL);
    master =
        new MasterDetails(
            right,
            right,
            session,
            row ->
                row == session
                    ? ModelQueries.views(session.assessment())
                    : ((EObject) row).eContents(),
            List.of(
                MoePackage.Literals.USER,
                MoePackage.Literals.USER_GROUP,
                MoePackage.Literals.MEMBER),
            1,
            "Select a user, a group or a member to edit it. A group combines its members'"
                + " functions.");
    Controls.share(split, 68, 56);
    master.tree().expand();
  }

  @Override
  MasterDetails master() {
    return master;
  }

  @Override
  public void refresh(Session.Change change) {
    super.refresh(change);
    grid.refresh(change);
  }

  @Override
  public void focus() {
    grid.focus();
  }

  @Override
  public boolean choose(Field field) {
    return grid.choose(field);
  }
}

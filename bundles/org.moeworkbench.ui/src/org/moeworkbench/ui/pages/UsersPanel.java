package org.moeworkbench.ui.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Grid;
import org.moeworkbench.ui.widgets.MasterDetails;

/**
 * The matrix of requirements by users, with the chosen function drawn as it is typed; and the users
 * and groups.
 */
final class UsersPanel extends TreePanel {
  private final Session session;
  private final MasterDetails master;
  private final Grid<@NonNull Requirement, @NonNull User> grid;

  UsersPanel(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    SashForm left = Controls.split(split, SWT.VERTICAL);
    Composite above = Controls.grid(left, 1);
    FunctionPreview preview = new FunctionPreview(left, session);
    grid =
        new Grid<>(
            above,
            session,
            "Requirement",
            FunctionNotation.FORMS.values(),
            new Grid.Content<@NonNull Requirement, @NonNull User>() {
              @Override
              @NonNullByDefault({})
              public @NonNull String text(Requirement row, User user) {
                return ModelQueries.acceptance(row, user).map(Acceptance::getFunction).orElse("");
              }

              @Override
              @NonNullByDefault({})
              public void set(Requirement row, User user, String text) {
                Edits.setFunction(row, user, text);
              }

              @Override
              @NonNullByDefault({})
              public void chosen(Requirement row, User user, String text) {
                preview.show(row, user, text);
              }
            });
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
    split.setWeights(68, 32);
    master.tree().expand();
  }

  @Override
  MasterDetails master() {
    return master;
  }

  @Override
  public void refresh(Session.Change change) {
    super.refresh(change);
    if (change != Session.Change.SELECTION) {
      grid.show(
          ModelQueries.nodes(session.assessment()).stream()
              .filter(Requirement.class::isInstance)
              .map(Requirement.class::cast)
              .toList(),
          session.assessment().getUsers());
    }
  }

  @Override
  public void focus() {
    session.selection().forEach(grid::chooseRow);
    grid.focusTable();
  }
}

package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.session.Session;

/** A tree with buttons to add and delete, and the selected object's details. */
public final class MasterDetails {
  private final Session session;
  private final ObjectTree tree;
  private final DetailsForm details;
  private final String hint;

  /**
   * Puts the tree into one parent and the details into another.
   *
   * @param types the classes that can be added; those that are buttons come first
   * @param buttons how many of them are buttons; the rest are under one more
   */
  public MasterDetails(
      Composite treeParent,
      Composite detailsParent,
      Session session,
      Function<Object, List<? extends EObject>> children,
      List<EClass> types,
      int buttons,
      String hint) {
    this.session = session;
    this.hint = hint;
    Composite master = Controls.grid(treeParent, 1);
    Composite bar = Controls.wrapping(master);
    tree = new ObjectTree(master, SWT.BORDER, session, children);
    Controls.named(tree.viewer().getTree(), "tree");
    details = new DetailsForm(detailsParent, session);
    ObjectActions actions =
        new ObjectActions(session, tree::selection, types, () -> details.focus(""));
    actions.install(tree.viewer().getTree());
    TreeDrag.install(tree, session);
    types
        .subList(0, buttons)
        .forEach(
            type ->
                Controls.button(
                    bar, "Add " + Names.fold(Labels.kind(type)), () -> actions.add(type)));
    if (types.size() > buttons) {
      Controls.button(
          bar,
          "Add…",
          () -> {
            MenuManager menu = new MenuManager();
            actions.additions().forEach(menu::add);
            Menu shown = menu.createContextMenu(bar);
            shown.setLocation(bar.toDisplay(0, bar.getSize().y));
            shown.setVisible(true);
          });
    }
    Controls.button(bar, "Delete", () -> actions.delete(true));
    tree.viewer().getTree().addListener(SWT.DefaultSelection, event -> details.focus(""));
  }

  /** Returns the tree. */
  public ObjectTree tree() {
    return tree;
  }

  /** Returns the one selected object that has a row here. */
  public Optional<EObject> selected() {
    return tree.selection().size() == 1 ? Optional.of(tree.selection().get(0)) : Optional.empty();
  }

  /** Follows a change of the session. */
  public void refresh(Session.Change change) {
    tree.refresh(change);
    details.show(selected(), hint);
  }

  /** Opens the branches, selects the first row if none is, and takes the focus. */
  public void enter() {
    if (tree.selection().isEmpty()) {
      session.select(tree.top().stream().limit(1).toList());
    }
    tree.viewer().getTree().setFocus();
  }

  /** Selects an object, and puts the focus in one of its fields. */
  public void reveal(EObject object, String field) {
    session.select(List.of(object));
    details.focus(field);
  }
}

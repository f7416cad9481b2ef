package org.moeworkbench.ui.pages;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.MasterDetails;
import org.moeworkbench.ui.widgets.ObjectTree;

/** A page that has a tree with details. */
abstract class TreePanel implements Panel {
  /** Returns the tree and the details. */
  abstract MasterDetails master();

  @Override
  public void refresh(Session.Change change) {
    master().refresh(change);
  }

  @Override
  public void focus() {
    master().enter();
  }

  @Override
  public void reveal(EObject object, String field) {
    master().reveal(object, field);
  }

  /** Returns a column of text for a tree. */
  static TreeViewerColumn column(
      ObjectTree tree, String title, int width, ColumnLabelProvider labels) {
    TreeViewerColumn column = new TreeViewerColumn(tree.viewer(), SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(labels);
    tree.viewer().getTree().setHeaderVisible(true);
    return column;
  }
}

package org.moeworkbench.ui.pages;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.TreeColumn;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.MasterDetails;
import org.moeworkbench.ui.widgets.ObjectTree;
import org.moeworkbench.ui.widgets.Panel;

/** A page that has a tree with details. */
abstract class TreePanel implements Panel {
  private static final String LEAST_WIDTH = "least width";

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

  /** Shares a tree's width between its columns, in proportion to the least that each needs. */
  static void fitColumns(ObjectTree tree) {
    TreeColumn[] columns = tree.viewer().getTree().getColumns();
    double scale =
        Math.max(
            1,
            (tree.viewer().getTree().getClientArea().width - 4.0)
                / Stream.of(columns)
                    .mapToInt(column -> (Integer) column.getData(LEAST_WIDTH))
                    .sum());
    Stream.of(columns)
        .forEach(column -> column.setWidth((int) (scale * (Integer) column.getData(LEAST_WIDTH))));
  }

  /** Changes the least width that a column needs. */
  static void setLeastWidth(ObjectTree tree, TreeViewerColumn column, int width) {
    if ((Integer) column.getColumn().getData(LEAST_WIDTH) != width) {
      column.getColumn().setData(LEAST_WIDTH, width);
      fitColumns(tree);
    }
  }

  /** Returns a column of text for a tree, with the least width that it needs. */
  static TreeViewerColumn column(
      ObjectTree tree, String title, int width, ColumnLabelProvider labels) {
    TreeViewerColumn column = new TreeViewerColumn(tree.viewer(), SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setData(LEAST_WIDTH, width);
    if (tree.viewer().getTree().getColumnCount() == 1) {
      tree.viewer().getTree().addListener(SWT.Resize, event -> fitColumns(tree));
    }
    column.setLabelProvider(labels);
    tree.viewer().getTree().setHeaderVisible(true);
    return column;
  }
}

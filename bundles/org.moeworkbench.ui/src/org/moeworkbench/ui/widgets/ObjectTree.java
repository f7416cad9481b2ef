package org.moeworkbench.ui.widgets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ILazyTreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.session.Session;

/**
 * A tree of the model's objects that shares the session's selection. Rows are made only as they
 * come into sight.
 */
public final class ObjectTree {
  private static final int MOST_EXPANDED = 400;

  private final Session session;
  private final TreeViewer viewer;
  private final Function<Object, List<? extends EObject>> children;
  private final Map<Object, List<? extends EObject>> known = new HashMap<>();
  private boolean following;

  /**
   * @param children gives an object's children, and for the session the top rows
   */
  public ObjectTree(
      Composite parent,
      int style,
      Session session,
      Function<Object, List<? extends EObject>> children) {
    this.session = session;
    this.children = children;
    viewer = new TreeViewer(parent, style | SWT.MULTI | SWT.VIRTUAL | SWT.FULL_SELECTION);
    Controls.fill(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(labels());
    viewer.setInput(session);
    viewer.addSelectionChangedListener(
        event -> {
          if (!following) {
            session.select(
                Stream.of(viewer.getStructuredSelection().toArray())
                    .map(EObject.class::cast)
                    .toList());
          }
        });
  }

  /** Returns the labels of the first column: icon, name, and a sign if the object has an error. */
  public ColumnLabelProvider labels() {
    return ColumnLabelProvider.createTextImageProvider(
        row -> Labels.text((EObject) row) + (hasError((EObject) row) ? "  ✖" : ""),
        row -> Controls.icon(((EObject) row).eClass()));
  }

  private boolean hasError(EObject row) {
    return Stream.<EObject>concat(
            Stream.of(row),
            row instanceof Requirement requirement
                ? requirement.getAcceptances().stream()
                : Stream.empty())
        .flatMap(object -> session.results().problemsOf(object).stream())
        .anyMatch(Diagnostic::error);
  }

  /** Returns the viewer. */
  public TreeViewer viewer() {
    return viewer;
  }

  private List<? extends EObject> childrenOf(Object parent) {
    return known.computeIfAbsent(parent, key -> List.copyOf(children.apply(key)));
  }

  private @Nullable Object parentOf(Object row) {
    return !(row instanceof EObject object)
        ? null
        : childrenOf(session).contains(object) ? session : object.eContainer();
  }

  /** Returns the top rows. */
  public List<? extends EObject> top() {
    return childrenOf(session);
  }

  /** Returns whether an object has a row here. */
  public boolean shows(EObject object) {
    Object parent = parentOf(object);
    return parent == session
        || parent instanceof EObject above && childrenOf(above).contains(object) && shows(above);
  }

  /** Returns the selected objects that have a row here. */
  public List<EObject> selection() {
    return session.selection().stream()
        .filter(object -> session.holds(object) && shows(object))
        .toList();
  }

  /** Opens branches, the highest first, for as long as the rows stay few. */
  public void expand() {
    Deque<Object> next = new ArrayDeque<>(childrenOf(session));
    for (int rows = 0; !next.isEmpty() && rows < MOST_EXPANDED; ) {
      Object row = next.remove();
      if (!childrenOf(row).isEmpty() && !(row instanceof StatedScenario)) {
        open((EObject) row);
        rows += childrenOf(row).size();
        next.addAll(childrenOf(row));
      }
    }
  }

  /** Follows a change of the session. */
  public void refresh(Session.Change change) {
    following = true;
    if (change == Session.Change.MODEL) {
      // A row that gets its first child opens, so that the child is seen.
      Object[] open =
          Stream.concat(
                  Stream.of(viewer.getExpandedElements()),
                  known.keySet().stream()
                      .filter(row -> row instanceof Goal && known.get(row).isEmpty()))
              .toArray();
      boolean reshaped =
          known.entrySet().stream()
              .anyMatch(entry -> !entry.getValue().equals(children.apply(entry.getKey())));
      if (reshaped) {
        TreeItem top = viewer.getTree().getTopItem();
        Object first = top == null ? null : top.getData();
        known.clear();
        // A refresh would leave rows that are out of sight with the elements that they had before.
        viewer.setInput(null);
        viewer.setInput(session);
        Stream.of(open)
            .filter(row -> session.holds((EObject) row) && shows((EObject) row))
            .forEach(row -> open((EObject) row));
        if (first instanceof EObject object && session.holds(object) && shows(object)) {
          bringOut(object);
          if (viewer.testFindItem(object) instanceof TreeItem item) {
            viewer.getTree().setTopItem(item);
          }
        }
      }
    }
    if (change == Session.Change.MODEL || change == Session.Change.RESULTS) {
      known.values().stream()
          .flatMap(List::stream)
          .filter(row -> viewer.testFindItem(row) != null)
          .toList()
          .forEach(row -> viewer.update(row, null));
    }
    List<EObject> wanted = selection();
    if (!wanted.equals(viewer.getStructuredSelection().toList())) {
      wanted.forEach(this::bringOut);
      viewer.setSelection(new StructuredSelection(wanted), true);
    }
    following = false;
  }

  /**
   * Opens a branch. Its row is made first, since the viewer would look for it by making all its
   * siblings.
   */
  private void open(EObject branch) {
    bringOut(branch);
    viewer.setExpandedState(branch, true);
  }

  /** Makes an object's row, and those above it, so that it can be selected. */
  private void bringOut(EObject object) {
    Object parent = Objects.requireNonNull(parentOf(object));
    if (parent instanceof EObject above) {
      open(above);
    }
    new Content().updateElement(parent, childrenOf(parent).indexOf(object));
  }

  @NonNullByDefault({})
  private final class Content implements ILazyTreeContentProvider {
    @Override
    public void updateElement(Object parent, int index) {
      if (index < childrenOf(parent).size()) {
        EObject child = childrenOf(parent).get(index);
        viewer.replace(parent, index, child);
        updateChildCount(child, -1);
      }
    }

    @Override
    public void updateChildCount(Object element, int present) {
      if (present != childrenOf(element).size()) {
        viewer.setChildCount(element, childrenOf(element).size());
      }
    }

    @Override
    public Object getParent(Object element) {
      return parentOf(element);
    }
  }
}

package org.moeworkbench.ui.widgets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.ui.session.Session;

/** Lets rows be dragged on to a new parent, or between two rows. */
@NonNullByDefault({})
final class TreeDrag extends ViewerDropAdapter {
  private final Session session;
  private List<EObject> dragged = List.of();

  private TreeDrag(TreeViewer viewer, Session session) {
    super(viewer);
    this.session = session;
  }

  static void install(ObjectTree tree, Session session) {
    TreeDrag drag = new TreeDrag(tree.viewer(), session);
    Transfer[] local = {LocalSelectionTransfer.getTransfer()};
    tree.viewer().addDropSupport(DND.DROP_MOVE, local, drag);
    tree.viewer()
        .addDragSupport(
            DND.DROP_MOVE,
            local,
            new DragSourceAdapter() {
              @Override
              public void dragStart(DragSourceEvent event) {
                drag.dragged = EcoreUtil.filterDescendants(tree.selection());
              }

              @Override
              public void dragFinished(DragSourceEvent event) {
                drag.dragged = List.of();
              }
            });
  }

  private boolean fits(EObject parent) {
    return parent != null
        && !dragged.isEmpty()
        && dragged.stream().allMatch(object -> Edits.canMove(object, parent));
  }

  @Override
  public boolean validateDrop(Object target, int operation, TransferData type) {
    return target instanceof EObject object
        && !dragged.contains(object)
        && (getCurrentLocation() == LOCATION_ON && fits(object)
            || fits(object.eContainer())
                && object.eContainingFeature()
                    == Edits.slot(object.eContainer(), dragged.get(0).eClass()).orElseThrow());
  }

  @Override
  public boolean performDrop(Object data) {
    EObject target = (EObject) getCurrentTarget();
    boolean inside = getCurrentLocation() == LOCATION_ON && fits(target);
    int after = getCurrentLocation() == LOCATION_BEFORE ? 0 : 1;
    List<EObject> moved = new ArrayList<>(dragged);
    if (!inside && after == 1) {
      Collections.reverse(moved);
    }
    session.edit(
        "Move",
        () ->
            moved.forEach(
                object ->
                    Edits.move(
                        object,
                        inside ? target : target.eContainer(),
                        inside
                            ? -1
                            : ((List<?>) target.eContainer().eGet(target.eContainingFeature()))
                                    .indexOf(target)
                                + after)));
    return true;
  }
}

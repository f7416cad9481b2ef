package org.moeworkbench.ui.widgets;

import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;

/**
 * The content of one of the editor's pages. It is made when the page is first shown, and told of
 * changes only while it is in sight.
 */
public interface Panel {
  /** Follows a change of the session. */
  void refresh(Session.Change change);

  /** Takes the focus. */
  void focus();

  /** Selects an object, and puts the focus in one of its fields. */
  default void reveal(EObject object, String field) {}

  /**
   * Returns whether it can show a place that belongs to another page, so that the editor need not
   * turn.
   */
  default boolean edits(FormWording.Place place) {
    return false;
  }

  /** Chooses the cell of a grid that holds a field, and returns whether it has one. */
  default boolean choose(Field field) {
    return false;
  }
}

package org.moeworkbench.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Drafts;

/** Turns an editor to the page on which something is edited. */
record Navigation(MoeEditor editor) {
  /** Turns to the place of a text that is not in the model. */
  void showDraft(Drafts.Draft draft) {
    List<Object> key = draft.field().key();
    if (editor.getActivePageInstance() instanceof ModelPage present
        && present.choose(draft.field())) {
      return;
    }
    if (key.get(1) instanceof EStructuralFeature feature) {
      goTo(new FormWording.Place((EObject) key.get(0), feature.getName()));
      return;
    }
    editor.show(
        key.get(0) instanceof Variable
            ? key.size() > 2 ? Pages.SCENARIOS : Pages.SYSTEMS
            : key.size() == 2 && key.get(1) instanceof User ? Pages.USERS : Pages.STUDY);
    ((ModelPage) editor.getActivePageInstance()).choose(draft.field());
  }

  /** Turns to a page that edits an object, unless the present one does. */
  void reveal(EObject object) {
    if (!(editor.getActivePageInstance() instanceof ModelPage page
        && page.edits(new FormWording.Place(object, "")))) {
      editor.show(Pages.of(object));
    }
  }

  /** Turns to a field, and puts the focus there. */
  void goTo(FormWording.Place place) {
    if (!(editor.getActivePageInstance() instanceof ModelPage present && present.edits(place))) {
      editor.show(Pages.of(place.object()));
    }
    ModelPage page = (ModelPage) editor.getActivePageInstance();
    // The workbench gives the editor the focus after this call.
    editor.getSite().getShell().getDisplay().asyncExec(() -> page.reveal(place));
  }
}

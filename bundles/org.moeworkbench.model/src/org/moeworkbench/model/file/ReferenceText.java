package org.moeworkbench.model.file;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;

/**
 * How a reference is written: as an id, or, if its target is in another model, as EMF's {@code
 * file#id}. That is no id, so it never binds to an element of this file.
 */
final class ReferenceText {
  private ReferenceText() {}

  /** Returns the text of an object's reference to a target. */
  static String of(EObject owner, Element target) {
    String id = Objects.requireNonNullElse(target.getId(), "");
    if (!target.eIsProxy() && !isInAnotherModel(owner, target)) {
      return id;
    }
    URI place = EcoreUtil.getURI(target);
    Resource home = owner.eResource();
    URI base = home == null ? null : home.getURI();
    String text = (base == null ? place : place.deresolve(base, true, true, false)).toString();
    return leadsElsewhere(text) ? text : text + "#" + id;
  }

  /** Returns whether a reference's text names an element of another file. */
  static boolean leadsElsewhere(String text) {
    return text.contains("#");
  }

  /** An element that was deleted is in no model, and keeps its bare id. */
  private static boolean isInAnotherModel(EObject owner, Element target) {
    EObject root = EcoreUtil.getRootContainer(target);
    return root != EcoreUtil.getRootContainer(owner)
        && (root instanceof Assessment || root.eResource() != null);
  }
}

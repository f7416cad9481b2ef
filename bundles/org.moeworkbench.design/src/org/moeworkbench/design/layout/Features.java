package org.moeworkbench.design.layout;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Reads the objects of Sirius's and GMF's models, whose classes are not at hand, by their features'
 * names.
 */
public final class Features {
  private Features() {}

  /** Returns the object that a feature refers to; nothing if there is no such feature or object. */
  public static Optional<EObject> object(EObject owner, String feature) {
    return value(owner, feature).filter(EObject.class::isInstance).map(EObject.class::cast);
  }

  /** Returns a feature's value, if there is one. */
  public static Optional<Object> value(EObject owner, String feature) {
    return Optional.ofNullable(owner.eClass().getEStructuralFeature(feature)).map(owner::eGet);
  }

  /** Returns a feature's value as text, or an empty text. */
  public static String text(EObject owner, String feature) {
    return value(owner, feature).map(Object::toString).orElse("");
  }

  /** Returns the live list of a feature's objects. */
  @SuppressWarnings("unchecked")
  public static List<EObject> list(EObject owner, String feature) {
    return (List<EObject>) value(owner, feature).orElse(List.of());
  }

  /** Makes an object of a class of the package that another's class is from. */
  static EObject create(EClass neighbour, String type) {
    return EcoreUtil.create((EClass) neighbour.getEPackage().getEClassifier(type));
  }
}

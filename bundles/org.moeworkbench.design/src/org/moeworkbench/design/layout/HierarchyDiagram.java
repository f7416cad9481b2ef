package org.moeworkbench.design.layout;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Assessment;

/**
 * One of our diagrams.
 *
 * @param notation GMF's diagram, which holds the positions
 * @param semantic Sirius's, which holds the labels and layers
 */
public record HierarchyDiagram(EObject notation, EObject semantic) {
  static final String PINS = "arrangeConstraints";

  /** Returns the diagram that is or holds an object of either model, if it is one of ours. */
  public static Optional<HierarchyDiagram> holding(EObject part) {
    EObject root = EcoreUtil.getRootContainer(part);
    if (Features.object(root, "target")
            .filter(scope -> EcoreUtil.getRootContainer(scope) instanceof Assessment)
            .isEmpty()
        || Features.object(root, "description")
            .filter(kind -> Features.text(kind, "name").equals("hierarchy"))
            .isEmpty()) {
      return Optional.empty();
    }
    return Features.list(root, "ownedAnnotationEntries").stream()
        .filter(entry -> Features.text(entry, "source").equals("GMF_DIAGRAMS"))
        .flatMap(entry -> Features.object(entry, "data").stream())
        .findFirst()
        .map(notation -> new HierarchyDiagram(notation, root));
  }

  /** Returns the assessment or the goal that it shows. */
  public EObject scope() {
    return Features.object(semantic, "target").orElseThrow();
  }

  /** Returns whether its layer of results is on. */
  public boolean showsResults() {
    return Features.list(semantic, "activatedLayers").stream()
        .anyMatch(layer -> Features.text(layer, "name").equals("results"));
  }

  /** Returns the object of the assessment that a shape stands for. */
  public static Optional<EObject> target(EObject shape) {
    return Features.object(shape, "element").flatMap(element -> Features.object(element, "target"));
  }

  /** Returns the name of the viewpoint's mapping that made a shape. */
  public static String mapping(EObject shape) {
    return Features.object(shape, "element")
        .flatMap(element -> Features.object(element, "actualMapping"))
        .map(mapping -> Features.text(mapping, "name"))
        .orElse("");
  }

  /** Returns whether a shape is to stay where it is. */
  public static boolean isPinned(EObject shape) {
    return Features.object(shape, "element")
        .filter(element -> !Features.list(element, PINS).isEmpty())
        .isPresent();
  }

  static boolean isVisible(EObject view) {
    return Features.value(view, "visible").equals(Optional.of(true));
  }
}

package org.moeworkbench.model.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.ModelQueries;

/** Copies of some objects, as they were when they were taken, to paste into any model. */
public final class CopiedObjects {
  private final List<EObject> copies;

  /** Copies objects with all that they hold. */
  public CopiedObjects(List<? extends EObject> objects) {
    copies = List.copyOf(EcoreUtil.copyAll(EcoreUtil.filterDescendants(objects)));
  }

  /** Returns the object, or else the nearest one above it, that can take all the copies. */
  public Optional<EObject> parentNear(EObject object) {
    return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
        .filter(
            parent ->
                copies.stream().allMatch(copy -> Edits.slot(parent, copy.eClass()).isPresent()))
        .findFirst();
  }

  /**
   * Pastes, and returns the new objects. An id that is taken gets a number. A user, variable or
   * system that the copies refer to is found by its id, or else brought along.
   */
  public List<EObject> pasteInto(EObject parent) {
    Assessment assessment = Edits.assessment(parent);
    Set<String> taken = ModelQueries.ids(assessment);
    Map<Element, Element> found = new HashMap<>();
    List<EObject> pasted = List.copyOf(EcoreUtil.copyAll(copies));
    for (EObject top : pasted) {
      ModelQueries.all(top, Element.class)
          .forEach(
              element ->
                  element.setId(ModelQueries.freshId(String.valueOf(element.getId()), taken)));
      Edits.insert(parent, top, -1);
      Edits.dropEmptyScenariosBeside(top);
    }
    for (EObject user :
        pasted.stream().flatMap(top -> ModelQueries.all(top, EObject.class).stream()).toList()) {
      for (EReference reference : user.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && user.eGet(reference) instanceof Element target
            && EcoreUtil.getRootContainer(target) != assessment) {
          user.eSet(
              reference, found.computeIfAbsent(target, key -> counterpart(key, assessment, taken)));
        }
      }
    }
    return pasted;
  }

  private static Element counterpart(Element target, Assessment assessment, Set<String> taken) {
    for (Element element : ModelQueries.all(assessment, Element.class)) {
      if (element.eClass() == target.eClass() && Objects.equals(element.getId(), target.getId())) {
        return element;
      }
    }
    Element brought = EcoreUtil.copy(target);
    List.copyOf(brought.eContents()).forEach(EcoreUtil::remove);
    brought.setId(ModelQueries.freshId(String.valueOf(target.getId()), taken));
    Edits.insert(assessment, brought, -1);
    return brought;
  }
}

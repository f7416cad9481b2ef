package org.moeworkbench.model.edit;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Marks an element that was made in an editor and has not been named, so that its first name gives
 * its id.
 */
final class ProvisionalId extends AdapterImpl {
  private final String id;

  private ProvisionalId(String id) {
    this.id = id;
  }

  /** Gives a new element an id from its class. */
  static void give(Element element, Assessment assessment) {
    element.setId(
        ModelQueries.freshId(Metamodel.noun(element.eClass()), ModelQueries.ids(assessment)));
    element.eAdapters().add(new ProvisionalId(element.getId()));
  }

  /**
   * Makes an element's id from the name that it is about to get, if the id is still provisional.
   */
  static void follow(Element element, String name) {
    if (element.getName() == null
        && name.codePoints().anyMatch(Character::isLetterOrDigit)
        && element.eAdapters().stream()
            .anyMatch(
                mark -> mark instanceof ProvisionalId given && given.id.equals(element.getId()))) {
      Set<String> taken = ModelQueries.ids(Edits.assessment(element));
      taken.remove(element.getId());
      String stem = ModelQueries.freshId(Names.fold(name), new HashSet<>());
      String kind = element instanceof Variable ? "value" : Metamodel.noun(element.eClass());
      String id = ModelQueries.freshId(taken.contains(stem) ? stem + "_" + kind : stem, taken);
      if (element instanceof Variable variable) {
        Edits.renameInFormulas(variable, id);
      }
      element.setId(id);
    }
  }
}

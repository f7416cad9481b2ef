package org.moeworkbench.engine.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.meta.ModelQueries;

/** The model's objects, kept only to say where a problem lies. */
public final class ProblemPlaces {
  private final Map<String, Element> elements = new HashMap<>();
  private final List<User> users;

  ProblemPlaces(Assessment assessment) {
    ModelQueries.all(assessment, Element.class)
        .forEach(element -> elements.put(element.getId(), element));
    users = List.copyOf(assessment.getUsers());
  }

  /** Returns an element's object. */
  public EObject of(AssessedElement element) {
    return elements.get(element.id());
  }

  /** Returns the object that holds a user's function for a requirement. */
  public EObject ofFunction(AssessedNode requirement, int user) {
    return ModelQueries.acceptance((Requirement) of(requirement), users.get(user)).orElseThrow();
  }
}

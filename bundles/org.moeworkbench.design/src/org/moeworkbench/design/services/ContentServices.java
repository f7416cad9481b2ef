package org.moeworkbench.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.ModelQueries;

/** What a diagram or a table holds. Its scope is the assessment or the goal that it was made on. */
public final class ContentServices {
  /** Returns whether a diagram or a table can be made on an object. */
  public boolean isScope(EObject object) {
    return object instanceof Assessment || object instanceof Goal;
  }

  /** Returns the goals and requirements, each before its children. */
  public List<Node> nodesInScope(EObject scope) {
    return ModelQueries.all(scope, Node.class);
  }

  /** Returns the requirements. */
  public List<Requirement> requirementsInScope(EObject scope) {
    return ModelQueries.all(scope, Requirement.class);
  }

  /** Returns the user functions. */
  public List<Acceptance> functionsInScope(EObject scope) {
    return ModelQueries.all(scope, Acceptance.class);
  }

  /** Returns all the model's users. */
  public List<User> allUsers(EObject object) {
    return List.copyOf(Edits.assessment(object).getUsers());
  }

  /** Returns a user's functions within a scope. */
  public List<Acceptance> caresAbout(User user, EObject scope) {
    return functionsInScope(scope).stream().filter(function -> function.getUser() == user).toList();
  }

  /** Returns a requirement's functions; anything else has none. */
  public List<Acceptance> ownFunctions(EObject object) {
    return object instanceof Requirement requirement
        ? List.copyOf(requirement.getAcceptances())
        : List.of();
  }

  /** Returns whether an object is drawn as a goal. */
  public boolean isGoal(EObject object) {
    return object instanceof Goal;
  }

  /** Returns whether an object is a goal or a requirement. */
  public boolean isNode(EObject object) {
    return object instanceof Node;
  }

  /** Returns whether a node has a weight other than the usual. */
  public boolean hasWeight(Node node) {
    return node.getWeight() != 1;
  }

  /** Returns whether a node has a threshold to show. */
  public boolean hasThreshold(Node node) {
    return node.getThreshold() != null;
  }
}

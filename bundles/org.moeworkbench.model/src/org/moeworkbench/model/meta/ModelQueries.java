package org.moeworkbench.model.meta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.View;

/** Looks things up in an assessment. */
public final class ModelQueries {
  private ModelQueries() {}

  /** Returns all that an object holds of a type, at any depth, in the file's order. */
  public static <T> List<T> all(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    root.eAllContents()
        .forEachRemaining(
            object -> {
              if (type.isInstance(object)) {
                found.add(type.cast(object));
              }
            });
    return found;
  }

  /** Returns the goals and requirements, each before its children. */
  public static List<Node> nodes(Assessment assessment) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> next = new ArrayDeque<>(Stream.ofNullable(assessment.getRoot()).toList());
    while (!next.isEmpty()) {
      Node node = next.pop();
      nodes.add(node);
      List<Node> children = node instanceof Goal goal ? goal.getChildren() : List.of();
      for (int i = children.size() - 1; i >= 0; i--) {
        next.push(children.get(i));
      }
    }
    return nodes;
  }

  /** Returns the users and then the groups. */
  public static List<View> views(Assessment assessment) {
    List<View> views = new ArrayList<>(assessment.getUsers());
    views.addAll(assessment.getGroups());
    return views;
  }

  /** Returns the element with an id, or refuses with the nearest id of that type. */
  public static <T extends @NonNull Element> T find(
      Assessment assessment, Class<T> type, String noun, String id) {
    List<T> all = all(assessment, type);
    for (T element : all) {
      if (id.equals(element.getId())) {
        return element;
      }
    }
    throw new InputException(
        "unknown "
            + noun
            + " "
            + Names.quote(id)
            + Names.suggest(
                id, all.stream().map(Element::getId).filter(Objects::nonNull).toList()));
  }

  /** Returns an element's name, or its id if it has none. */
  public static String label(Element element) {
    String name = element.getName();
    return name == null || name.isBlank() ? Objects.requireNonNullElse(element.getId(), "") : name;
  }

  /** Returns a user's function for a requirement, if the user cares. */
  public static Optional<Acceptance> acceptance(Requirement requirement, User user) {
    return requirement.getAcceptances().stream()
        .filter(acceptance -> acceptance.getUser() == user)
        .findFirst();
  }

  /** Returns a system's facts, and its figures in the scenarios. */
  public static List<Statement> statements(Candidate system, List<? extends Scenario> scenarios) {
    List<Statement> statements = new ArrayList<>(system.getFacts());
    for (Scenario scenario : scenarios) {
      if (scenario instanceof StatedScenario stated) {
        stated.getFigures().stream()
            .filter(figure -> figure.getSystem() == system)
            .forEach(statements::add);
      }
    }
    return statements;
  }

  /** Returns an id that is made from a name and is not among those taken, and takes it. */
  public static String freshId(String name, Set<String> taken) {
    String stem = name.strip().replaceAll("[^\\p{L}\\p{N}_-]+", "-").replaceAll("^-+|-+$", "");
    stem =
        stem.isEmpty()
            ? "item"
            : stem.substring(
                0, stem.offsetByCodePoints(0, Math.min(40, stem.codePointCount(0, stem.length()))));
    String id = stem;
    for (int number = 2; !taken.add(id); number++) {
      id = stem + (Character.isDigit(stem.charAt(stem.length() - 1)) ? "-" : "") + number;
    }
    return id;
  }

  /** Returns the ids in use. */
  public static Set<String> ids(EObject root) {
    return all(root, Element.class).stream()
        .map(Element::getId)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Returns whether a system takes part in simulations. */
  public static boolean isTracker(Candidate system) {
    return system.getPlantNoise() != null
        || system.getTracker() != null
        || system.getCommand() != null;
  }
}

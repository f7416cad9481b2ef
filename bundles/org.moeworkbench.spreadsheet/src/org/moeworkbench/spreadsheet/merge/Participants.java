package org.moeworkbench.spreadsheet.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.User;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;

/** A sheet's users and systems in a model. Those that it lacks are added. */
final class Participants {
  private final Map<Label, User> users;
  private final Map<Label, Candidate> systems;
  private final Set<Element> added = new HashSet<>();

  Participants(Matrix matrix, Assessment model, Elements elements, MergeLog log) {
    boolean unjudged = ModelQueries.all(model, Acceptance.class).isEmpty();
    users = Elements.match(matrix.users(), model.getUsers());
    if (matrix.users().equals(List.of(Label.ANY_USER)) && !model.getUsers().isEmpty()) {
      users.putIfAbsent(
          Label.ANY_USER,
          model.getView() instanceof User leading ? leading : model.getUsers().get(0));
    }
    systems = Elements.match(matrix.systems(), model.getSystems());
    model.getSystems().stream()
        .filter(system -> !systems.containsValue(system))
        .forEach(system -> log.add(MergeLog.Kind.MISSING, system, "this system keeps its figures"));
    for (Label label : matrix.users()) {
      if (!users.containsKey(label)) {
        users.put(label, elements.named(MoeFactory.eINSTANCE.createUser(), label, ""));
        model.getUsers().add(user(label));
        added.add(user(label));
        log.add(MergeLog.Kind.ADDED, user(label), "user");
      }
    }
    for (Label label : matrix.systems()) {
      if (!systems.containsKey(label)) {
        systems.put(label, elements.named(MoeFactory.eINSTANCE.createCandidate(), label, ""));
        model.getSystems().add(system(label));
        added.add(system(label));
        log.add(MergeLog.Kind.ADDED, system(label), "system");
      }
    }
    // The first user of an empty model cares about nothing, and must not lead.
    User first = user(matrix.users().get(0));
    if (unjudged
        && model.getView() == null
        && model.getGroups().isEmpty()
        && model.getUsers().get(0) != first) {
      model.setView(first);
    }
  }

  User user(Label label) {
    return Objects.requireNonNull(users.get(label));
  }

  Candidate system(Label label) {
    return Objects.requireNonNull(systems.get(label));
  }

  boolean isNew(Element element) {
    return added.contains(element);
  }
}

package org.moeworkbench.engine.score;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.math.message.Message;

/**
 * The warnings and notes that the scoring of one requirement gave, free of the model's objects, so
 * that a later evaluation can give them again.
 */
record Remarks(List<Warning> warnings, List<String> notes) {

  private static final Remarks NONE = new Remarks(List.of(), List.of());

  /**
   * One warning.
   *
   * @param user at whose function it is shown; -1 for the requirement itself
   */
  record Warning(int user, String field, Message message) {}

  /** Takes those of a context in which nothing else was scored. */
  static Remarks in(ScoringContext apart, AssessedNode requirement) {
    Remarks remarks =
        new Remarks(
            apart.problems().list().stream()
                .map(
                    each ->
                        new Warning(
                            userAt(each.object(), apart, requirement),
                            each.field(),
                            each.message()))
                .toList(),
            List.copyOf(apart.notes()));
    return remarks.isEmpty() ? NONE : remarks;
  }

  private static int userAt(EObject place, ScoringContext context, AssessedNode requirement) {
    return requirement.functions().keySet().stream()
        .filter(user -> context.plan().places().ofFunction(requirement, user) == place)
        .findAny()
        .orElse(-1);
  }

  boolean isEmpty() {
    return warnings.isEmpty() && notes.isEmpty();
  }

  void addTo(ScoringContext context, AssessedNode requirement) {
    for (Warning warning : warnings) {
      EObject place =
          warning.user < 0
              ? context.placeOf(requirement)
              : context.plan().places().ofFunction(requirement, warning.user);
      context.problems().warn(place, warning.field, warning.message);
    }
    context.notes().addAll(notes);
  }
}

package org.moeworkbench.engine.score;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.math.message.Message;

/**
 * The warnings and notes that the scoring of one node gave, free of the model's objects, so that a
 * later evaluation can give them again.
 */
record ScoringRemarks(List<Warning> warnings, List<String> notes) {

  static final ScoringRemarks NONE = new ScoringRemarks(List.of(), List.of());

  /**
   * One warning.
   *
   * @param user at whose function it is shown; -1 for the node itself
   */
  record Warning(int user, String field, Message message) {}

  /** Takes those of a context in which nothing else was scored. */
  static ScoringRemarks in(ScoringContext apart, AssessedNode node) {
    ScoringRemarks remarks =
        new ScoringRemarks(
            apart.problems().list().stream()
                .map(
                    each ->
                        new Warning(
                            userAt(each.object(), apart, node), each.field(), each.message()))
                .toList(),
            List.copyOf(apart.notes()));
    return remarks.isEmpty() ? NONE : remarks;
  }

  private static int userAt(EObject place, ScoringContext context, AssessedNode node) {
    return node.functions().keySet().stream()
        .filter(user -> context.plan().places().ofFunction(node, user) == place)
        .findAny()
        .orElse(-1);
  }

  boolean isEmpty() {
    return warnings.isEmpty() && notes.isEmpty();
  }

  void addTo(ScoringContext context, AssessedNode node) {
    for (Warning warning : warnings) {
      EObject place =
          warning.user < 0
              ? context.placeOf(node)
              : context.plan().places().ofFunction(node, warning.user);
      context.problems().warn(place, warning.field, warning.message);
    }
    context.notes().addAll(notes);
  }
}

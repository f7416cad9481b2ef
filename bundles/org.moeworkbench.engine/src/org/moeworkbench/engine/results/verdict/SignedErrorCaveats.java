package org.moeworkbench.engine.results.verdict;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.math.text.Names;

/** The caveat that a function which was written for sizes judges errors that have a sign. */
record SignedErrorCaveats(Contest contest) {
  List<Caveat> list() {
    AssessedModel model = contest.findings().model();
    if (contest.ranked().size() < 2
        || contest.scenarios().stream().noneMatch(scenario -> scenario.tracks().isPresent())) {
      return List.of();
    }
    List<AssessedNode> lenient =
        model.nodes().stream()
            .filter(
                node -> judgesSignedErrors(node) && weighs(node) && lenientDemand(node).isPresent())
            .toList();
    return lenient.stream()
        .limit(1)
        .map(
            first ->
                new Caveat(
                    Caveat.Kind.NEGATIVE_ERRORS_ACCEPTED,
                    "Every error below the truth is accepted, however large, in "
                        + Names.list(lenient.stream().map(AssessedNode::label).toList())
                        + ", so a system that reads low is flattered.",
                    "For the size of an error write abs("
                        + Names.cut(lenientDemand(first).orElseThrow().text(), 80)
                        + "); if only high readings matter, write a table that starts below 0."))
        .toList();
  }

  /** What a formula makes of errors may have any range. */
  private static boolean judgesSignedErrors(AssessedNode node) {
    AssessedVariable variable = node.variable();
    return variable != null && variable.isSignedError();
  }

  private boolean weighs(AssessedNode node) {
    return node.index() == contest.node().index()
        || !node.isTop()
            && node.weight() > 0
            && weighs(contest.findings().model().nodes().get(node.parent()));
  }

  private Optional<AssessedNode.Demand> lenientDemand(AssessedNode node) {
    return contest.view().members().stream()
        .filter(member -> node.functions().containsKey(member.user()))
        .map(member -> node.functions().get(member.user()))
        .filter(AssessedNode.Demand::acceptsEveryNegative)
        .findFirst();
  }
}

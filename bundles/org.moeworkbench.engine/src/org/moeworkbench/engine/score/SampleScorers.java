package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.function.AxisAlignment;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Measure;
import org.moeworkbench.tracks.match.Samples;

/** The scorers of some requirements. Not for two threads. */
final class SampleScorers {
  private final AveragingOrder averaging;
  private final Map<Integer, SampleScorer> byRequirement = new LinkedHashMap<>();

  /**
   * Prepares those of the requirements among some timed nodes, given by view. Faults go to the
   * context's problems.
   */
  SampleScorers(AveragingOrder averaging, int[][] nodesByView) {
    this.averaging = averaging;
    ScoringContext context = averaging.context();
    for (AssessedNode node : context.model().nodes()) {
      AssessedVariable variable = node.variable();
      if (variable == null || averaging.measurandOf(node.index()) < 0) {
        continue;
      }
      InterestedUsers[] usersByView =
          context.model().views().stream()
              .map(
                  view ->
                      Arrays.stream(nodesByView[view.index()])
                              .anyMatch(each -> each == node.index())
                          ? InterestedUsers.of(node, view).orElse(null)
                          : null)
              .toArray(InterestedUsers[]::new);
      if (Stream.of(usersByView).anyMatch(Objects::nonNull)) {
        context
            .problems()
            .check(
                context.placeOf(node),
                "",
                () ->
                    byRequirement.put(
                        node.index(),
                        context
                            .kept()
                            .before(
                                scorer(context, node, variable, usersByView),
                                averaging,
                                node,
                                usersByView)));
      }
    }
  }

  /** Fills in the requirements' scores of a batch. */
  void score(Samples samples, BatchScores into) {
    byRequirement.forEach(
        (node, scorer) -> {
          double[][] byView = new double[averaging.views()][];
          Arrays.setAll(byView, view -> into.ofSamples(view, node));
          scorer.score(samples, byView);
        });
  }

  private SampleScorer scorer(
      ScoringContext context,
      AssessedNode node,
      AssessedVariable variable,
      InterestedUsers[] usersByView) {
    int measurand = averaging.measurand(variable);
    int size = variable.measurand().orElseThrow().size();
    if (size == 0) {
      return new IdentityScorer(context, node, usersByView, measurand);
    }
    if (size == 1 && variable.measure() != Measure.IOU) {
      context.checkSigned(node);
    }
    AxisAlignment alignment =
        AxisAlignment.of(
            node.functions().values().stream().map(AssessedNode.Demand::function).toList(),
            size,
            variable.axes());
    if (!alignment.dropped().isEmpty()) {
      context
          .notes()
          .add(
              node.id()
                  + " is judged on the axes that it shares with "
                  + Names.list(variable.axes())
                  + "; integrated out: "
                  + Names.list(alignment.dropped()));
    }
    ReferencePlan reference = averaging.scenario().references().get(variable.index());
    return reference == null
        ? new ErrorScorer(usersByView, measurand, variable.axes(), averaging.factor(variable))
        : new UncertainReferenceScorer(
            node, usersByView, reference, measurand, size, averaging.factor(variable));
  }
}

package org.moeworkbench.engine.variant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.KeptRun;
import org.moeworkbench.engine.score.RunTally;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * The runs of one scenario under a changed model. It tallies them once for each MOE, and combines
 * them with any facts.
 */
final class VariantRuns {
  private record Question(int view, int node) {}

  private record TalliedRun(RunTally tally, MatchSummary counts) {}

  private final KeptScenario kept;
  private final IntFunction<Changes> changesByView;
  private final AveragingOrder averaging;
  private final RunValues values;
  private final Map<Question, Map<Integer, List<TalliedRun>>> tallied = new HashMap<>();

  VariantRuns(ScoringContext context, KeptScenario kept, IntFunction<Changes> changesByView) {
    this.kept = kept;
    this.changesByView = changesByView;
    averaging =
        new AveragingOrder(context, kept.plan(), Objects.requireNonNull(kept.plan().source()));
    values = new RunValues(averaging, List.of());
    context.problems().requireNoError();
  }

  /** Returns a node's mean over the runs, from the scores of the facts at and below it. */
  double mean(int system, int view, int node, double[] ofFacts, double[] standIns) {
    List<TalliedRun> runs =
        tallied.computeIfAbsent(new Question(view, node), this::tally).get(system);
    double sum = 0;
    for (TalliedRun run : runs) {
      sum += values.of(ofFacts, standIns, view, run.tally, run.counts)[node];
    }
    return Math.min(1, sum / runs.size());
  }

  private Map<Integer, List<TalliedRun>> tally(Question question) {
    KeptRun.Rescorer rescorer = new KeptRun.Rescorer(averaging, touched(question));
    averaging.context().problems().requireNoError();
    Map<Integer, List<TalliedRun>> bySystem = new HashMap<>();
    for (int number = 0; number < averaging.source().runs() && Cancellation.proceed(); number++) {
      kept.run(number)
          .forEach(
              (system, run) ->
                  bySystem
                      .computeIfAbsent(system, key -> new ArrayList<>())
                      .add(new TalliedRun(rescorer.tally(run), run.counts())));
    }
    return bySystem;
  }

  /**
   * Returns the timed nodes to work out afresh, by view. A group's scores are made from its
   * members' own.
   */
  private int[][] touched(Question question) {
    AssessedModel model = averaging.context().model();
    int last = averaging.context().hierarchies().get(question.view).lastBelow(question.node);
    int[][] byView = new int[averaging.views()][];
    for (int view = 0; view < byView.length; view++) {
      Changes changes = changesByView.apply(view);
      IntPredicate isTouched =
          view == question.view
              ? changes::touch
              : model.views().get(question.view).includes(view)
                  ? changes::touchFunction
                  : node -> false;
      byView[view] =
          Arrays.stream(averaging.timed(view))
              .filter(node -> node >= question.node && node <= last)
              .filter(isTouched)
              .toArray();
    }
    return byView;
  }
}

package org.moeworkbench.engine.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.MoeRanges;
import org.moeworkbench.engine.results.MoeTable;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Precision;
import org.moeworkbench.engine.results.SampledOutcome;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.uncertainty.Uncertainty;
import org.moeworkbench.engine.uncertainty.WithinRun;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.tracks.match.MatchSummary;

/** Turns the summary of a scenario's runs into its outcome, which holds numbers alone. */
final class OutcomeAssembler {
  /** Gives a number for a system, a view and a node. */
  @FunctionalInterface
  private interface Numbers {
    double of(int system, int view, int node);
  }

  private final AveragingOrder averaging;
  private final RunValues values;
  private final RunSummary summary;
  private final AssessedModel model;
  private final Outcome.Basis basis;
  private final Map<SampledOutcome.Key, Precision> precisions = new HashMap<>();
  private final Map<SampledOutcome.Key, SampledOutcome.Difference> differences = new HashMap<>();

  OutcomeAssembler(
      AveragingOrder averaging, RunValues values, RunSummary summary, Outcome.Basis basis) {
    this.averaging = averaging;
    this.values = values;
    this.summary = summary;
    this.basis = basis;
    model = averaging.context().model();
  }

  SampledOutcome assemble() {
    MoeTable moes = table((system, view, node) -> summary.statistics(view).mean(system, node));
    model.views().forEach(view -> addUncertainty(moes, view));
    return new SampledOutcome(
        basis,
        averaging.source().runs(),
        moes,
        table(summary::strict),
        table(summary::underOtherRule),
        new MoeRanges(table(summary::toLowerBound), table(summary::toUpperBound)),
        values.outcomeOfFacts(),
        Map.copyOf(precisions),
        Map.copyOf(differences));
  }

  /** A node that rests on a requirement with no evidence has no number. */
  private MoeTable table(Numbers numbers) {
    return new MoeTable(
        model,
        (system, view) -> {
          MatchSummary counts = summary.counts().get(system);
          BitSet blocked = counts == null ? new BitSet() : values.blocked(system, view, counts);
          double[] row = new double[model.nodes().size()];
          Arrays.setAll(
              row, node -> blocked.get(node) ? Double.NaN : numbers.of(system, view, node));
          return row;
        });
  }

  private void addUncertainty(MoeTable moes, AssessedView assessed) {
    int view = assessed.index();
    List<Uncertainty> withinRuns =
        summary.keptRuns().stream()
            .map(
                run ->
                    new Uncertainty(averaging, view, new WithinRun(averaging, values, view, run)))
            .toList();
    boolean single = averaging.source().runs() == 1;
    Uncertainty overRuns =
        single
            ? withinRuns.get(0)
            : new Uncertainty(
                averaging,
                view,
                summary.statistics(view).acrossRuns(basis == Outcome.Basis.PAIRED));
    for (AssessedNode sampled : model.nodes()) {
      int node = sampled.index();
      if (averaging.isStated(view, node) || !Cancellation.proceed()) {
        continue;
      }
      List<Integer> systems =
          model.systems().stream()
              .filter(system -> !Double.isNaN(moes.get(system, assessed, sampled)))
              .map(AssessedSystem::index)
              .toList();
      for (int second : systems) {
        precisions.put(SampledOutcome.Key.of(second, view, node), overRuns.precision(second, node));
        for (int first : systems.subList(0, systems.indexOf(second))) {
          differences.put(
              new SampledOutcome.Key(first, second, view, node),
              new SampledOutcome.Difference(
                  overRuns.difference(first, second, node),
                  single
                      ? List.of()
                      : withinRuns.stream()
                          .map(run -> run.difference(first, second, node))
                          .toList()));
        }
      }
    }
  }
}

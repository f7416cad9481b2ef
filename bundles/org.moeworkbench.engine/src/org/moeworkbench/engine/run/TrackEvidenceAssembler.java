package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.Timelines;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.engine.results.TrackSettings;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Pairing;

/**
 * Turns what a scenario's runs left behind into the counts and chart data of its results.
 *
 * @param first the first run
 * @param charted by system; empty if no charts are wanted
 */
record TrackEvidenceAssembler(
    AveragingOrder averaging,
    TimeGrid grid,
    RunValues values,
    RunSummary summary,
    Evidence.Run first,
    Map<Integer, ChartSamples> charted) {
  TrackEvidence assemble() {
    List<AssessedSystem> systems =
        summary.counts().keySet().stream().map(model().systems()::get).toList();
    return new TrackEvidence(
        settings(),
        systems.stream().map(this::counts).toList(),
        summary.remarks(),
        timelines(),
        charted.isEmpty()
            ? Optional.empty()
            : averaging.source().planView(first, model().systems()),
        new ReplayedMatches(averaging.source(), model().systems()));
  }

  private AssessedModel model() {
    return averaging.context().model();
  }

  private TrackSettings settings() {
    EvidenceSource source = averaging.source();
    MatchRules rules = source.rules();
    return new TrackSettings(
        source.runs(),
        averaging.scenario().seed(),
        source.isRandom(),
        averaging.scenario().missing(),
        rules.pairing() == Pairing.SINGLE
            ? ""
            : Names.fold(rules.pairing().name())
                + (rules.pairing() == Pairing.IOU
                    ? " of " + Numbers.exact(rules.leastOverlap()) + " or more"
                    : ""),
        rules.gate(),
        source.lengthUnit(),
        first.sharedPeriod() > 0,
        !first.truth().nature().numbered(),
        first.readings().stream()
            .map(reading -> reading.recording().nature().name() + ": " + reading.taken())
            .distinct()
            .toList());
  }

  private SystemCounts counts(AssessedSystem system) {
    MatchSummary sums = summary.counts().get(system.index());
    List<SystemCounts.OfVariable> variables =
        model().judged().stream()
            .filter(variable -> averaging.measurand(variable) >= 0)
            .map(variable -> counts(system, variable, sums))
            .toList();
    return new SystemCounts(
        system,
        sums.scored(),
        sums.missed(),
        sums.falseReports(),
        sums.unscored(),
        sums.switches(),
        sums.period(),
        sums.gospa() / sums.frames(),
        sums.doubtful(),
        averaging.source().timeOffset(system.index()),
        variables,
        underEqual(system.index(), sums));
  }

  private SystemCounts.OfVariable counts(
      AssessedSystem system, AssessedVariable variable, MatchSummary sums) {
    int measurand = averaging.measurand(variable);
    return new SystemCounts.OfVariable(
        variable,
        variable.measurand().orElseThrow().toString(),
        averaging.source().rules().pairing() == Pairing.EQUAL
            ? 0
            : sums.scored() - sums.measured()[measurand],
        sums.blank()[measurand],
        summary.emptyRuns(system.index(), measurand),
        variable.kind() == VariableKind.CLASS || variable.measure() == Measure.IOU
            ? Double.NaN
            : sums.rmse(measurand) * averaging.factor(variable));
  }

  /** With no sample even under that pairing, the runs' zeros are no MOE. */
  private Map<String, Double> underEqual(int system, MatchSummary sums) {
    return model().views().stream()
        .filter(view -> !Double.isNaN(summary.underEqual(system, view.index())))
        .collect(
            Collectors.toUnmodifiableMap(
                AssessedView::id,
                view -> {
                  double moe = summary.underEqual(system, view.index());
                  return moe == 0 && values.blocked(system, view.index(), sums).get(0)
                      ? Double.NaN
                      : Math.min(1, moe);
                }));
  }

  private Timelines timelines() {
    List<String> ids = first.truth().ids();
    List<String> targets =
        ids.size() > 1 && ids.size() <= ChartSamples.MOST_TARGETS ? List.copyOf(ids) : List.of();
    Map<Timelines.Key, Timelines.Line> lines = new HashMap<>();
    charted.forEach(
        (system, samples) -> {
          for (int view = 0; view < averaging.views(); view++) {
            for (int node : averaging.timed(view)) {
              if (averaging.hasTimeline(view, node)) {
                List<double[]> byTarget = new ArrayList<>();
                for (int target = 0; target < targets.size(); target++) {
                  byTarget.add(samples.timeline(view, node, target));
                }
                lines.put(
                    new Timelines.Key(system, view, node),
                    new Timelines.Line(
                        summary.timeline(system, averaging.slot(view, node)),
                        samples.timeline(view, node, -1),
                        byTarget));
              }
            }
          }
        });
    int firstRow = first.truth().nature().numbered() ? 1 : 0;
    return new Timelines(
        IntStream.range(0, grid.cells())
            .mapToDouble(cell -> grid.seconds(cell) + firstRow)
            .toArray(),
        grid.framesPerCell(),
        targets,
        Map.copyOf(lines));
  }
}

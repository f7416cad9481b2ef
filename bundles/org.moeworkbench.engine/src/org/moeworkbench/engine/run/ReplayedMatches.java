package org.moeworkbench.engine.run;

import java.util.List;
import java.util.function.Consumer;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.results.MatchReplay;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.match.Trial;

/** Matches a scenario's runs again, from the description of their source. */
record ReplayedMatches(EvidenceSource source, List<AssessedSystem> systems) implements MatchReplay {
  @Override
  public void replay(Consumer<Entry> taker) {
    Evidence evidence = source.open(AssessedElement.ids(systems), true);
    List<String> runs = source.loggedRuns();
    for (int run = 0; run < runs.size(); run++) {
      String name = runs.get(run).isEmpty() ? "1" : runs.get(run);
      evidence
          .run(run)
          .samplesBySystem()
          .forEach((system, samples) -> replay(systems.get(system), name, samples.trial(), taker));
    }
  }

  private static void replay(
      AssessedSystem system, String run, Trial trial, Consumer<Entry> taker) {
    Recording estimate = trial.estimate();
    List<String> targets = trial.truth().recording().ids();
    trial.log(
        (outcome, time, target, row, distance) ->
            taker.accept(
                new Entry(
                    system,
                    run,
                    time,
                    Names.fold(outcome.name()),
                    target < 0 ? "" : targets.get(target),
                    row < 0 ? "" : estimate.ids().get(estimate.rows().tracks().get(row)),
                    row < 0 ? 0 : estimate.rows().lineNumbers().get(row),
                    distance)));
  }
}

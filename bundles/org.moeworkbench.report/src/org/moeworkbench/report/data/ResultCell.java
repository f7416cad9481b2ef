package org.moeworkbench.report.data;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;

/**
 * A scenario, a view and a node, for which each system has a result.
 *
 * @param scenario its id; null for the mean over scenarios
 */
record ResultCell(
    @Nullable String scenario, Outcome outcome, AssessedView view, AssessedNode node) {
  /** Returns every cell, those of the mean over scenarios first. */
  static Stream<ResultCell> all(Findings findings) {

    return Stream.concat(Stream.of((String) null), findings.scenarios().stream())
        .flatMap(
            scenario -> {
              Outcome outcome = findings.outcome(scenario);
              return findings.model().views().stream()
                  .flatMap(
                      view ->
                          findings.model().nodes().stream()
                              .map(node -> new ResultCell(scenario, outcome, view, node)));
            });
  }

  Score score(AssessedSystem system) {
    return outcome.score(system, view, node);
  }
}

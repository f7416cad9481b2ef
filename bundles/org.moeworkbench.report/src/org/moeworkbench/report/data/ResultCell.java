package org.moeworkbench.report.data;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;

/**
 * A scenario, a view and a node, for which each system has a result.
 *
 * @param scenario its id; null for the mean over scenarios
 */
record ResultCell(
    @Nullable String scenario, Outcome outcome, int view, String viewId, AssessedNode node) {
  /** Returns every cell, those of the mean over scenarios first. */
  static Stream<ResultCell> all(Findings findings) {
    List<String> views = findings.views();
    return Stream.concat(Stream.of((String) null), findings.scenarios().stream())
        .flatMap(
            scenario -> {
              Outcome outcome = findings.outcome(scenario);
              return IntStream.range(0, views.size())
                  .boxed()
                  .flatMap(
                      view ->
                          findings.plan().nodes().stream()
                              .map(
                                  node ->
                                      new ResultCell(
                                          scenario, outcome, view, views.get(view), node)));
            });
  }

  Score score(int system) {
    return Score.of(outcome, system, view, node.index());
  }
}

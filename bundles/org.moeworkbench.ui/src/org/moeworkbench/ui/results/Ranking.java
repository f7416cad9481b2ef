package org.moeworkbench.ui.results;

import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.report.text.ResultTables;
import org.moeworkbench.report.text.TextTable;

/**
 * The ranking in one view, ready to paint.
 *
 * @param table the same as text, to copy
 */
record Ranking(String title, List<Bar> bars, List<List<String>> table) {
  /** One system, with its texts as the report has them. */
  record Bar(String name, Score score, String moe, String limits, String costliest) {}

  static Ranking of(Findings findings, Outcome outcome, AssessedView view) {
    ResultTables tables = new ResultTables(findings);
    List<List<String>> table = tables.ranking(outcome, view);
    List<AssessedSystem> order = tables.order(outcome, view);
    return new Ranking(
        "For " + view.label(),
        IntStream.range(0, order.size())
            .mapToObj(
                i -> {
                  List<String> row = table.get(i + 1);
                  Score score = outcome.score(order.get(i), view, findings.model().top());
                  return new Bar(
                      row.get(0) + "  " + row.get(1),
                      score,
                      row.get(2),
                      MoeText.ranges(score),
                      row.get(5));
                })
            .toList(),
        TextTable.withoutEmptyColumns(table));
  }
}

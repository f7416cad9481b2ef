package org.moeworkbench.report.text;

import java.util.List;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** What {@code moe evaluate} prints. */
public final class TextReport {
  private static final int MOST_LISTED = 20;

  private final Findings findings;
  private final ResultSentences wording;
  private final ResultTables tables;
  private final StringBuilder out = new StringBuilder();

  /** Prepares one report. */
  public TextReport(Findings findings) {
    this.findings = findings;
    wording = new ResultSentences(findings);
    tables = new ResultTables(findings);
  }

  /** Returns the text, with the answer and the hierarchy of the given view. */
  public String write(AssessedView view) {
    Outcome overall = findings.overall();
    line(findings.model().name());
    out.append('\n');
    Judgement verdict = findings.verdict(overall, view, findings.model().top());
    line(verdict.headline());
    if (!verdict.lead().isEmpty()) {
      line(verdict.lead());
    }
    verdict.caveats().forEach(caveat -> line("- " + caveat));
    line(wording.basis(overall));
    for (AssessedView each : findings.model().views()) {
      heading(
          "Ranking for "
              + each.label()
              + (wording.members(each).isEmpty() ? "" : " (" + wording.members(each) + ")"));
      table(tables.ranking(overall, each));
      if (overall.basis() != Outcome.Basis.EXACT) {
        wording
            .comparisons(overall, each, findings.model().top())
            .forEach(pair -> line("  " + pair));
      }
    }
    hierarchy(view);
    if (findings.byScenario().size() > 1) {
      heading("Scenarios for " + view.label());
      table(tables.byScenario(view));
    }
    for (ScenarioFindings scenario : findings.withTracks()) {
      heading(
          "Evidence in " + scenario.scenario().label() + " (" + ResultTables.about(scenario) + ")");
      table(tables.evidence(scenario, view));
      scenario.filesTaken().forEach(taken -> line("  " + taken));
    }
    thresholds();
    if (!findings.provenance().notes().isEmpty()) {
      heading("Notes");
      findings.provenance().notes().forEach(note -> line("  " + note));
    }
    return out.toString();
  }

  private void hierarchy(AssessedView view) {
    Outcome overall = findings.overall();
    heading("Hierarchy for " + view.label());
    TextTable table =
        new TextTable()
            .row(tables.withSystems(List.of("", "id", "", "threshold"), AssessedSystem::label));
    for (AssessedNode node : findings.model().nodes()) {

      table.row(
          tables.withSystems(
              List.of(
                  "  ".repeat(node.depth()) + node.label(),
                  node.label().equals(node.id()) ? "" : node.id(),
                  ResultSentences.role(node),
                  Double.isNaN(node.threshold()) ? "" : Numbers.exact(node.threshold())),
              system ->
                  wording.cell(system, view, node)
                      + ResultSentences.inBrackets(overall, system, view, node)));
    }
    out.append(table);
    if (overall.basis() != Outcome.Basis.EXACT) {
      findings.model().children(findings.model().top()).stream()
          .filter(AssessedNode::isGoal)
          .limit(MOST_LISTED)
          .forEach(
              goal ->
                  wording.comparisons(overall, view, goal).stream()
                      .findFirst()
                      .ifPresent(first -> line("  On " + goal.label() + ", " + first)));
    }
  }

  private void thresholds() {
    List<ThresholdCheck> checks = findings.checks();
    List<ThresholdCheck> missed = checks.stream().filter(check -> !check.isMet()).toList();
    if (!checks.isEmpty()) {
      heading(
          "Thresholds: "
              + (checks.size() - missed.size())
              + " of "
              + Numbers.count(checks.size(), "check")
              + " met");
      missed.stream()
          .limit(MOST_LISTED)
          .forEach(check -> line("  " + ResultSentences.check(check)));
      if (missed.size() > MOST_LISTED) {
        line("  and " + (missed.size() - MOST_LISTED) + " more, which --out lists");
      }
    }
  }

  private void heading(String text) {
    out.append('\n');
    line(text);
  }

  private void table(List<List<String>> rows) {
    out.append(TextTable.of(rows));
  }

  private void line(String text) {
    out.append(Names.printable(text)).append('\n');
  }
}

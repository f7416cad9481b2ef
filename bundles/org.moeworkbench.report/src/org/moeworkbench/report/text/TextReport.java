package org.moeworkbench.report.text;

import java.util.List;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.TrackDetail;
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
    wording = ResultSentences.byName(findings);
    tables = new ResultTables(findings, wording);
  }

  /** Returns the text, with the answer and the hierarchy of the given view. */
  public String write(int view) {
    Outcome overall = findings.overall();
    line(findings.plan().name());
    out.append('\n');
    Judgement verdict = findings.verdict(overall, view, 0);
    line(verdict.headline());
    if (!verdict.lead().isEmpty()) {
      line(verdict.lead());
    }
    verdict.caveats().forEach(caveat -> line("- " + caveat));
    line(ResultSentences.basis(overall));
    for (int each = 0; each < findings.plan().views().size(); each++) {
      heading(
          "Ranking for "
              + wording.view(each)
              + (wording.members(each).isEmpty() ? "" : " (" + wording.members(each) + ")"));
      table(tables.ranking(overall, each));
      if (overall.basis() != Outcome.Basis.EXACT) {
        wording.verdicts(overall, each, 0).forEach(pair -> line("  " + pair));
      }
    }
    hierarchy(view);
    if (findings.outcomes().size() > 1) {
      heading("Scenarios for " + wording.view(view));
      table(tables.byScenario(view));
    }
    for (TrackDetail detail : findings.details().values()) {
      heading(
          "Evidence in "
              + detail.averaging().scenario().name().label()
              + " ("
              + tables.about(detail)
              + ")");
      table(tables.evidence(detail, view));
      ResultTables.taken(detail).forEach(taken -> line("  " + taken));
    }
    thresholds();
    if (!findings.context().notes().isEmpty()) {
      heading("Notes");
      findings.context().notes().forEach(note -> line("  " + note));
    }
    return out.toString();
  }

  private void hierarchy(int view) {
    Outcome overall = findings.overall();
    heading("Hierarchy for " + wording.view(view));
    TextTable table =
        new TextTable()
            .row(tables.withSystems(List.of("", "id", "", "threshold"), wording::system));
    for (AssessedNode node : findings.plan().nodes()) {
      boolean counts = findings.counts(view, node.index());
      table.row(
          tables.withSystems(
              List.of(
                  "  ".repeat(node.depth()) + wording.node(node),
                  node.name().label().equals(node.name().id()) ? "" : node.name().id(),
                  ResultSentences.role(node),
                  Double.isNaN(node.threshold()) ? "" : Numbers.exact(node.threshold())),
              system ->
                  ResultSentences.cell(node, counts, overall.mean(system, view, node.index()))));
    }
    out.append(table);
    for (int child :
        overall.basis() == Outcome.Basis.EXACT
            ? List.<Integer>of()
            : findings.plan().nodes().get(0).children().stream().limit(MOST_LISTED).toList()) {
      AssessedNode node = findings.plan().nodes().get(child);
      wording.verdicts(overall, view, child).stream()
          .limit(node.isGoal() ? 1 : 0)
          .forEach(verdict -> line("  On " + wording.node(node) + ", " + verdict));
    }
  }

  private void thresholds() {
    List<Findings.Check> checks = findings.checks();
    List<Findings.Check> missed = checks.stream().filter(check -> !check.isMet()).toList();
    if (!checks.isEmpty()) {
      heading(
          "Thresholds: "
              + (checks.size() - missed.size())
              + " of "
              + Numbers.count(checks.size(), "check")
              + " met");
      missed.stream().limit(MOST_LISTED).forEach(check -> line("  " + wording.check(check)));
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

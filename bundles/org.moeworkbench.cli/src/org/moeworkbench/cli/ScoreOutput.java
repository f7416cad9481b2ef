package org.moeworkbench.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.authoring.SingleScoreModel;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.data.JsonReport;
import org.moeworkbench.report.text.TextTable;
import org.moeworkbench.report.text.TrackFigures;

/** Prints the one MOE of {@code moe score}, and what stands beside it. */
record ScoreOutput(Findings findings, List<String> warnings) {

  private ScenarioFindings scenario() {
    return findings.byScenario().get(0);
  }

  private Score score() {
    return findings
        .overall()
        .score(
            findings.model().systems().get(0),
            findings.model().leadingView(),
            findings.node(SingleScoreModel.REQUIREMENT));
  }

  private AssessedVariable variable() {
    return findings.model().variables().get(0);
  }

  private Optional<TrackFigures> figures() {
    return TrackFigures.of(findings, scenario()).stream()
        .findFirst()
        .map(figures -> figures.seenBy(variable()));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    AssessedView view = findings.model().leadingView();
    if (view.members().size() > 1) {
      notes.add(
          view.members().size()
              + " users combined at order "
              + (view.needsAllUsers() ? "all" : view.order()));
    }
    notes.addAll(scenario().filesTaken());
    findings
        .provenance()
        .notes()
        .forEach(
            note -> notes.add(note.replaceFirst("^(\\w+: variable|requirement) ", "The MOE ")));
    return notes;
  }

  void writeJson(OutputStream out) throws IOException {
    Score score = score();
    Json.object(
        out,
        json -> {
          JsonReport.writeScore(json, score, findings.hasOpenFigures())
              .put("unit", variable().unit().symbol());
          TrackFigures figures = figures().orElse(null);
          if (figures != null) {
            JsonReport.writeCounts(json, figures, findings.model().leadingView());
            Optional<SystemCounts.OfVariable> own = figures.counts().of(variable());
            json.put("blank", own.map(SystemCounts.OfVariable::blank).orElse(0L).longValue())
                .put(
                    "rmse",
                    own.map(SystemCounts.OfVariable::rmse).orElse(Double.NaN).doubleValue());
          }
          for (ScenarioFindings.ReferenceAllowance reference : scenario().references()) {
            json.put("correction", reference.correction().getName());
          }
          json.put("notes", notes()).put("warnings", warnings);
        });
  }

  void writeText(Terminal terminal) {
    Score score = score();
    String limits = MoeText.limits(score);
    terminal.say(
        "MOE "
            + (Double.isNaN(score.moe()) ? "absent" : Numbers.rounded(score.moe(), 6))
            + (limits.isEmpty() ? "" : "  (95% limits " + limits + ")")
            + (score.isBounded()
                ? "  (lower "
                    + Numbers.rounded(score.bounds().low(), 6)
                    + ", upper "
                    + Numbers.rounded(score.bounds().high(), 6)
                    + ")"
                : ""));
    figures()
        .ifPresent(
            figures ->
                terminal
                    .out()
                    .print(
                        TextTable.of(
                            figures.texts(findings.model().leadingView()).entrySet().stream()
                                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                                .toList())));
    notes().forEach(terminal::say);
  }
}

package org.moeworkbench.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.data.TrackFigures;
import org.moeworkbench.report.text.ResultTables;
import org.moeworkbench.report.text.TextTable;

/** Prints the one MOE of {@code moe score}, and what stands beside it. */
record ScoreOutput(Findings findings, List<String> warnings) {
  private static final int REQUIREMENT = 1;

  private Score score() {
    return Score.of(findings.overall(), 0, findings.plan().leadingView(), REQUIREMENT);
  }

  private AssessedVariable variable() {
    return findings.plan().variables().get(0);
  }

  private Optional<TrackFigures> figures() {
    return TrackFigures.all(findings).stream()
        .findFirst()
        .map(figures -> figures.forVariable(variable()));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    AssessedView view = findings.plan().views().get(findings.plan().leadingView());
    if (view.users().length > 1) {
      notes.add(
          view.users().length
              + " users combined at order "
              + (view.order() >= view.users().length ? "all" : view.order()));
    }
    findings.details().values().forEach(detail -> notes.addAll(ResultTables.taken(detail)));
    findings
        .context()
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
          json.put("moe", score.moe())
              .put("low", score.lowest())
              .put("high", score.highest())
              .put("unit", variable().unit().symbol());
          TrackFigures figures = figures().orElse(null);
          if (figures != null) {
            figures.writeCounts(json, findings.plan().leadingView());
            json.put("blank", figures.measured().isEmpty() ? 0 : figures.blank(variable()));
            json.put("rmse", figures.variables().isEmpty() ? Double.NaN : figures.rmse(variable()));
          }
          for (ReferencePlan reference : findings.plan().scenarios().get(0).references().values()) {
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
            + (limits.isEmpty() ? "" : "  (95% limits " + limits + ")"));
    figures()
        .ifPresent(
            figures ->
                terminal
                    .out()
                    .print(
                        TextTable.of(
                            figures.texts(findings.plan().leadingView()).entrySet().stream()
                                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                                .toList())));
    notes().forEach(terminal::say);
  }
}

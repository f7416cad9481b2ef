package org.moeworkbench.report.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.TrackSettings;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.VariableKind;

/**
 * Prints the counts and the usual tracking figures that stand beside one system's MOE in one
 * scenario.
 */
public record TrackFigures(AssessedNode top, ScenarioFindings scenario, SystemCounts counts) {
  /** Returns those of a scenario; none unless it has tracks. */
  public static List<TrackFigures> of(Findings findings, ScenarioFindings scenario) {
    return scenario.tracks().stream()
        .flatMap(tracks -> tracks.counts().stream())
        .map(counts -> new TrackFigures(findings.model().top(), scenario, counts))
        .toList();
  }

  /** Returns the figures of the variables that have errors. */
  public List<SystemCounts.OfVariable> errors() {
    return counts.variables().stream()
        .filter(each -> each.variable().kind() != VariableKind.CLASS)
        .toList();
  }

  /** Returns the same as one variable sees them. */
  public TrackFigures seenBy(AssessedVariable variable) {
    return new TrackFigures(top, scenario, counts.seenBy(variable));
  }

  private boolean isOneRunInTime() {
    return scenario.outcome().basis() == Outcome.Basis.STRETCHES;
  }

  /**
   * Returns how many independent stretches the top goal rests on; NaN unless there is one run in
   * time.
   */
  public double stretches(AssessedView view) {
    return isOneRunInTime()
        ? scenario.outcome().observations(counts.system(), view, top)
        : Double.NaN;
  }

  /** Returns the top goal's MOE under equal pairing; NaN where there is no pairing to doubt. */
  public double underEqual(AssessedView view) {
    return counts.underEqual().getOrDefault(view.id(), Double.NaN);
  }

  /** Returns the figures as text by their names, without those that the scenario does not have. */
  public Map<String, String> texts(AssessedView view) {
    TrackSettings settings = scenario.tracks().orElseThrow().settings();
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("scored", Long.toString(counts.scored()));
    texts.put("missed", Long.toString(counts.missed()));
    counts
        .variables()
        .forEach(each -> texts.put("blank " + each.measure(), Long.toString(each.blank())));
    texts.put("false", Long.toString(counts.falseReports()));
    texts.put("unscored", Long.toString(counts.unscored()));
    texts.put("completeness", MoeText.moe(counts.completeness()));
    texts.put("switches", Long.toString(counts.switches()));
    if (settings.hasTime()) {
      texts.put("period", amount(counts.period(), Unit.SECOND));
    }
    if (isOneRunInTime()) {
      texts.put(
          "independent stretches",
          Double.isNaN(stretches(view))
              ? MoeText.NONE
              : "about " + Numbers.rounded(Math.rint(stretches(view)), 2));
    }
    for (SystemCounts.OfVariable each : errors()) {
      String name = "RMSE of " + each.measure();
      texts.put(
          texts.containsKey(name) ? name + " " + each.variable().id() : name,
          amount(each.rmse(), each.variable().unit()));
    }
    if (!Double.isNaN(counts.gospa())) {
      texts.put("GOSPA", amount(counts.gospa(), settings.lengthUnit()));
    }
    if (!Double.isNaN(counts.doubtful())) {
      texts.put(
          "doubtful pairs",
          counts.scored() == 0
              ? MoeText.NONE
              : Numbers.percent(counts.doubtful() / counts.scored()));
    }
    if (!counts.underEqual().isEmpty()) {
      texts.put("MOE under equal pairing", MoeText.moe(underEqual(view)));
    }
    return texts;
  }

  private static String amount(double value, Unit unit) {
    return Double.isNaN(value) ? MoeText.NONE : unit.after(Numbers.rounded(value, 4));
  }
}

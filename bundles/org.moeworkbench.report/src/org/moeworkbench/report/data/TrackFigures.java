package org.moeworkbench.report.data;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Pairing;

/** The counts and the usual tracking figures that stand beside one system's MOE in one scenario. */
public record TrackFigures(Outcome outcome, TrackDetail detail, int system, MatchSummary counts) {
  /** Returns those of every scenario with tracks. */
  public static List<TrackFigures> all(Findings findings) {
    return findings.details().values().stream()
        .flatMap(detail -> of(findings, detail).stream())
        .toList();
  }

  /** Returns those of one scenario. */
  public static List<TrackFigures> of(Findings findings, TrackDetail detail) {
    Outcome outcome = findings.outcome(detail.averaging().scenario().name().id());
    return detail.counts().entrySet().stream()
        .map(entry -> new TrackFigures(outcome, detail, entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Returns the variables that are measured in each sample. */
  public List<AssessedVariable> measured() {
    return detail.averaging().context().plan().judged().stream()
        .filter(variable -> detail.averaging().measurand(variable) >= 0)
        .toList();
  }

  /** Returns those of them that have errors. */
  public List<AssessedVariable> variables() {
    return measured().stream().filter(variable -> variable.kind() != VariableKind.CLASS).toList();
  }

  /** Returns how many paired reports leave a measured variable blank. */
  public long blank(AssessedVariable variable) {
    return counts.blank()[detail.averaging().measurand(variable)];
  }

  /** Returns a variable's RMSE in its unit. */
  public double rmse(AssessedVariable variable) {
    return counts.rmse(detail.averaging().measurand(variable))
        * detail.averaging().factor(variable);
  }

  /** Returns the mean GOSPA of a frame; NaN with no gate. */
  public double gospa() {
    return counts.gospa() / counts.frames();
  }

  /** Returns the top goal's MOE under equal pairing; NaN where there is no pairing to doubt. */
  public double underEqual(int view) {
    return detail.underEqual().containsKey(system)
        ? Math.min(1, detail.underEqual().get(system)[view])
        : Double.NaN;
  }

  /**
   * Returns how many independent stretches the top goal's MOE rests on; NaN unless there is one run
   * in time.
   */
  private double stretches(int view) {
    return outcome.basis() == Outcome.Basis.STRETCHES
        ? outcome.observations(system, view, 0)
        : Double.NaN;
  }

  /** Writes the fields that {@code score} and {@code evaluate} share. */
  public void writeCounts(Json json, int view) throws IOException {
    json.put("samples", counts.scored())
        .put("missed", counts.missed())
        .put("false", counts.falseReports())
        .put("unscored", counts.unscored())
        .put("switches", counts.switches())
        .put("completeness", counts.completeness())
        .put("gospa", gospa())
        .put("period", counts.period())
        .put("doubtful", counts.doubtful() / counts.scored())
        .put("stretches", stretches(view))
        .put("moeUnderEqual", underEqual(view));
  }

  /** Returns the same counts as one variable sees them: a pair that lacks it is unscored. */
  public TrackFigures forVariable(AssessedVariable variable) {
    int measurand = detail.averaging().measurand(variable);
    long lacking =
        measurand < 0 || detail.averaging().source().rules().pairing() == Pairing.EQUAL
            ? 0
            : counts.scored() - counts.measured()[measurand];
    return new TrackFigures(
        outcome,
        detail,
        system,
        counts.plus(
            new MatchSummary(
                -lacking,
                0,
                0,
                lacking,
                0,
                0,
                0,
                0,
                0,
                0,
                new double[counts.squares().length],
                new long[counts.squares().length],
                new long[counts.squares().length],
                Double.NaN)));
  }

  /** Returns the figures as text by their names, without those that the scenario does not have. */
  public Map<String, String> texts(int view) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("scored", Long.toString(counts.scored()));
    texts.put("missed", Long.toString(counts.missed()));
    measured()
        .forEach(
            variable ->
                texts.put(
                    "blank " + variable.measurand().orElseThrow(), Long.toString(blank(variable))));
    texts.put("false", Long.toString(counts.falseReports()));
    texts.put("unscored", Long.toString(counts.unscored()));
    texts.put("completeness", MoeText.moe(counts.completeness()));
    texts.put("switches", Long.toString(counts.switches()));
    if (!detail.truth().nature().numbered()) {
      texts.put("period", amount(counts.period(), Unit.SECOND));
    }
    if (outcome.basis() == Outcome.Basis.STRETCHES) {
      texts.put(
          "independent stretches",
          Double.isNaN(stretches(view))
              ? MoeText.NONE
              : "about " + Numbers.rounded(Math.rint(stretches(view)), 2));
    }
    variables()
        .forEach(
            variable ->
                texts.put(
                    "RMSE of "
                        + variable.measurand().orElseThrow()
                        + (texts.containsKey("RMSE of " + variable.measurand().orElseThrow())
                            ? " " + variable.name().id()
                            : ""),
                    amount(rmse(variable), variable.unit())));
    if (!Double.isNaN(counts.gospa())) {
      texts.put("GOSPA", amount(gospa(), detail.averaging().source().lengthUnit()));
    }
    if (!Double.isNaN(counts.doubtful())) {
      texts.put(
          "doubtful pairs",
          counts.scored() == 0
              ? MoeText.NONE
              : Numbers.percent(counts.doubtful() / counts.scored()));
    }
    if (!detail.underEqual().isEmpty()) {
      texts.put("MOE under equal pairing", MoeText.moe(underEqual(view)));
    }
    return texts;
  }

  private static String amount(double value, Unit unit) {
    return Double.isNaN(value) ? MoeText.NONE : unit.after(Numbers.rounded(value, 4));
  }
}

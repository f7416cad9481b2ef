package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.Baseline;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Student;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.data.JUnitReport;
import org.moeworkbench.report.data.Json;

/**
 * Sets an evaluation against a baseline. An MOE has fallen if it is lower by more than the margin
 * and by more than noise, or is now absent.
 *
 * <p>Noise is what a second evaluation of the unchanged model would show. It comes from the
 * baseline's limits alone, since a regression that adds scatter would otherwise widen its own
 * allowance. It is widened by Bonferroni's rule for the number of MOEs that have limits, or chance
 * alone would fail most builds of a large model.
 */
public final class BaselineReport implements AnalysisReport {
  /** The margin unless another is stated. */
  public static final double USUAL_MARGIN = 0.01;

  /** However little a baseline knows, no larger fall passes for noise. */
  private static final double MOST_NOISE = 0.25;

  private static final int MOST_ROWS = 100;

  /**
   * @param runRatio the baseline's runs over the present ones
   */
  private record Change(Baseline.Key key, Score before, Score now, double runRatio) {
    double fall() {
      return before.moe() - now.moe();
    }

    double halfWidth() {
      double half = Math.max(before.moe() - before.lowest(), before.highest() - before.moe());
      return half > 0 ? half * Math.sqrt(1 + runRatio) : 0;
    }
  }

  private final Path file;
  private final double margin;
  private final double widening;
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> unknown = new LinkedHashSet<>();

  /** Compares every MOE that the baseline has. */
  public BaselineReport(Baseline baseline, Findings findings, double margin) {
    InputException.require(
        margin >= 0 && margin <= 1,
        "the margin is a difference of MOEs, so it must be from 0 to 1, but is " + margin);
    file = baseline.file();
    this.margin = margin;
    Map<String, AssessedSystem> systems = byId(findings.model().systems());
    Map<String, AssessedView> views = byId(findings.model().views());
    Map<String, AssessedNode> goals = byId(findings.model().nodes());
    Map<String, AssessedScenario> scenarios = byId(findings.model().scenarios());
    baseline
        .scores()
        .forEach(
            (key, before) -> {
              String scenario = key.scenario();
              boolean known =
                  has(systems, "system", key.system())
                      & has(views, "view", key.view())
                      & has(goals, "goal", key.goal())
                      & (scenario == null || has(scenarios, "scenario", scenario));
              boolean repeatsMean =
                  scenario != null
                      && scenarios.size() == 1
                      && before.equals(
                          baseline
                              .scores()
                              .get(new Baseline.Key(null, key.system(), key.view(), key.goal())));
              if (known && !repeatsMean && !Double.isNaN(before.moe())) {
                changes.add(
                    new Change(
                        key,
                        before,
                        findings
                            .outcome(scenario)
                            .score(
                                systems.get(key.system()),
                                views.get(key.view()),
                                goals.get(key.goal())),
                        runRatio(baseline, findings, scenario)));
              }
            });
    InputException.require(
        !changes.isEmpty(),
        file
            + ": none of its MOEs is of this model's systems, views and goals; give a baseline of"
            + " the same model");
    long noisy =
        Math.max(
            1, changes.stream().filter(change -> change.halfWidth() > Estimate.ROUNDING).count());
    // The limits of few runs are Student's, whose tails are longer than the normal distribution's.
    double freedom =
        baseline.runs().values().stream()
            .mapToDouble(runs -> runs - 1)
            .filter(each -> each > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    widening = Student.critical(freedom, Student.LEVEL / noisy) / Student.critical(freedom);
  }

  /** For the mean over scenarios it is the largest of theirs. */
  private static double runRatio(Baseline baseline, Findings findings, @Nullable String scenario) {
    return findings.scenarios().stream()
        .filter(
            id ->
                (scenario == null || id.equals(scenario))
                    && baseline.runs().containsKey(id)
                    && findings.outcome(id).runs() > 0)
        .mapToDouble(id -> baseline.runs().get(id) / findings.outcome(id).runs())
        .filter(ratio -> ratio > 0)
        .max()
        .orElse(1);
  }

  private static <T extends @NonNull AssessedElement> Map<String, T> byId(List<T> elements) {
    return elements.stream().collect(Collectors.toMap(AssessedElement::id, element -> element));
  }

  private boolean has(Map<String, ?> places, String noun, String id) {
    if (!places.containsKey(id)) {
      unknown.add(noun + " " + Names.quote(id));
    }
    return places.containsKey(id);
  }

  private double noise(Change change) {
    return Math.min(MOST_NOISE, widening * change.halfWidth());
  }

  private boolean hasFallen(Change change) {
    return !(change.fall() <= Math.max(margin, noise(change)) + Estimate.ROUNDING);
  }

  private List<Change> fallen() {
    return changes.stream()
        .filter(this::hasFallen)
        .sorted(Comparator.comparingDouble(Change::fall).reversed())
        .toList();
  }

  /** Returns whether no MOE has fallen. */
  public boolean holds() {
    return fallen().isEmpty();
  }

  /**
   * Names what the baseline has and the model no longer does, and a baseline too noisy to serve
   * well.
   */
  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!unknown.isEmpty()) {
      warnings.add(
          file
              + ": not compared, since the model no longer has them: "
              + Names.list(unknown)
              + "; write a new baseline if that is meant");
    }
    long vague = changes.stream().filter(change -> noise(change) == MOST_NOISE).count();
    if (vague > 0) {
      warnings.add(
          file
              + ": there is too little evidence to tell noise from a fall in "
              + Numbers.count(vague, "MOE")
              + ", so a fall of over "
              + MOST_NOISE
              + " fails whatever its cause; use more runs, also in the baseline");
    }
    return warnings;
  }

  /** Returns a test for each MOE. */
  @Override
  public List<JUnitReport.Case> tests() {
    return changes.stream()
        .map(
            change ->
                new JUnitReport.Case(
                    "baseline",
                    change.key + " holds",
                    !hasFallen(change),
                    change.key
                        + (hasFallen(change) ? " fell from " : " went from ")
                        + MoeText.moe(change.before.moe())
                        + " to "
                        + (Double.isNaN(change.now.moe())
                            ? "no MOE"
                            : MoeText.moe(change.now.moe()))
                        + "; the margin is "
                        + Numbers.exact(margin)
                        + " and noise "
                        + MoeText.moe(noise(change))))
        .toList();
  }

  @Override
  public List<Section> sections() {
    List<Change> fallen = fallen();
    List<String> sentences =
        new ArrayList<>(
            List.of(
                (fallen.isEmpty() ? "None" : fallen.size())
                    + " of "
                    + Numbers.count(changes.size(), "MOE")
                    + " fell by more than both noise and the margin of "
                    + Numbers.exact(margin)
                    + "."
                    + (fallen.size() > MOST_ROWS ? " These are the largest falls." : "")));
    sentences.addAll(warnings());
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("MOE", "baseline", "now", "fall", "noise")));
    fallen.stream()
        .limit(MOST_ROWS)
        .forEach(
            change ->
                table.add(
                    QuestionWording.row(
                        Stream.of(change.key.toString()),
                        Stream.of(
                                change.before.moe(), change.now.moe(), change.fall(), noise(change))
                            .map(MoeText::moe))));
    return List.of(
        new Section(
            "Against the baseline " + file,
            sentences,
            fallen.isEmpty() ? List.of() : table,
            List.of()));
  }

  @Override
  public void write(Json json) throws IOException {
    json.put("baseline", file.toString())
        .put("margin", margin)
        .put("compared", changes.size())
        .put("notCompared", unknown);
    json.list(
        "fallen",
        fallen().stream(),
        change ->
            json.put("scenario", change.key.scenario())
                .put("system", change.key.system())
                .put("view", change.key.view())
                .put("goal", change.key.goal())
                .put("baseline", change.before.moe())
                .put("moe", change.now.moe())
                .put("noise", noise(change)));
  }
}

package org.moeworkbench.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.moeworkbench.analysis.FactorEffect;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.Sensitivity;
import org.moeworkbench.analysis.SensitivityFactor;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.analysis.Workload;
import org.moeworkbench.analysis.robustness.Robustness;
import org.moeworkbench.analysis.robustness.WeightDoubt;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.report.chart.Section;

/**
 * What a report says after its verdict beyond the evaluation itself: what would change the
 * decision, and how robust it is.
 */
public final class DecisionRecord {
  /** How many of a {@link Workload}'s steps each analysis may take unasked: a second or two. */
  private static final double QUICK_STEPS = 6e7;

  /** Which analyses are made. The constants are as the user types them. */
  public enum Analyses {
    /** Those that take a few seconds at most. */
    quick,
    /** Both, however long they take. */
    all,
    /** Neither. */
    none
  }

  private DecisionRecord() {}

  /** Makes the analyses, unless there is no choice to be made. */
  public static List<Section> sections(WhatIfStudy study, Analyses analyses) {
    Findings findings = study.present();
    AssessedView view = findings.model().leadingView();
    if (analyses == Analyses.none || findings.ranked(findings.overall(), view).size() < 2) {
      return List.of();
    }
    QuestionFocus focus = QuestionFocus.of(findings, null, null, null, null);
    List<Section> sections = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    if (analyses == Analyses.all || Sensitivity.steps(findings, focus) <= QUICK_STEPS) {
      Sensitivity sensitivity = Sensitivity.of(study, focus);
      Map<String, String> names =
          sensitivity.effects().stream()
              .map(FactorEffect::varied)
              .collect(
                  Collectors.toMap(
                      SensitivityFactor::path, varied -> varied.label(findings.model(), view)));
      sections.add(new SensitivityReport(findings, sensitivity, names::get).inBrief());
    } else {
      leftOut.add("what would change the winner (moe sensitivity)");
    }
    int draws =
        analyses == Analyses.all
            ? Robustness.usualDraws(findings, view)
            : Robustness.drawsWithin(QUICK_STEPS, findings, view);
    if (draws > 0) {
      sections.addAll(
          new RobustnessReport(findings, Robustness.of(study, focus, WeightDoubt.USUAL, draws))
              .sections());
    } else {
      leftOut.add("how robust it is (moe robustness)");
    }
    if (!leftOut.isEmpty()) {
      sections.add(
          new Section(
              "Not in this report",
              List.of(
                  "For a model of this size it takes more than a few seconds to say "
                      + WordLists.and(leftOut)
                      + ". Use moe evaluate with --analyses all, or the workbench's What if page."),
              List.of(),
              List.of()));
    }
    return sections;
  }
}

package org.moeworkbench.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.Allocation;
import org.moeworkbench.analysis.Balance;
import org.moeworkbench.analysis.Frontier;
import org.moeworkbench.analysis.ParameterRange;
import org.moeworkbench.analysis.ParameterSweep;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.Sensitivity;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.analysis.robustness.Robustness;
import org.moeworkbench.analysis.robustness.WeightDoubt;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.SettingNames;
import org.moeworkbench.report.analysis.AllocationReport;
import org.moeworkbench.report.analysis.AnalysisReport;
import org.moeworkbench.report.analysis.BalanceReport;
import org.moeworkbench.report.analysis.FrontierReport;
import org.moeworkbench.report.analysis.RobustnessReport;
import org.moeworkbench.report.analysis.SensitivityReport;
import org.moeworkbench.report.analysis.SweepReport;
import org.moeworkbench.report.chart.Section;

/**
 * A question about what would change the decision, as the fields of its page give it. Elements go
 * by their ids.
 *
 * @param ranges as {@code --vary} takes them
 * @param target as typed; empty for the goal's threshold
 * @param weights as {@code --weights} takes them
 * @param cost the id of the variable that is the cost, if one is chosen
 */
record WhatIf(
    Kind kind,
    @Nullable String scenario,
    @Nullable String view,
    @Nullable String goal,
    @Nullable String system,
    List<String> ranges,
    String target,
    String weights,
    @Nullable String cost) {
  /** The questions, and the fields that each needs. */
  enum Kind {
    SENSITIVITY("Sensitivity: how firmly does the winner win?", 0, false),
    SWEEP("Sweep: how does the MOE follow a number?", 2, false),
    BALANCE("Balance: what value reaches a target?", 1, true),
    ALLOCATION("Allocate: what must each requirement reach?", 0, true),
    ROBUSTNESS("Robustness: how likely is each to come first?", 0, false),
    FRONTIER("Frontier: what does each step up cost?", 0, false);

    final String title;
    final int ranges;
    final boolean hasTarget;

    Kind(String title, int ranges, boolean hasTarget) {
      this.title = title;
      this.ranges = ranges;
      this.hasTarget = hasTarget;
    }
  }

  /**
   * What was found.
   *
   * @param present the findings of the unchanged model
   */
  record Answer(Findings present, AnalysisReport analysis) {
    List<Section> sections() {
      List<Section> sections = new ArrayList<>(analysis.sections());
      List<String> all =
          Stream.concat(
                  analysis.warnings().stream(),
                  present.provenance().diagnostics().stream().map(FormWording::describe))
              .limit(WhatIfPanel.MOST_LINES)
              .toList();
      if (!all.isEmpty()) {
        sections.add(new Section("Warnings", all, List.of(), List.of()));
      }
      return sections;
    }
  }

  /** Works the answer out, which takes time, from what the options of the live results keep. */
  Answer answer(Assessment assessment, Options live, IntConsumer progress) {
    InputException.require(
        kind.ranges == 0 || !ranges.isEmpty(), "Choose a number to vary, and its range.");
    InputException.require(
        kind != Kind.FRONTIER || cost != null, "Choose the variable that is the cost.");
    Double aim = aim();
    Findings present = Findings.of(Engine.create().evaluate(assessment, live));
    WhatIfStudy study = WhatIfStudy.beside(assessment, live, present, progress);
    QuestionFocus focus = QuestionFocus.of(present, scenario, view, goal, system);
    List<ParameterRange> spans =
        ranges.stream().map(range -> parse(study, range, assessment)).toList();
    return new Answer(
        present,
        switch (kind) {
          case SENSITIVITY ->
              new SensitivityReport(
                  present, Sensitivity.of(study, focus), new SettingNames(assessment));
          case ALLOCATION -> new AllocationReport(present, Allocation.of(study, focus, aim));
          case ROBUSTNESS ->
              new RobustnessReport(
                  present,
                  Robustness.of(
                      study,
                      focus,
                      WeightDoubt.parse(weights),
                      Robustness.usualDraws(present, focus.view())));
          case FRONTIER ->
              new FrontierReport(present, Frontier.of(present, focus, String.valueOf(cost)));
          case SWEEP ->
              new SweepReport(
                  present, ParameterSweep.of(study, focus, spans), new SettingNames(assessment));
          case BALANCE ->
              new BalanceReport(
                  Balance.of(study, focus, spans.get(0), aim), new SettingNames(assessment));
        });
  }

  private @Nullable Double aim() {
    try {
      return kind.hasTarget && !target.isBlank() ? Double.valueOf(Numbers.parse(target)) : null;
    } catch (InputException e) {
      throw e.at("the target");
    }
  }

  /** Words a fault of the range for the fields, in place of the option's syntax. */
  private static ParameterRange parse(WhatIfStudy study, String range, Assessment assessment) {
    String path = range.substring(0, range.lastIndexOf('=', range.indexOf("..")));
    InputException.require(
        path.contains("."),
        Names.quote(path) + " does not name one number; choose one from the list.");
    InputException.require(
        !range.matches(".*=\\.\\..*|.*\\.\\.(:.*)?"), "Give both ends of the range.");
    try {
      return ParameterRange.parse(study, range);
    } catch (InputException e) {
      throw new InputException(
          FormWording.text(e)
              .replace(Names.quote(range), new SettingNames(assessment).apply(path)));
    }
  }
}

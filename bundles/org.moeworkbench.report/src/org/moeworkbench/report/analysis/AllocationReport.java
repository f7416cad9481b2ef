package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.moeworkbench.analysis.Allocation;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.TornadoChart;
import org.moeworkbench.report.data.Json;

/** Says what each requirement must reach, for their goal to reach its target. */
public final class AllocationReport implements AnalysisReport {
  private final Allocation allocation;
  private final QuestionWording subject;
  private final Score present;

  /** Prepares the report, from the findings of the unchanged model. */
  public AllocationReport(Findings findings, Allocation allocation) {
    this.allocation = allocation;
    subject = new QuestionWording(findings, allocation.focus(), UnaryOperator.identity());
    present = allocation.focus().score(findings, allocation.focus().system());
  }

  @Override
  public List<Section> sections() {
    List<Allocation.Share> shares = allocation.shares();
    List<String> lacking = names(share -> share.remedy() != Allocation.Remedy.MET);
    List<String> stuck = names(share -> share.remedy() == Allocation.Remedy.NONE);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "For "
            + subject.system()
            + " to reach "
            + Numbers.exact(allocation.target())
            + " "
            + subject.where()
            + " with all requirements equally met, each must reach "
            + MoeText.moe(allocation.required())
            + ".");
    sentences.add(
        "It has "
            + QuestionWording.withLimits(present)
            + " now. "
            + (lacking.isEmpty()
                ? "No requirement falls short."
                : "Short, "
                    + lacking.size()
                    + " of "
                    + shares.size()
                    + ": "
                    + Names.list(lacking)
                    + "."));
    if (lacking.size() > stuck.size()) {
      sentences.add(
          "With the factors below and the rest unchanged, it has "
              + MoeText.moe(allocation.reached())
              + ".");
    }
    if (stuck.isEmpty() && allocation.reached() < allocation.target() - 1e-6) {
      sentences.add(
          "That is under the target, because the goal combines its requirements in each sample or"
              + " scenario before it averages, and they are not met in the same ones; allocate a"
              + " higher target.");
    }
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("requirement", "MOE", "must reach", "to get there")));
    shares.forEach(
        share ->
            table.add(
                List.of(
                    share.requirement().label(),
                    QuestionWording.withLimits(share.score()),
                    MoeText.moe(allocation.required()),
                    remedy(share))));
    List<TornadoChart.Bar> bars =
        shares.stream()
            .sorted(Comparator.comparingDouble(share -> share.score().moe()))
            .limit(TornadoChart.MOST_BARS)
            .map(
                share ->
                    new TornadoChart.Bar(
                        share.requirement().label(),
                        share.remedy() == Allocation.Remedy.MET ? share.score().moe() : Double.NaN,
                        share.remedy() == Allocation.Remedy.MET ? Double.NaN : share.score().moe()))
            .toList();
    return List.of(
        new Section(
            "Allocation to the requirements",
            sentences,
            table,
            List.of(
                new Chart(
                    "Each requirement against its share",
                    "Each bar runs from the "
                        + MoeText.moe(allocation.required())
                        + " that is needed to the MOE of "
                        + subject.system()
                        + "."
                        + (bars.size() < shares.size()
                            ? " These are the lowest " + bars.size() + "."
                            : ""),
                    new TornadoChart("MOE", allocation.required(), "to spare", "short", bars)
                        ::draw))));
  }

  private List<String> names(Predicate<Allocation.Share> which) {
    return allocation.shares().stream()
        .filter(which)
        .map(share -> share.requirement().label())
        .toList();
  }

  private static String remedy(Allocation.Share share) {
    return switch (share.remedy()) {
      case MET -> "met";
      case SHRINK ->
          (isLevel(share.requirement()) ? "values" : "errors")
              + " must shrink by a factor of "
              + factor(share);
      case GROW -> "values must grow by a factor of " + factor(share);
      case NONE ->
          Double.isNaN(share.score().moe())
              ? "it has no evidence"
              : withoutFactor(Objects.requireNonNull(share.requirement().variable()));
    };
  }

  private static String withoutFactor(AssessedVariable variable) {
    return variable.kind() == VariableKind.CLASS
        ? "more must be classed acceptably; classes have no scale"
        : variable.measure() == Measure.DETECTION_PROBABILITY
            ? "more must be detected; a probability has no scale"
            : "no factor is enough";
  }

  /** A price or a delay is no error. */
  private static boolean isLevel(AssessedNode requirement) {
    return !Objects.requireNonNull(requirement.variable()).isPerSample()
        && requirement.functions().values().stream()
            .allMatch(demand -> demand.function() instanceof ScalarFunction.Table);
  }

  private static String factor(Allocation.Share share) {
    return BigDecimal.valueOf(share.factor() - 1e-7)
        .setScale(2, RoundingMode.CEILING)
        .stripTrailingZeros()
        .toPlainString();
  }

  @Override
  public void write(Json json) throws IOException {
    QuestionWording.write(json.put("value", allocation.required()), present)
        .put("target", allocation.target())
        .put("reached", allocation.reached())
        .put("system", subject.focus().system().id());
    subject
        .write(json)
        .list(
            "requirements",
            allocation.shares().stream(),
            share ->
                QuestionWording.write(json.put("goal", share.requirement().id()), share.score())
                    .put("required", allocation.required())
                    .put("short", share.remedy() != Allocation.Remedy.MET)
                    .put("remedy", Names.fold(share.remedy().name()))
                    .put("factor", share.factor()));
  }
}

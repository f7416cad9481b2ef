package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.moeworkbench.analysis.FactorEffect;
import org.moeworkbench.analysis.Sensitivity;
import org.moeworkbench.analysis.SensitivityFactor;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Rule;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.TornadoChart;
import org.moeworkbench.report.data.Json;

/** Says how firmly the winner wins. */
public final class SensitivityReport implements AnalysisReport {
  private static final int MOST_DISAGREEMENTS = 10;

  private final Sensitivity sensitivity;
  private final QuestionWording subject;
  private final FactorEffect.Standing present;

  /**
   * Prepares the report, from the findings of the unchanged model. The naming words the path of a
   * number for people.
   */
  public SensitivityReport(
      Findings findings, Sensitivity sensitivity, UnaryOperator<String> naming) {
    this.sensitivity = sensitivity;
    subject = new QuestionWording(findings, sensitivity.focus(), naming);
    present = sensitivity.present();
  }

  @Override
  public List<Section> sections() {
    return sensitivity.orders().isEmpty()
        ? List.of(effects())
        : List.of(effects(), orders(), disagreements());
  }

  /** Returns the nearest changes of winner, for a report that has just given the verdict. */
  Section inBrief() {
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("change only", "from", "to", "and the winner is")));
    sensitivity.flips().stream()
        .limit(TornadoChart.MOST_BARS)
        .forEach(
            effect -> {
              SensitivityFactor varied = effect.varied();
              FactorEffect.Flip flip = effect.flip().orElseThrow();
              table.add(
                  List.of(
                      subject.name(varied.path()),
                      show(varied, varied.present()),
                      show(varied, flip.value()),
                      flip.winner().label()));
            });
    List<String> sentences = new ArrayList<>(changesOfWinner());
    if (table.size() > 1
        && subject.findings().model().top().rule() == Rule.ARITHMETIC
        && subject.findings().model().nodes().stream().anyMatch(node -> node.parent() > 0)) {
      sentences.add(
          "A weight counts only beside its siblings: the goal above keeps its share. In a sheet of flat weights the goal would grow with it, and the winner may change sooner.");
    }
    if (!sensitivity.orders().isEmpty()) {
      sentences.addAll(orders().sentences());
      sentences.addAll(disagreements().sentences());
    }
    boolean hasLead = !sensitivity.effects().isEmpty() && !Double.isNaN(present.lead());
    return new Section(
        "What would change that",
        sentences,
        table.size() > 1 ? table : List.of(),
        hasLead ? List.of(leadTornado()) : List.of());
  }

  private Chart leadTornado() {
    return tornado(
        "Lead of " + subject.system(),
        " Below 0 another system wins.",
        FactorEffect.Standing::lead);
  }

  private Section effects() {
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                List.of(
                    "weight or width",
                    "now",
                    "MOE at half",
                    "at double",
                    "the winner changes at")));
    for (FactorEffect effect : sensitivity.effects()) {
      SensitivityFactor varied = effect.varied();
      table.add(
          List.of(
              subject.name(varied.path()),
              show(varied, varied.present()),
              MoeText.moe(effect.halved().moe()),
              MoeText.moe(effect.doubled().moe()),
              effect
                  .flip()
                  .map(flip -> show(varied, flip.value()) + ", to " + flip.winner().label())
                  .orElse("")));
    }
    List<Chart> charts = new ArrayList<>();
    if (!sensitivity.effects().isEmpty()) {
      charts.add(tornado("MOE of " + subject.system(), "", FactorEffect.Standing::moe));
      if (!Double.isNaN(present.lead())) {
        charts.add(leadTornado());
      }
    }
    return new Section(
        "Sensitivity " + subject.where(), verdict(), table.size() > 1 ? table : List.of(), charts);
  }

  private List<String> verdict() {
    return Stream.concat(
            Judgement.of(subject.focus().contest(subject.findings())).lines().stream(),
            changesOfWinner().stream())
        .toList();
  }

  private List<String> changesOfWinner() {
    Contest contest = subject.focus().contest(subject.findings());
    List<String> sentences = new ArrayList<>();
    if (contest.winners().size() > 1) {
      sentences.add("There is no winner to change.");
    } else if (contest.ranked().size() > 1) {
      if (sensitivity.flips().isEmpty()) {
        sentences.add(
            "No one weight changes the winner at any value tried, nor one width within a factor of "
                + Numbers.exact(FactorEffect.WIDEST)
                + ".");
      }
    }
    sensitivity.flips().stream()
        .limit(1)
        .forEach(
            effect -> {
              FactorEffect.Flip flip = effect.flip().orElseThrow();
              SensitivityFactor varied = effect.varied();
              sentences.add(
                  "The nearest change of winner: "
                      + flip.winner().label()
                      + " wins with "
                      + subject.name(varied.path())
                      + (subject.name(varied.path()).endsWith(" at") ? " " : " at ")
                      + show(varied, flip.value())
                      + ", in place of "
                      + show(varied, varied.present())
                      + ".");
            });
    if (sensitivity.leftOut() > 0) {
      sentences.add(
          "Not examined: "
              + sensitivity.leftOut()
              + " more weights and widths. Choose a lower goal to see those under it.");
    }
    return sentences;
  }

  private static String show(SensitivityFactor varied, double value) {
    return varied.unit().after(Numbers.exact(value));
  }

  private Chart tornado(
      String title, String remark, ToDoubleFunction<FactorEffect.Standing> measure) {
    double now = measure.applyAsDouble(present);
    List<TornadoChart.Bar> bars =
        sensitivity.effects().stream()
            .map(
                effect ->
                    new TornadoChart.Bar(
                        subject.name(effect.varied().path()),
                        measure.applyAsDouble(effect.halved()),
                        measure.applyAsDouble(effect.doubled())))
            .sorted(Comparator.comparingDouble(bar -> -bar.length(now)))
            .limit(TornadoChart.MOST_BARS)
            .toList();
    return new Chart(
        title,
        "Each weight or width is halved and doubled in turn"
            + (bars.size() < sensitivity.effects().size()
                ? "; these " + bars.size() + " matter most."
                : ".")
            + remark,
        new TornadoChart(title, now, "halved", "doubled", bars)::draw);
  }

  private String name(Sensitivity.Order order) {
    return order.order() == sensitivity.orders().size() ? "all" : Integer.toString(order.order());
  }

  private Section orders() {
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                QuestionWording.row(
                    Stream.of("order"), subject.allSystems().map(AssessedSystem::label), "best")));
    sensitivity
        .orders()
        .forEach(
            order ->
                table.add(
                    QuestionWording.row(
                        Stream.of(name(order)),
                        order.moes().stream().map(MoeText::moe),
                        subject.systems(order.winners()))));
    List<String> lost =
        sensitivity.orders().stream()
            .filter(order -> !order.winners().contains(subject.focus().system()))
            .map(order -> subject.systems(order.winners()) + " at order " + name(order))
            .toList();
    String whose = subject.focus().view().isGroup() ? "" : ", with all users weighted equally";
    return new Section(
        "From any user to all users",
        List.of(
            lost.isEmpty()
                ? subject.system() + " is best from order 1 to order all" + whose + "."
                : "The winner does not hold from order 1 to order all"
                    + whose
                    + ": "
                    + Names.list(lost)
                    + "."),
        table,
        List.of());
  }

  private Section disagreements() {
    List<Sensitivity.Disagreement> all = sensitivity.disagreements();
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("requirement", "apart by", "on", "highest", "lowest")));
    all.stream()
        .limit(MOST_DISAGREEMENTS)
        .forEach(
            each ->
                table.add(
                    List.of(
                        each.requirement().label(),
                        MoeText.moe(each.spread()),
                        each.system().label(),
                        each.keenest().label() + " " + MoeText.moe(each.high()),
                        each.coolest().label() + " " + MoeText.moe(each.low()))));
    return new Section(
        "Where the users disagree",
        List.of(
            all.isEmpty()
                ? "No two users give one requirement different MOEs."
                : "The users disagree most on " + all.get(0).requirement().label() + "."),
        all.isEmpty() ? List.of() : table,
        List.of());
  }

  @Override
  public void write(Json json) throws IOException {
    subject
        .write(json)
        .put("winner", subject.focus().system().id())
        .put("sure", Judgement.of(subject.focus().contest(subject.findings())).isSure())
        .put("moe", present.moe())
        .put("lead", present.lead());
    json.list(
        "effects",
        sensitivity.effects().stream(),
        effect -> {
          SensitivityFactor varied = effect.varied();
          FactorEffect.Flip flip = effect.flip().orElse(null);
          json.put("path", varied.path())
              .put("kind", varied.isWeight() ? "weight" : "width")
              .put("value", varied.present())
              .put("unit", varied.unit().symbol())
              .put("moeAtHalf", effect.halved().moe())
              .put("moeAtDouble", effect.doubled().moe())
              .put("leadAtHalf", effect.halved().lead())
              .put("leadAtDouble", effect.doubled().lead())
              .put("changesAt", flip == null ? Double.NaN : flip.value())
              .put("boundary", flip == null ? Double.NaN : flip.boundary())
              .put("newWinner", flip == null ? null : flip.winner().id())
              .put("set", flip == null ? null : varied.assignment(flip.value()));
        });
    json.put("notExamined", sensitivity.leftOut())
        .put("holdsAtEveryOrder", sensitivity.holdsAtEveryOrder());
    json.list(
        "orders",
        sensitivity.orders().stream(),
        order ->
            json.put("order", order.order())
                .put("winners", order.winners().stream().map(AssessedSystem::id).toList())
                .list(
                    "systems",
                    subject.allSystems(),
                    system ->
                        json.put("system", system.id())
                            .put("moe", order.moes().get(system.index()))));
    json.list(
        "disagreements",
        sensitivity.disagreements().stream(),
        each ->
            json.put("goal", each.requirement().id())
                .put("spread", each.spread())
                .put("system", each.system().id())
                .put("highest", each.keenest().id())
                .put("lowest", each.coolest().id()));
  }
}

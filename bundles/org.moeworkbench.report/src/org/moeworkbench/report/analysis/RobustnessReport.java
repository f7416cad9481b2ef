package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.analysis.robustness.Robustness;
import org.moeworkbench.analysis.robustness.Weights;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.OpenFigure;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.RankChart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.TornadoChart;
import org.moeworkbench.report.data.Json;

/**
 * Says how likely each system is to come first, what would make a rival win, and what is worth
 * measuring.
 */
public final class RobustnessReport implements AnalysisReport {
  private static final int MOST_ROWS = 20;
  private static final int MOST_RANKS = 8;
  private static final int MOST_RIVALS = 5;
  private static final int MOST_NAMED = 3;

  /** A gain below this would print as nothing. */
  private static final double LEAST_GAIN = 0.0005;

  private final Robustness robustness;
  private final QuestionWording subject;
  private final Findings findings;
  private final List<Robustness.Standing> ranked;

  /** Prepares the report, from the findings of the unchanged model. */
  public RobustnessReport(Findings findings, Robustness robustness) {
    this.findings = findings;
    this.robustness = robustness;
    subject = new QuestionWording(findings, robustness.focus(), UnaryOperator.identity());
    ranked =
        robustness.standings().stream()
            .filter(standing -> !Double.isNaN(standing.expectedMoe()))
            .toList();
  }

  @Override
  public List<Section> sections() {
    return Stream.of(Optional.of(chances()), rivals(), gains()).flatMap(Optional::stream).toList();
  }

  private boolean drawsWeights() {
    return !robustness.doubt().isNone() && !robustness.weights().isEmpty();
  }

  /** Returns, for example, "Albatross comes first in 78% of plausible weightings." */
  public String headline() {
    boolean weightsAlone = drawsWeights() && robustness.gains().isEmpty() && !findings.isSampled();
    String cases =
        weightsAlone
            ? (robustness.doubt().isTotal() ? "all" : "plausible") + " weightings"
            : "plausible cases";
    List<String> others =
        ranked.stream()
            .skip(1)
            .filter(standing -> standing.first() > 0)
            .limit(MOST_NAMED)
            .map(standing -> standing.system().label() + " in " + Numbers.percent(standing.first()))
            .toList();
    return ranked.get(0).system().label()
        + " comes first in "
        + Numbers.percent(ranked.get(0).first())
        + " of "
        + cases
        + (others.isEmpty() ? "" : "; " + WordLists.and(others))
        + ".";
  }

  private Section chances() {
    List<String> sentences = new ArrayList<>(List.of(headline()));
    AssessedSystem best = robustness.focus().system();
    if (robustness.of(best).first() < ranked.get(0).first() - robustness.margin()) {
      sentences.add("That is not " + best.label() + ", which is the best as the model stands.");
    }
    sentences.add(method());
    if (!robustness.isNoiseTold()) {
      sentences.add(
          "Some sampled evidence is too little to show its noise, so the chances leave that noise"
              + " out and are too sure.");
    }
    List<String> unranked =
        robustness.standings().stream()
            .filter(standing -> !ranked.contains(standing))
            .map(standing -> standing.system().label())
            .toList();
    if (!unranked.isEmpty()) {
      sentences.add("Not ranked, for lack of evidence: " + Names.list(unranked) + ".");
    }
    int ranks = Math.min(MOST_RANKS, ranked.size());
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                QuestionWording.row(
                    Stream.of("system"),
                    IntStream.rangeClosed(1, ranks).mapToObj(Numbers::ordinal),
                    "expected MOE")));
    ranked.forEach(
        standing ->
            table.add(
                QuestionWording.row(
                    Stream.of(standing.system().label()),
                    standing.chances().stream().limit(ranks).map(Numbers::percent),
                    MoeText.moe(standing.expectedMoe()))));
    List<Robustness.Standing> drawn = ranked.stream().limit(TornadoChart.MOST_BARS).toList();
    Chart chart =
        new Chart(
            "Each system's chance of each rank",
            "The darker the part, the better the rank.",
            palette ->
                RankChart.draw(
                    palette,
                    drawn.stream().map(standing -> standing.system().label()).toList(),
                    drawn.stream()
                        .map(standing -> standing.chances().subList(0, ranked.size()))
                        .toList()));
    return new Section("Robustness " + subject.where(), sentences, table, List.of(chart));
  }

  private String method() {
    List<String> drawn = new ArrayList<>();
    if (drawsWeights()) {
      String factor = Numbers.exact(robustness.doubt().factor());
      drawn.add(
          robustness.doubt().isTotal()
              ? "any weights at all"
              : "each weight up to " + factor + " times smaller or larger");
    }
    if (!robustness.gains().isEmpty()) {
      drawn.add(
          "a value for "
              + (robustness.gains().size() == 1
                  ? "the figure that is"
                  : "each of the " + robustness.gains().size() + " figures that are")
              + " not known");
    }
    if (findings.isSampled()) {
      drawn.add("the sampling noise");
    }
    if (drawn.isEmpty()) {
      return "Nothing is in doubt: no weight is varied, and every figure is known.";
    }
    boolean thresholds =
        !subject.focus().contest(findings).thresholds(subject.focus().system()).isEmpty();
    return "Each of "
        + Numbers.count(robustness.draws(), "draw")
        + " takes "
        + WordLists.and(drawn)
        + ". The chances are good to about "
        + Numbers.rounded(100 * robustness.margin(), 1)
        + " in 100."
        + (thresholds
            ? " A system that misses a threshold in a draw ranks behind those that do not."
            : "");
  }

  private Optional<Section> rivals() {
    List<Robustness.Standing> rivals =
        ranked.stream()
            .filter(standing -> !standing.system().equals(subject.focus().system()))
            .toList();
    if (!drawsWeights() || rivals.isEmpty()) {
      return Optional.empty();
    }
    List<Robustness.Standing> hopeful =
        rivals.stream().filter(standing -> standing.first() > 0).limit(MOST_RIVALS).toList();
    List<String> sentences = new ArrayList<>(hopeful.stream().map(this::whatItNeeds).toList());
    List<String> hopeless =
        rivals.stream()
            .filter(standing -> standing.first() == 0)
            .map(standing -> standing.system().label())
            .toList();
    if (!hopeless.isEmpty()) {
      sentences.add("No draw put " + Names.list(hopeless) + " first.");
    }
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                QuestionWording.row(
                    Stream.of("weight of", "within", "now"),
                    hopeful.stream().map(standing -> "for " + standing.system().label()))));
    byShift(hopeful)
        .limit(MOST_ROWS)
        .sorted()
        .forEach(
            i -> {
              Weights.Weight weight = robustness.weights().get(i);
              table.add(
                  QuestionWording.row(
                      Stream.of(weight.label(), weight.family(), share(i, weight.value())),
                      hopeful.stream()
                          .map(standing -> share(i, standing.winningWeights().get(i)))));
            });
    return Optional.of(
        new Section(
            "The weights under which a rival would win",
            sentences,
            hopeful.isEmpty() ? List.of() : table,
            List.of()));
  }

  private String share(int weight, double value) {
    double share = value / robustness.weights().get(weight).familyTotal();
    return share < 0.1 ? Numbers.rounded(100 * share, 2) + "%" : Numbers.percent(share);
  }

  /** Returns the weights' indices, with those first that some system's weighting moves most. */
  private Stream<Integer> byShift(List<Robustness.Standing> standings) {
    return IntStream.range(0, robustness.weights().size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> {
                  Weights.Weight weight = robustness.weights().get(i);
                  return -standings.stream()
                      .mapToDouble(
                          standing ->
                              Math.abs(standing.winningWeights().get(i) - weight.value())
                                  / weight.familyTotal())
                      .max()
                      .orElse(0);
                }));
  }

  private String whatItNeeds(Robustness.Standing rival) {
    if (!rival.winsWithThem()) {
      return rival.system().label()
          + " came first only with help from the unknown figures, the noise or a tie; the table has"
          + " its typical weights.";
    }
    List<String> raised =
        byShift(List.of(rival))
            .filter(i -> rival.winningWeights().get(i) > robustness.weights().get(i).value())
            .limit(MOST_NAMED)
            .map(
                i ->
                    robustness.weights().get(i).label()
                        + " ("
                        + share(i, rival.winningWeights().get(i))
                        + ", up from "
                        + share(i, robustness.weights().get(i).value())
                        + ")")
            .toList();
    return rival.system().label()
        + " wins with more weight on "
        + WordLists.and(raised)
        + ", and the rest as below.";
  }

  private Optional<Section> gains() {
    List<Robustness.Gain> gains = robustness.gains();
    if (gains.isEmpty()) {
      return Optional.empty();
    }
    String first = gains.get(0).figure().label(findings.model());
    List<List<String>> table = new ArrayList<>(List.of(List.of("figure", "stated as", "gain")));
    gains.stream()
        .limit(MOST_ROWS)
        .forEach(
            each ->
                table.add(
                    List.of(
                        each.figure().label(findings.model()),
                        Names.cut(text(each.figure()), 60),
                        Numbers.fixed(each.gain(), 4))));
    return Optional.of(
        new Section(
            "What is worth measuring",
            List.of(
                gains.get(0).gain() < LEAST_GAIN
                    ? "No one figure is worth measuring: knowing it would hardly ever change the"
                        + " choice."
                    : first
                        + " is most worth measuring: knowing it would add "
                        + MoeText.moe(gains.get(0).gain())
                        + " to the expected MOE of the system that is then chosen."),
            table,
            List.of()));
  }

  private String text(OpenFigure figure) {
    return findings
        .byScenario()
        .get(figure.places().get(0).scenario())
        .stated(figure.system(), figure.variable())
        .orElseThrow()
        .citations()
        .get(0)
        .value();
  }

  @Override
  public void write(Json json) throws IOException {
    subject
        .write(json)
        .put("best", subject.focus().system().id())
        .put("summary", headline())
        .put("weights", robustness.doubt().toString())
        .put("draws", robustness.draws());
    json.list(
        "ranks",
        subject.allSystems().map(robustness::of),
        standing -> {
          json.put("system", standing.system().id())
              .numbers("chances", standing.chances())
              .put("expectedMoe", standing.expectedMoe())
              .put("winsWithWeights", standing.winsWithThem());
          json.put(
              "winningWeights",
              IntStream.range(0, standing.winningWeights().size())
                  .mapToObj(
                      i ->
                          robustness.weights().get(i).path()
                              + "="
                              + Numbers.exact(standing.winningWeights().get(i)))
                  .toList());
        });
    json.list(
        "information",
        robustness.gains().stream(),
        each -> {
          OpenFigure figure = each.figure();
          json.put("system", figure.system().id())
              .put("variable", figure.variable().id())
              .put("scenario", figure.scenario().isPresent() ? figure.scenario().get().id() : null)
              .put("gain", each.gain());
        });
  }
}

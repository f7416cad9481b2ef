package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.moeworkbench.analysis.Balance;
import org.moeworkbench.analysis.VariedParameter;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.XyChartBuilder;
import org.moeworkbench.report.data.JUnitReport;
import org.moeworkbench.report.data.Json;

/** Says what value a number may have, for a goal to reach its target. */
public final class BalanceReport implements AnalysisReport {
  private final Balance balance;
  private final QuestionWording subject;
  private final VariedParameter parameter;

  /** Prepares the report. The naming words the path of a number for people. */
  public BalanceReport(Balance balance, UnaryOperator<String> naming) {
    this.balance = balance;
    subject = new QuestionWording(balance.findings(), balance.focus(), naming);
    parameter = balance.span().parameter();
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            "Balance of " + subject.name(parameter.path()),
            sentences(),
            List.of(),
            List.of(chart())));
  }

  @Override
  public List<String> warnings() {
    return balance.warnings();
  }

  @Override
  public List<JUnitReport.Case> tests() {
    return List.of(
        new JUnitReport.Case(
            "balance",
            parameter.path() + " has an answer in its range",
            !balance.answers().isEmpty(),
            String.join(" ", sentences())));
  }

  private List<String> sentences() {
    List<Balance.Answer> answers = balance.answers();
    String aim = Numbers.exact(balance.target()) + " " + subject.where();
    String range =
        "The range from "
            + parameter.show(balance.span().low())
            + " to "
            + parameter.show(balance.span().high());
    if (answers.isEmpty()) {
      return none(range, aim);
    }
    List<String> sentences = new ArrayList<>();
    if (answers.size() == 1) {
      sentences.add(
          subject.name(parameter.path())
              + (answers.get(0).isMost() ? " may be at most " : " must be at least ")
              + show(answers.get(0))
              + " for "
              + subject.system()
              + " to reach "
              + aim
              + ".");
    } else {
      sentences.add(
          range
              + " holds several answers ("
              + answers.size()
              + "). For "
              + subject.system()
              + " to reach "
              + aim
              + ", "
              + subject.name(parameter.path())
              + " must be "
              + stretches()
              + ".");
    }
    for (Balance.Answer answer : answers) {
      sentences.add(
          "At "
              + parameter.show(answer.value())
              + " the MOE is "
              + QuestionWording.withLimits(balance.tried().get(answer.value()))
              + "."
              + (answer.moe() - balance.target() > Balance.TOLERANCE
                  ? " It jumps past the target there, so no value gives the target itself."
                  : answer.noise() > 0
                      ? " Sampling noise moves that value by about ± "
                          + parameter.unit().after(Numbers.rounded(answer.noise(), 1))
                          + "."
                      : ""));
    }
    if (balance.score().isBounded()) {
      sentences.add("Like a threshold, the target is judged on the lower bound.");
    }
    if (!Double.isNaN(parameter.present())) {
      sentences.add("The model has " + parameter.show(parameter.present()) + ".");
    }
    return sentences;
  }

  /** Four digits, rounded to the side on which the target is reached. */
  private String show(Balance.Answer answer) {
    double width = balance.span().high() - balance.span().low();
    boolean brief =
        !parameter.isWhole()
            && Math.abs(answer.value()) <= 10 * width
            && balance.answers().size() == 1
            && Double.isNaN(answer.noise());
    return parameter.show(
        !brief
            ? answer.value()
            : BigDecimal.valueOf(answer.value())
                .round(
                    new MathContext(4, answer.isMost() ? RoundingMode.FLOOR : RoundingMode.CEILING))
                .doubleValue());
  }

  private String stretches() {
    List<Balance.Answer> answers = balance.answers();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      if (answers.get(i).isMost()) {
        parts.add(
            (i == 0 ? "at most " : "from " + show(answers.get(i - 1)) + " to ")
                + show(answers.get(i)));
      } else if (i == answers.size() - 1) {
        parts.add("at least " + show(answers.get(i)));
      }
    }
    return String.join(", or ", parts);
  }

  private List<String> none(String range, String aim) {
    Score score = balance.score();
    if (Double.isNaN(score.moe())) {
      return List.of(
          range
              + " holds no answer: "
              + subject.system()
              + " has no MOE "
              + subject.where()
              + ", for lack of evidence.");
    }
    boolean above = score.bounds().low() >= balance.target() - Estimate.ROUNDING;
    boolean flat =
        balance.tried().values().stream()
            .allMatch(each -> Math.abs(each.moe() - score.moe()) <= Estimate.ROUNDING);
    return List.of(
        range
            + " holds no answer: "
            + subject.system()
            + (above ? " reaches " : " misses ")
            + aim
            + " at each of the "
            + balance.tried().size()
            + " values tried.",
        flat
            ? "The MOE is "
                + QuestionWording.withLimits(score)
                + " throughout; check that "
                + subject.name(parameter.path())
                + " bears on this system, view and goal."
            : (above ? "The nearest is " : "The best is ")
                + QuestionWording.withLimits(score)
                + ", with "
                + subject.name(parameter.path())
                + " at "
                + parameter.unit().after(Numbers.rounded(balance.value(), 7))
                + ". "
                + (above
                    ? "Widen the range to find the limit."
                    : "Widen the range, lower the target, or vary something else."));
  }

  private Chart chart() {
    return new Chart(
        "MOE against " + subject.name(parameter.path()),
        "The MOE " + subject.where() + ", at the values tried." + subject.bands(),
        palette -> {
          XyChartBuilder builder =
              subject.over(balance.span(), palette).unitRange().level("target", balance.target());
          subject.draw(
              builder,
              balance.focus().system(),
              balance.tried().keySet().stream().mapToDouble(Double::doubleValue).toArray(),
              List.copyOf(balance.tried().values()));
          return builder
              .dots(
                  balance.answers().isEmpty() ? "" : "answer",
                  balance.answers().stream().mapToDouble(Balance.Answer::value).toArray(),
                  balance.answers().stream().mapToDouble(Balance.Answer::moe).toArray(),
                  -1,
                  4)
              .chart();
        });
  }

  @Override
  public void write(Json json) throws IOException {
    QuestionWording.write(json.put("value", balance.value()), balance.score())
        .put("found", !balance.answers().isEmpty())
        .put("path", parameter.path())
        .put("unit", parameter.unit().symbol())
        .put("target", balance.target())
        .put("system", subject.focus().system().id());
    subject
        .write(json)
        .list(
            "answers",
            balance.answers().stream(),
            answer ->
                json.put("value", answer.value())
                    .put("moe", answer.moe())
                    .put("bound", answer.isMost() ? "at most" : "at least")
                    .put("noise", answer.noise()));
    json.put("message", String.join(" ", sentences()));
  }
}

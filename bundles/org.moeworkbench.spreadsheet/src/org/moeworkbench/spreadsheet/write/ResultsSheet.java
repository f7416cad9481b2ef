package org.moeworkbench.spreadsheet.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.spreadsheet.read.MatrixFile;

/** The sheet of results: the verdict, the ranking, and the hierarchy in every view. */
final class ResultsSheet {
  private static final int LEAST_NUMBER_COLUMNS = 5;

  private final Findings findings;
  private final AssessedModel model;
  private final SheetWriter sheet;

  private ResultsSheet(Workbook book, Findings findings) {
    this.findings = findings;
    model = findings.model();
    List<Integer> widths =
        new ArrayList<>(
            List.of(
                6
                    + SheetWriter.widthFor(
                        Stream.concat(model.nodes().stream(), model.systems().stream())
                            .map(AssessedElement::label)),
                14,
                11,
                12));
    widths.addAll(Collections.nCopies(Math.max(LEAST_NUMBER_COLUMNS, model.systems().size()), 13));
    sheet = new SheetWriter(book, "Results", widths);
  }

  static void write(Workbook book, Findings findings) {
    new ResultsSheet(book, findings).write();
  }

  private void write() {
    AssessedView leading = model.leadingView();
    sheet.title(model.name().isBlank() ? "Results" : model.name());
    List<String> verdict = findings.verdict(leading.id()).lines();
    IntStream.range(0, verdict.size())
        .forEach(line -> sheet.paragraph(verdict.get(line), line == 0));
    ranking(leading);
    Stream.concat(Stream.of(leading), model.views().stream().filter(view -> !view.equals(leading)))
        .forEach(this::hierarchy);
    sheet.endRow();
    sheet.paragraph(
        "An MOE runs from 0 (of no use) to 1 (all that is wanted). These are values, and do not"
            + " follow changes to '"
            + MatrixFile.INPUTS
            + "'; import the workbook to evaluate it again.",
        false);
  }

  private Score score(AssessedSystem system, AssessedView view, AssessedNode node) {
    return findings.overall().score(system, view, node);
  }

  private void ranking(AssessedView view) {
    List<AssessedSystem> systems =
        Stream.concat(findings.ranked(findings.overall(), view).stream(), model.systems().stream())
            .distinct()
            .toList();
    boolean limits =
        systems.stream().anyMatch(system -> score(system, view, model.top()).low().isPresent());
    boolean thresholds = !findings.checks().isEmpty();
    List<String> headings = new ArrayList<>(List.of("System", "Rank", "MOE"));
    headings.addAll(limits ? List.of("95% low", "95% high") : List.of());
    headings.addAll(findings.hasOpenFigures() ? List.of("Lower", "Upper") : List.of());
    headings.addAll(thresholds ? List.of("Thresholds") : List.of());
    sheet.heading("Ranking for " + view.label());
    sheet.header(headings);
    for (AssessedSystem system : systems) {
      Score score = score(system, view, model.top());
      int rank = findings.rank(findings.overall(), view, system);
      sheet.text(system.label());
      sheet.number(rank == 0 ? Double.NaN : rank, "0");
      sheet.moe(score);
      if (limits) {
        sheet.number(score.low().orElse(Double.NaN), "0.000");
        sheet.number(score.high().orElse(Double.NaN), "0.000");
      }
      if (findings.hasOpenFigures()) {
        sheet.number(score.bounds().low(), "0.000");
        sheet.number(score.bounds().high(), "0.000");
      }
      if (thresholds) {
        sheet.figure(
            findings.checks(system).stream().allMatch(ThresholdCheck::isMet) ? "met" : "missed");
      }
      sheet.endRow();
    }
  }

  private void hierarchy(AssessedView view) {
    sheet.heading("Goals and requirements for " + view.label());
    sheet.header(
        Stream.concat(
                Stream.of("Goal or requirement", "Combines by", "Share of its goal", "Must reach"),
                model.systems().stream().map(AssessedElement::label))
            .toList());
    for (AssessedNode node :
        model.nodes().stream().filter(each -> findings.counts(view, each)).toList()) {
      if (node.isGoal()) {
        sheet.emphasise();
      }
      sheet.text(node.label(), Math.min(15, node.depth()));
      sheet.text(node.isGoal() ? node.rule().toString() : "");
      sheet.number(share(view, node), "0.0%");
      sheet.number(node.threshold(), "0.000");
      model.systems().forEach(system -> sheet.moe(score(system, view, node)));
      sheet.endRow();
      if (model.systems().stream().anyMatch(system -> score(system, view, node).isBounded())) {
        bound("lower bound", view, node, Limits::low);
        bound("upper bound", view, node, Limits::high);
      }
    }
  }

  private void bound(
      String name, AssessedView view, AssessedNode node, ToDoubleFunction<Limits> end) {
    sheet.text(name, Math.min(15, node.depth() + 2));
    IntStream.range(0, 3).forEach(column -> sheet.text(""));
    model.systems().stream()
        .map(system -> score(system, view, node))
        .forEach(
            score ->
                sheet.number(
                    score.isBounded() ? end.applyAsDouble(score.bounds()) : Double.NaN, "0.000"));
    sheet.endRow();
  }

  /** Returns a node's weight as a share of those beside it that count in a view. */
  private double share(AssessedView view, AssessedNode node) {
    return node.isTop()
        ? Double.NaN
        : node.weight()
            / model.children(model.nodes().get(node.parent())).stream()
                .filter(sibling -> findings.counts(view, sibling))
                .mapToDouble(AssessedNode::weight)
                .sum();
  }
}

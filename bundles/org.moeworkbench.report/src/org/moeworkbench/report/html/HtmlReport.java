package org.moeworkbench.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Charts;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.XyChartBuilder;
import org.moeworkbench.report.text.ResultSentences;
import org.moeworkbench.report.text.ResultTables;

/**
 * {@code report.html}: one file with no script and no outside reference, which opens with the
 * answer.
 */
public final class HtmlReport {
  private static final int MOST_ROWS = 300;
  private static final int MOST_LISTED = 100;

  private final Findings findings;
  private final List<String> changes;
  private final AssessedModel model;
  private final ResultSentences wording;
  private final ResultTables tables;
  private final Html page = new Html();

  /** All that follows the table of contents. */
  private final Html html = new Html();

  /** Prepares one report. The changes say how the evaluated model differs from its file. */
  public HtmlReport(Findings findings, List<String> changes) {
    this.findings = findings;
    this.changes = changes;
    model = findings.model();
    wording = new ResultSentences(findings);
    tables = new ResultTables(findings);
  }

  /**
   * Loads the fonts and the drawing libraries on another thread, for a report that will soon be
   * written. That takes longer than a small evaluation.
   */
  public static void prepareInBackground() {
    double[] ends = {0, 1};
    Chart sample =
        new Chart(
            "",
            "",
            palette -> new XyChartBuilder(palette, "x", "y").line("y", ends, ends, 0, 0).chart());
    // The task keeps any fault to itself, since the report will meet it too.
    Tasks.start(new FutureTask<>(() -> SvgChart.write(sample, "", new Html()), true));
  }

  /** Returns the page, with further sections after the answer. */
  public String write(List<Section> further) {
    AssessedView view = model.leadingView();
    page.add(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width, initial-scale=1\">\n"
            + "<title>{}</title>\n"
            + "<style>\n",
        model.name());
    page.add(style()).add("</style></head><body><main>\n<h1>{}</h1>\n", model.name());
    answer(view);
    further.forEach(html::section);
    rankings(view);
    hierarchy(view);
    Charts.sections(findings, findings.byScenario(), view).forEach(html::section);
    evidence(view);
    new FigureList(findings).write(html);
    new Definitions(model).write(html);
    provenance();
    return page.withContents(html).add("</main></body></html>\n").toString();
  }

  private static String style() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void answer(AssessedView view) {
    Outcome overall = findings.overall();
    Judgement verdict = findings.verdict(overall, view, findings.model().top());
    page.add("<div class=\"answer{}\">", verdict.isSure() ? "" : " unsure")
        .paragraphs(
            Stream.of(verdict.headline(), verdict.lead()).filter(line -> !line.isEmpty()).toList())
        .list("caveats", verdict.caveats())
        .add("</div>\n");
    page.add(
        "<p class=\"aside\">An MOE is the share of a system's outcomes that its users accept, from"
            + " 0 to 1. {}</p>\n",
        wording.basis(overall));
    if (!model.text().isEmpty()) {
      page.add("<p>{}</p>\n", model.text());
    }
    ranking(page, view);
    List<ThresholdCheck> checks = findings.checks();
    List<String> missed =
        checks.stream().filter(check -> !check.isMet()).map(ResultSentences::check).toList();
    if (!checks.isEmpty()) {
      page.add(
              "<h3>Thresholds: {} of {} met</h3>\n",
              checks.size() - missed.size(),
              Numbers.count(checks.size(), "check"))
          .list("warnings", first(missed));
    }
    if (!findings.warnings().isEmpty()) {
      page.add("<h3>Warnings</h3>\n").list("warnings", first(findings.warnings()));
    }
  }

  private static List<String> first(List<String> all) {
    return all.size() <= MOST_LISTED
        ? all
        : Stream.concat(
                all.stream().limit(MOST_LISTED),
                Stream.of("and " + (all.size() - MOST_LISTED) + " more, in results.json"))
            .toList();
  }

  private void rankings(AssessedView leading) {
    if (model.views().size() > 1) {
      html.add("<section>").heading("The other views").add("<div class=\"grid\">\n");
      model.views().stream()
          .filter(view -> view.index() != leading.index())
          .forEach(view -> ranking(html, view));
      html.add("</div></section>\n");
    }
  }

  private void ranking(Html part, AssessedView view) {
    Outcome overall = findings.overall();
    boolean sampled = overall.basis() != Outcome.Basis.EXACT;
    part.add(
        "<div class=\"card\"><h3>{} <small>{}</small></h3>\n", view.label(), wording.members(view));
    part.header(List.of("", "system", "MOE", "costs it most"));
    List<List<String>> rows = tables.ranking(overall, view);
    List<AssessedSystem> order = tables.order(overall, view);
    for (int i = 0; i < order.size(); i++) {
      List<String> row = rows.get(i + 1);
      double moe = overall.mean(order.get(i), view, findings.model().top());
      part.add(
          "<tr><td>{}</td><td>{}</td><td class=\"bar\" style=\"background:linear-gradient(90deg,{}"
              + " {}%,#f3f5f7 0)\"><b>{}</b> <small>{}</small></td><td>{}</td></tr>\n",
          row.get(0),
          row.get(1),
          Palette.css(MoeColours.fill(moe)),
          Double.isNaN(moe) ? 0 : 100 * moe,
          row.get(2),
          MoeText.ranges(overall.score(order.get(i), view, findings.model().top())),
          row.get(5));
    }
    part.endTable()
        .list(
            "verdicts",
            sampled ? wording.comparisons(overall, view, findings.model().top()) : List.of())
        .add("</div>\n");
  }

  private void hierarchy(AssessedView leading) {
    html.add("<section>").heading("The hierarchy");
    new SvgTree(findings, leading).write(html);
    if (model.scenarios().size() > 1) {
      html.add("<h3>The top goal in each scenario</h3>\n").table(tables.byScenario(leading));
    }
    int depth = 0;
    while (depth < model.nodes().size()
        && rowsTo(depth + 1) <= MOST_ROWS
        && rowsTo(depth + 1) > rowsTo(depth)) {
      depth++;
    }
    int deepest = Math.max(1, depth);
    List<AssessedNode> nodes =
        model.nodes().stream().filter(node -> node.depth() <= deepest).limit(MOST_ROWS).toList();
    for (AssessedView view : model.views()) {
      html.fold("As a table, for " + view.label())
          .header(tables.withSystems(List.of("", "threshold"), AssessedSystem::label));
      for (AssessedNode node : nodes) {
        row(node, view);
      }
      html.endTable()
          .paragraphs(
              nodes.size() < model.nodes().size()
                  ? List.of(
                      "The other " + (model.nodes().size() - nodes.size()) + " are in results.csv.")
                  : List.of())
          .endFold();
    }
    html.add("</section>\n");
  }

  private long rowsTo(int depth) {
    return model.nodes().stream().filter(node -> node.depth() <= depth).count();
  }

  private void row(AssessedNode node, AssessedView view) {
    html.add(
        "<tr><td style=\"padding-left:{}em\" title=\"{}\">{} <small>{}</small></td><td>{}</td>",
        0.5 + node.depth(),
        Names.cut(node.name().text(), 300),
        node.label(),
        ResultSentences.role(node),
        Double.isNaN(node.threshold()) ? "" : Numbers.exact(node.threshold()));
    for (AssessedSystem system : model.systems()) {
      Score score = findings.overall().score(system, view, node);
      html.add(
          "<td style=\"background:{}\">{} <small>{}</small></td>",
          Palette.css(MoeColours.fill(score.moe())),
          wording.cell(system, view, node),
          MoeText.limits(score)
              + ResultSentences.inBrackets(findings.overall(), system, view, node));
    }
    html.add("</tr>\n");
  }

  private void evidence(AssessedView view) {
    for (ScenarioFindings scenario : findings.withTracks()) {
      ElementName name = scenario.scenario().name();
      html.add("<section class=\"whole\">")
          .heading("The evidence in " + name.label())
          .add(
              "<p>{} <span class=\"aside\">({})</span></p>\n",
              name.text(),
              ResultTables.about(scenario));
      html.table(tables.evidence(scenario, view))
          .list("aside", scenario.filesTaken())
          .add("</section>\n");
    }
  }

  private void provenance() {
    html.add("<section class=\"whole\">")
        .heading("How this was made")
        .add(
            "<p>MOE Workbench {}, after the framework of Colin M. Reed and Alan J."
                + " Fenwick.</p>\n",
            Engine.version());
    List<String> notes = new ArrayList<>(changes);
    for (ScenarioFindings found : findings.byScenario()) {
      notes.add(
          "Scenario "
              + found.scenario().label()
              + ": "
              + found.kind()
              + (found.seed().isPresent()
                  ? ", "
                      + Numbers.count(found.outcome().runs(), "run")
                      + ", seed "
                      + found.seed().getAsLong()
                  : ", so it needs no seed"));
    }
    notes.addAll(findings.provenance().notes());
    html.list("", first(notes));
    List<DataFile> inputs = findings.provenance().inputs();
    if (!inputs.isEmpty()) {
      html.header(List.of("input", "SHA-256"));
      inputs.stream()
          .limit(MOST_LISTED)
          .forEach(
              file ->
                  html.add(
                      "<tr><td class=\"hash\">{}</td><td class=\"hash\">{}</td></tr>\n",
                      file.path(),
                      file.sha256()));
      html.endTable()
          .paragraphs(
              inputs.size() > MOST_LISTED
                  ? List.of("The other " + (inputs.size() - MOST_LISTED) + " are in results.json.")
                  : List.of());
    }
    html.add("</section>\n");
  }
}

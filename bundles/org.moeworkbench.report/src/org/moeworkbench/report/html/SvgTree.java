package org.moeworkbench.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.report.text.ResultSentences;
import org.moeworkbench.report.text.ResultTables;
import org.moeworkbench.report.tree.TreeLayout;

/**
 * Draws the hierarchy as SVG: a box for each node, with a cell for each system that shows and is
 * coloured by its MOE.
 */
record SvgTree(Findings findings, AssessedView view) {
  private static final int MOST_SYSTEMS = 6;
  private static final double CELL = 52;
  private static final double HEIGHT = 56;
  private static final double CHARACTER = 6.9;

  void write(Html html) {
    ResultSentences wording = new ResultSentences(findings);

    List<AssessedSystem> systems =
        new ResultTables(findings)
            .order(findings.overall(), view).stream().limit(MOST_SYSTEMS).toList();
    double width = Math.max(210, CELL * systems.size());
    TreeLayout<AssessedNode> layout =
        TreeLayout.of(findings.model().top(), findings.model()::children, width, HEIGHT);
    html.add(
        "<p>MOEs for {}. The cells of a box are, from the left: {}. A ! marks a missed"
            + " threshold.{}</p>\n",
        view.label(),
        systems.stream().map(AssessedSystem::label).collect(Collectors.joining(", ")),
        findings.hasOpenFigures()
            ? " A line at the foot of a cell spans its bounds, on a scale from 0 to 1."
            : "");
    html.add(
        "<div class=\"scroll\"><svg class=\"tree\" role=\"img\" aria-label=\"The hierarchy\""
            + " viewBox=\"0 0 {} {}\" style=\"max-width:{}px;min-width:{}px\">\n",
        layout.width(),
        layout.height(),
        layout.width(),
        layout.width() * 0.75);
    for (double[] line : layout.lines()) {
      html.add(
          "<polyline points=\"{}\"/>\n",
          Arrays.stream(line)
              .mapToObj(value -> Numbers.fixed(value, 1))
              .collect(Collectors.joining(" ")));
    }
    for (TreeLayout.Box<AssessedNode> box : layout.boxes()) {
      AssessedNode node = box.item();
      String role =
          Stream.of(
                  ResultSentences.role(node), box.hidden() > 0 ? box.hidden() + " more below" : "")
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      html.add(
          "<g transform=\"translate({} {})\"><title>{}</title><rect class=\"box\" width=\"{}\""
              + " height=\"{}\"/>",
          box.x(),
          box.y(),
          node.label(),
          width,
          HEIGHT);
      html.add(
          "<text x=\"7\" y=\"{}\" class=\"{}\">{}</text><text x=\"7\" y=\"30\""
              + " class=\"role\">{}</text>",
          role.isEmpty() ? 22 : 16,
          node.isGoal() ? "goal" : "",
          Names.cut(node.label(), (int) ((width - 14) / CHARACTER / (node.isGoal() ? 1.1 : 1))),
          role);
      double cell = width / systems.size();
      for (int i = 0; i < systems.size(); i++) {
        double moe = findings.overall().mean(systems.get(i), view, node);

        html.add(
            "<rect x=\"{}\" y=\"36\" width=\"{}\" height=\"20\" fill=\"{}\" stroke=\"#fff\"/><text"
                + " x=\"{}\" y=\"50.5\" text-anchor=\"middle\">{}</text>",
            i * cell,
            cell,
            Palette.css(MoeColours.fill(moe)),
            (i + 0.5) * cell,
            wording.cell(systems.get(i), view, node));
        Score score = findings.overall().score(systems.get(i), view, node);
        if (score.isBounded()) {
          Limits bounds = score.bounds();
          html.add(
              "<rect x=\"{}\" y=\"52.5\" width=\"{}\" height=\"3\"><title>bounds {}</title></rect>",
              (i + bounds.low()) * cell,
              Math.max(1, (bounds.high() - bounds.low()) * cell),
              MoeText.bounds(score));
        }
      }
      html.add("<rect class=\"edge\" width=\"{}\" height=\"{}\"/></g>\n", width, HEIGHT);
    }
    html.add("</svg></div>\n<p class=\"scale\">MOE");
    DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
        .forEach(
            moe ->
                html.add(
                    " <span style=\"background:{}\">{}</span>",
                    Palette.css(MoeColours.fill(moe)),
                    Numbers.exact(moe)));
    html.add("</p>\n");
  }
}

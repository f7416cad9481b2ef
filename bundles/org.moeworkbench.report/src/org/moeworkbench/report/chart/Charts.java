package org.moeworkbench.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.VariableKind;

/** Chooses the charts of a result. */
public final class Charts {
  private static final int MOST_FUNCTION_CHARTS = 12;

  private Charts() {}

  /** Returns the sections of some scenarios, in a view. */
  public static List<Section> sections(
      Findings findings, List<ScenarioFindings> scenarios, AssessedView view) {
    List<Section> sections = new ArrayList<>(List.of(functions(findings, scenarios, view)));
    for (ScenarioFindings scenario : scenarios) {
      TrackEvidence tracks = scenario.tracks().orElse(null);
      if (tracks != null) {
        String in = findings.byScenario().size() > 1 ? " in " + scenario.scenario().label() : "";
        TimeCharts time = new TimeCharts(findings.model(), tracks, view);
        sections.add(
            section(
                "MOE against time" + in,
                Stream.concat(
                        tracks.planView().map(PlanChart::of).stream(), time.requirements().stream())
                    .toList()));
        sections.add(section("Each target" + in, time.targets()));
        sections.add(section("Each view" + in, time.views()));
        sections.add(section("The difference in each frame" + in, time.differences()));
      }
    }
    return sections.stream().filter(section -> !section.charts().isEmpty()).toList();
  }

  /** Returns the chart of a plan view. */
  public static Chart planView(PlanView plan) {
    return PlanChart.of(plan);
  }

  private static Section section(String title, List<Chart> charts) {
    return new Section(title, List.of(), List.of(), charts);
  }

  /** With many requirements, those on which the systems do worst are drawn. */
  private static Section functions(
      Findings findings, List<ScenarioFindings> scenarios, AssessedView view) {
    AssessedModel model = findings.model();
    List<AssessedNode> all =
        model.nodes().stream().filter(node -> !node.functions().isEmpty()).toList();
    double[] worst = new double[model.nodes().size()];
    all.forEach(
        node ->
            worst[node.index()] =
                model.systems().stream()
                    .mapToDouble(system -> findings.overall().mean(system, view, node))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(2));
    int most = Math.max(1, 2 * MOST_FUNCTION_CHARTS / Math.max(2, scenarios.size()));
    List<Chart> charts = new ArrayList<>();
    all.stream()
        .sorted(Comparator.comparingDouble(node -> worst[node.index()]))
        .limit(most)
        .sorted(Comparator.comparingInt(AssessedNode::index))
        .forEach(
            node -> {
              AssessedVariable variable = Objects.requireNonNull(node.variable());
              Map<String, UserFunction> functions = new LinkedHashMap<>();
              List<String> texts = new ArrayList<>();
              model
                  .demands(node)
                  .forEach(
                      entry -> {
                        ElementName name = entry.getKey().name();
                        AssessedNode.Demand demand = entry.getValue();
                        functions.put(
                            functions.containsKey(name.label()) ? name.id() : name.label(),
                            demand.function());
                        texts.add(name.label() + ": " + Names.cut(demand.text(), 120));
                      });
              boolean fact =
                  scenarios.stream()
                      .flatMap(
                          scenario ->
                              model.systems().stream()
                                  .map(system -> scenario.stated(system, variable)))
                      .allMatch(
                          stated -> stated.filter(ScenarioFindings.Stated::isFact).isPresent());
              for (ScenarioFindings scenario : fact ? scenarios.subList(0, 1) : scenarios) {
                String in =
                    fact || model.scenarios().size() == 1
                        ? ""
                        : " in " + scenario.scenario().label();
                charts.add(
                    new FunctionChart(
                            variable.label(),
                            variable.unit(),
                            variable.kind() == VariableKind.VECTOR,
                            functions,
                            Observations.of(findings, scenario, variable))
                        .chart(node.label() + in, String.join("; ", texts)));
              }
            });
    String which =
        all.size() > most
            ? " These are the "
                + most
                + " of "
                + all.size()
                + " requirements on which a system does worst."
            : "";
    return new Section(
        "What the users accept, and what the systems deliver",
        List.of(
            "Each user's function is drawn over each system's observed values, whose histograms are"
                + " scaled to fit. The MOE is the function's mean over those values."
                + which),
        List.of(),
        charts);
  }
}

package org.moeworkbench.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.SourcePlanner;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.VariableKind;

/** Chooses the charts of a result. */
public final class Charts {
  private static final int MOST_FUNCTION_CHARTS = 12;

  private Charts() {}

  /** Returns the sections of some scenarios, in a view. */
  public static List<Section> sections(Findings findings, List<Integer> scenarios, int view) {
    List<Section> sections = new ArrayList<>(List.of(functions(findings, scenarios, view)));
    for (int scenario : scenarios) {
      TrackDetail detail = findings.details().get(scenario);
      if (detail != null) {
        String in =
            findings.outcomes().size() > 1
                ? " in " + detail.averaging().scenario().name().label()
                : "";
        TimeCharts time = new TimeCharts(detail, view);
        sections.add(
            section(
                "MOE against time" + in,
                Stream.concat(PlanChart.of(detail).stream(), time.requirements().stream())
                    .toList()));
        sections.add(section("Each target" + in, time.targets()));
        sections.add(
            section(
                "Each view" + in,
                findings.plan().views().size() > 1
                        || detail.averaging().slots() > 2
                        || detail.averaging().source().runs() > 1
                    ? time.views()
                    : List.of()));
        sections.add(section("The difference in each frame" + in, time.differences()));
      }
    }
    return sections.stream().filter(section -> !section.charts().isEmpty()).toList();
  }

  /** Returns the plan view of a test-bed that has not been run. */
  public static Chart planView(SimulatedScenario scenario) {
    return PlanChart.of(SourcePlanner.setup(scenario));
  }

  private static Section section(String title, List<Chart> charts) {
    return new Section(title, List.of(), List.of(), charts);
  }

  /** With many requirements, those on which the systems do worst are drawn. */
  private static Section functions(Findings findings, List<Integer> scenarios, int view) {
    Plan plan = findings.plan();
    List<AssessedNode> all =
        plan.nodes().stream().filter(node -> !node.functions().isEmpty()).toList();
    double[] worst = new double[plan.nodes().size()];
    all.forEach(
        node ->
            worst[node.index()] =
                IntStream.range(0, plan.systems().size())
                    .mapToDouble(system -> findings.overall().mean(system, view, node.index()))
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
              node.functions()
                  .forEach(
                      (user, demand) -> {
                        ElementName name = plan.views().get(user).name();
                        functions.put(
                            functions.containsKey(name.label()) ? name.id() : name.label(),
                            demand.function());
                        texts.add(name.label() + ": " + Names.cut(demand.text(), 120));
                      });
              boolean fact =
                  scenarios.stream()
                      .flatMap(scenario -> plan.scenarios().get(scenario).stated().stream())
                      .map(stated -> stated.get(variable.index()))
                      .allMatch(stated -> stated != null && stated.isFact());
              for (int scenario : fact ? scenarios.subList(0, 1) : scenarios) {
                String in =
                    fact || plan.scenarios().size() == 1
                        ? ""
                        : " in " + plan.scenarios().get(scenario).name().label();
                charts.add(
                    new FunctionChart(
                            variable.name().label(),
                            variable.unit(),
                            variable.kind() == VariableKind.VECTOR,
                            functions,
                            Observations.of(findings, scenario, variable))
                        .chart(node.name().label() + in, String.join("; ", texts)));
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

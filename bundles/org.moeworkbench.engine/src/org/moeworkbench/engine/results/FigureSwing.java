package org.moeworkbench.engine.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Limits;

/**
 * How far one figure that is not known could move an MOE, with the other figures as they are.
 *
 * @param scenario nothing for a fact
 * @param isBounded whether the MOE's bounds already hold the swing; otherwise the figure follows a
 *     distribution
 */
public record FigureSwing(
    AssessedSystem system,
    AssessedVariable variable,
    Optional<AssessedScenario> scenario,
    boolean isBounded,
    double down,
    double up) {
  /** Returns the swings of a system's figures that count towards a node. */
  public static List<FigureSwing> all(
      Findings findings,
      Outcome outcome,
      AssessedSystem system,
      AssessedView view,
      AssessedNode node) {
    Map<List<Integer>, FigureSwing> byFigure = new LinkedHashMap<>();
    for (Findings.ScenarioShare part : findings.sharesOf(outcome)) {
      ScenarioFindings found = part.found();
      if (found.stated().get(system.index()).values().stream()
          .noneMatch(ScenarioFindings.Stated::isOpen)) {
        continue;
      }
      HierarchyOfMeans means =
          new HierarchyOfMeans(
              findings, view, node, each -> found.outcome().mean(system, view, each));
      for (AssessedNode requirement : means.requirements()) {
        AssessedVariable variable = Objects.requireNonNull(requirement.variable());
        found
            .stated(system, variable)
            .filter(ScenarioFindings.Stated::isOpen)
            .ifPresent(
                stated -> {
                  Limits range = found.outcome().plausible(system, view, requirement);
                  byFigure.merge(
                      List.of(variable.index(), stated.isFact() ? -1 : found.scenario().index()),
                      new FigureSwing(
                          system,
                          variable,
                          stated.isFact() ? Optional.empty() : Optional.of(found.scenario()),
                          stated.isBounded(),
                          -part.share() * means.changeWith(requirement, range.low()),
                          part.share() * means.changeWith(requirement, range.high())),
                      FigureSwing::plus);
                });
      }
    }
    return List.copyOf(byFigure.values());
  }

  private FigureSwing plus(FigureSwing other) {
    return new FigureSwing(system, variable, scenario, isBounded, down + other.down, up + other.up);
  }

  /**
   * Returns how far the figures that follow distributions could plausibly move the MOE together.
   * They are independent.
   */
  public static double together(List<FigureSwing> swings, ToDoubleFunction<FigureSwing> direction) {
    return swings.stream()
        .filter(swing -> !swing.isBounded)
        .mapToDouble(direction)
        .reduce(0, Math::hypot);
  }
}

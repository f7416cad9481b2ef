package org.moeworkbench.engine.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.math.stats.Limits;

/** How far one figure that is not known could move an MOE, with the other figures as they are. */
public record FigureSwing(OpenFigure figure, double down, double up) {
  /** Returns the swings of a system's figures that count towards a node. */
  public static List<FigureSwing> all(
      Findings findings,
      Outcome outcome,
      AssessedSystem system,
      AssessedView view,
      AssessedNode node) {
    Map<OpenFigure.Place, OpenFigure> figures = new HashMap<>();
    OpenFigure.of(findings, system)
        .forEach(figure -> figure.places().forEach(place -> figures.put(place, figure)));
    Map<OpenFigure.Place, FigureSwing> swings = new LinkedHashMap<>();
    for (Findings.ScenarioShare part :
        figures.isEmpty() ? List.<Findings.ScenarioShare>of() : findings.sharesOf(outcome)) {
      Outcome own = part.found().outcome();
      HierarchyOfMeans means =
          new HierarchyOfMeans(findings, view, node, each -> own.mean(system, view, each));
      for (AssessedNode requirement : means.requirements()) {
        OpenFigure figure =
            figures.get(
                new OpenFigure.Place(
                    part.found().scenario().index(),
                    system.index(),
                    Objects.requireNonNull(requirement.variable()).index()));
        if (figure != null) {
          Limits range = own.plausible(system, view, requirement);
          swings.merge(
              figure.places().get(0),
              new FigureSwing(
                  figure,
                  -part.share() * means.changeWith(requirement, range.low()),
                  part.share() * means.changeWith(requirement, range.high())),
              (one, other) -> new FigureSwing(figure, one.down + other.down, one.up + other.up));
        }
      }
    }
    return List.copyOf(swings.values());
  }

  /**
   * Returns how far the figures that follow distributions, and so have no bounds, could plausibly
   * move the MOE together. They are independent.
   */
  public static double together(List<FigureSwing> swings, ToDoubleFunction<FigureSwing> direction) {
    return swings.stream()
        .filter(swing -> swing.figure.observation() instanceof UnknownValue)
        .mapToDouble(direction)
        .reduce(0, Math::hypot);
  }
}

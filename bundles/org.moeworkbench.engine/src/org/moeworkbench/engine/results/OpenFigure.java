package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.math.distribution.EpistemicObservation;

/**
 * A figure whose one true value is not known.
 *
 * @param scenario nothing for a fact
 * @param places one for each scenario in which it holds
 */
public record OpenFigure(
    AssessedSystem system,
    AssessedVariable variable,
    Optional<AssessedScenario> scenario,
    EpistemicObservation observation,
    List<Place> places) {
  /** Where a figure is used, by the elements' indices. */
  public record Place(int scenario, int system, int variable) {}

  /** Returns those of a model, system by system. */
  public static List<OpenFigure> all(Findings findings) {
    return findings.model().systems().stream()
        .flatMap(system -> of(findings, system).stream())
        .toList();
  }

  /** Returns those of one system. */
  public static List<OpenFigure> of(Findings findings, AssessedSystem system) {
    List<OpenFigure> figures = new ArrayList<>();
    for (ScenarioFindings found : findings.byScenario()) {
      new TreeMap<>(found.stated().get(system.index()))
          .forEach(
              (variable, stated) -> {
                if (stated.observation() instanceof EpistemicObservation figure
                    && (!stated.isFact() || found.scenario().index() == 0)) {
                  List<AssessedScenario> holdsIn =
                      stated.isFact() ? findings.model().scenarios() : List.of(found.scenario());
                  figures.add(
                      new OpenFigure(
                          system,
                          findings.model().variables().get(variable),
                          stated.isFact() ? Optional.empty() : Optional.of(found.scenario()),
                          figure,
                          holdsIn.stream()
                              .map(
                                  scenario -> new Place(scenario.index(), system.index(), variable))
                              .toList()));
                }
              });
    }
    return figures;
  }

  /**
   * Returns, for example, "Flight time of Heron in Fresh wind". The scenario is named only if there
   * are several.
   */
  public String label(AssessedModel model) {
    return variable.label()
        + " of "
        + system.label()
        + scenario
            .filter(only -> model.scenarios().size() > 1)
            .map(own -> " in " + own.label())
            .orElse("");
  }
}

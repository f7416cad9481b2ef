package org.moeworkbench.simulation.provider;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.SystemParameters;
import org.moeworkbench.simulation.ConfiguredTracker;
import org.moeworkbench.simulation.KalmanTracker;
import org.moeworkbench.simulation.spi.Tracker;

/**
 * Finds a system's tracker among those that are installed, and gives it the system's parameters.
 */
record TrackerChoice(Candidate system, Problems problems) {
  /** Returns nothing, after recording the error, if the tracker is not installed. */
  Optional<ConfiguredTracker> among(List<Tracker> installed) {
    String name = Objects.requireNonNullElse(system.getTracker(), KalmanTracker.NAME);
    List<Tracker> named =
        installed.stream().filter(tracker -> tracker.name().equals(name)).toList();
    if (named.size() == 1) {
      return Optional.of(new ConfiguredTracker(named.get(0), parameters(named.get(0))));
    }
    problems.error(
        system,
        "tracker",
        named.isEmpty()
            ? "no installed plug-in has the tracker "
                + Names.quote(name)
                + Names.suggest(name, installed.stream().map(Tracker::name).sorted().toList())
            : "several installed trackers are called " + Names.quote(name) + "; remove one");
    return Optional.empty();
  }

  private Map<String, Double> parameters(Tracker tracker) {
    Map<String, Double> values = new TreeMap<>(tracker.parameters());
    Map<String, Double> attributes = attributes();
    attributes.forEach(
        (name, value) -> {
          if (values.replace(name, value) == null) {
            problems.warn(
                system,
                name,
                "has no effect, since the tracker "
                    + Names.quote(tracker.name())
                    + " has no such parameter");
          }
        });
    for (SystemParameter parameter : system.getParameters()) {
      String name = parameter.getName();
      if (attributes.containsKey(name)) {
        problems.error(parameter, "name", "the system has an attribute of this name too; keep one");
      } else if (values.replace(name, SystemParameters.number(parameter)) == null
          && !hasOtherUse(name)) {
        problems.error(
            parameter,
            "name",
            "the tracker "
                + Names.quote(tracker.name())
                + " has no parameter "
                + Names.quote(name)
                + Names.suggest(name, values.keySet()));
      }
    }
    values.forEach(
        (name, value) -> {
          if (value.isNaN()) {
            problems.error(
                system,
                "tracker",
                "the tracker "
                    + Names.quote(tracker.name())
                    + " needs a value for "
                    + Names.quote(name));
          }
        });
    return values;
  }

  private boolean hasOtherUse(String parameter) {
    Assessment assessment = (Assessment) system.eContainer();
    FormulaGraph graph = new FormulaGraph(assessment);
    return assessment.getScenarios().stream().anyMatch(ExecutedScenario.class::isInstance)
        || assessment.getVariables().stream()
            .flatMap(variable -> graph.formula(variable).stream())
            .anyMatch(formula -> formula.inputs().contains(parameter));
  }

  /**
   * The built-in tracker's parameters are attributes of the system, and any tracker may declare
   * them.
   */
  private Map<String, Double> attributes() {
    Map<String, Double> values = new TreeMap<>();
    if (system.getPlantNoise() != null) {
      values.put("plantNoise", FieldValues.number(system, "plantNoise"));
    }
    if (system.isSetMaxMisses()) {
      values.put("maxMisses", (double) system.getMaxMisses());
    }
    if (system.isSetCoast()) {
      values.put("coast", system.isCoast() ? 1.0 : 0.0);
    }
    return values;
  }
}

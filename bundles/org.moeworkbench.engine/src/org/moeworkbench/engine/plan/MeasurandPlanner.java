package org.moeworkbench.engine.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.read.RequiredMeasurands;
import org.moeworkbench.tracks.read.TrialFiles;

/** Works out what must be measured in a scenario's samples. */
record MeasurandPlanner(
    AssessedModel model,
    ProblemPlaces places,
    Map<Integer, ReferencePlan> references,
    Problems problems) {
  /** Lists each available measurand once, though several variables may share it. */
  RequiredMeasurands among(Predicate<Measurand> available) {
    Map<Measurand, Unit> units = new LinkedHashMap<>();
    Map<Measurand, List<String>> deviations = new LinkedHashMap<>();
    Set<String> classes = new TreeSet<>();
    for (AssessedVariable variable :
        model.judged().stream()
            .flatMap(judged -> model.rootsOf(judged).stream())
            .distinct()
            .sorted(Comparator.comparingInt(AssessedVariable::index))
            .toList()) {
      variable
          .measurand()
          .filter(available)
          .ifPresent(
              measurand -> {
                Unit first =
                    units.computeIfAbsent(
                        measurand, key -> TrialFiles.heldUnit(measurand, variable.unit()));
                problems.check(places.of(variable), "unit", () -> first.to(variable.unit()));
                requireOneFrame(variable);
                ReferencePlan reference = references.get(variable.index());
                if (reference != null
                    && reference.distribution() == null
                    && !deviations
                        .computeIfAbsent(measurand, key -> reference.columns())
                        .equals(reference.columns())) {
                  problems.error(
                      reference.source(),
                      "law",
                      "another variable of the same measure names other columns; name the same");
                }
                model.requirementsOn(variable).stream()
                    .flatMap(node -> node.functions().values().stream())
                    .map(AssessedNode.Demand::function)
                    .filter(ClassFunction.class::isInstance)
                    .forEach(function -> classes.addAll(((ClassFunction) function).names()));
              });
    }
    return new RequiredMeasurands(
        List.copyOf(units.keySet()), List.copyOf(units.values()), deviations, classes);
  }

  /**
   * A variable's errors are measured once, so its functions cannot mix axes that turn with the
   * track and axes that do not.
   */
  private void requireOneFrame(AssessedVariable variable) {
    for (AssessedNode node :
        variable.isAlongTrack() ? model.requirementsOn(variable) : List.<AssessedNode>of()) {
      node.functions()
          .forEach(
              (user, demand) -> {
                if (demand.function() instanceof VectorFunction region
                    && (region.axes().isEmpty()
                        ? region.dimension() > 1
                        : region.axes().contains("x") || region.axes().contains("y"))) {
                  problems.error(
                      places.ofFunction(node, user),
                      "function",
                      "another function judges this variable along and across the track; name those"
                          + " axes here too, or use a second variable");
                }
              });
    }
  }
}

package org.moeworkbench.model.edit;

import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;

/** Says which fields can have an effect in a model as it stands, so that forms show only those. */
public final class FieldRelevance {
  private FieldRelevance() {}

  /**
   * Returns whether a field applies. One that has a value does, since nothing in a model may be
   * hidden.
   */
  public static boolean applies(EObject object, EStructuralFeature field) {
    if (object.eIsSet(field) && !Objects.equals(object.eGet(field), field.getDefaultValue())
        || FileOrigin.of(object).attributes().containsKey(field.getName())) {
      return true;
    }
    Assessment assessment = Edits.assessment(object);
    String name = field.getName();
    if (object instanceof Candidate system) {
      boolean simulates = has(assessment, SimulatedScenario.class);
      return switch (name) {
        case "tracker" -> simulates && system.getCommand() == null;
        case "plantNoise", "maxMisses", "coast" ->
            simulates && system.getTracker() == null && system.getCommand() == null;
        case "command" ->
            simulates && system.getTracker() == null && system.getPlantNoise() == null;
        case "files", "timeout", "batch" -> system.getCommand() != null;
        default -> true;
      };
    }
    if (object instanceof Variable variable) {
      return switch (name) {
        case "measure" -> has(assessment, SampledScenario.class) && variable.getFormula() == null;
        case "formula" ->
            variable.getMeasure() == Measure.NONE
                && variable.getKind() != VariableKind.CLASS
                && variable.getKind() != VariableKind.VECTOR;
        case "column" -> variable.getMeasure() == Measure.COLUMN;
        case "kind" ->
            variable.getMeasure() == Measure.NONE || variable.getMeasure() == Measure.COLUMN;
        case "unit" -> Variables.kind(variable) != VariableKind.CLASS;
        default -> true;
      };
    }
    if (object instanceof Node node) {
      return switch (name) {
        case "weight" -> node.eContainer() instanceof Goal;
        case "per" -> has(assessment, SampledScenario.class);
        case "coverage" ->
            ((Requirement) node).getVariable() != null
                && ((Requirement) node).getVariable().getMeasure() == Measure.NONE;
        default -> true;
      };
    }
    if (object instanceof Scenario scenario) {
      return switch (name) {
        case "weight" -> assessment.getScenarios().size() > 1;
        case "seed" -> !(scenario instanceof RecordedScenario);
        case "gate" ->
            !Set.of(Association.SINGLE, Association.LABEL)
                .contains(scenario.eGet(scenario.eClass().getEStructuralFeature("associate")));
        case "missing", "associate", "period", "maxGap" ->
            !(scenario instanceof ExecutedScenario)
                || assessment.getVariables().stream()
                    .anyMatch(variable -> variable.getMeasure() != Measure.NONE);
        default -> true;
      };
    }
    return object != assessment
        || !name.equals("view")
        || ModelQueries.views(assessment).size() > 1;
  }

  private static boolean has(Assessment assessment, Class<? extends Scenario> kind) {
    return assessment.getScenarios().stream().anyMatch(kind::isInstance);
  }
}

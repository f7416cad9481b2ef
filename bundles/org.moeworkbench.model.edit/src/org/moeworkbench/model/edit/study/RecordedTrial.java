package org.moeworkbench.model.edit.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * All that is needed to add a trial's recordings to a model and get a ranking.
 *
 * @param truth the truth's file, as the model will name it
 * @param estimates each system's file, by the system's name
 * @param heights the column that holds a file's height, by the file, where its name does not say so
 * @param gate empty for none
 */
public record RecordedTrial(
    String truth,
    Map<String, String> estimates,
    Map<String, String> heights,
    List<Judged> judged,
    Association association,
    String gate) {
  /**
   * Something that is measured, and the function by which the first user judges it.
   *
   * @param column for the measure {@code column}, its heading; else empty
   */
  public record Judged(String name, Measure measure, String column, String unit, String function) {}

  /** Adds it, with the systems and requirements that the model lacks, and returns its scenario. */
  public RecordedScenario addTo(Assessment assessment) {
    loneStatedScenario(assessment).ifPresent(RecordedTrial::turnIntoFacts);
    RecordedScenario scenario =
        (RecordedScenario)
            StudyEdits.named(assessment, MoePackage.Literals.RECORDED_SCENARIO, "Trial");
    scenario.setTruth(truth);
    Edits.mapColumn(scenario, "truth.height", heights.getOrDefault(truth, ""));
    if (association != Association.SINGLE) {
      scenario.setAssociate(association);
    }
    Edits.set(scenario, MoePackage.Literals.RECORDED_SCENARIO__GATE, gate);
    estimates.forEach(
        (name, file) -> {
          Candidate system =
              assessment.getSystems().stream()
                  .filter(known -> ModelQueries.label(known).equalsIgnoreCase(name))
                  .findFirst()
                  .orElseGet(
                      () ->
                          (Candidate)
                              StudyEdits.named(assessment, MoePackage.Literals.CANDIDATE, name));
          EstimateFile estimate =
              (EstimateFile) Edits.add(scenario, MoePackage.Literals.ESTIMATE_FILE);
          estimate.setSystem(system);
          estimate.setFile(file);
          Edits.mapColumn(estimate, "height", heights.getOrDefault(file, ""));
        });
    judged.forEach(each -> addRequirement(assessment, each));
    return scenario;
  }

  private static void addRequirement(Assessment assessment, Judged judged) {
    Requirement requirement = StudyEdits.addRow(assessment);
    StudyEdits.rename(requirement, judged.name);
    Variable variable = requirement.getVariable();
    variable.setMeasure(judged.measure);
    Edits.set(variable, MoePackage.Literals.VARIABLE__COLUMN, judged.column);
    Edits.set(variable, MoePackage.Literals.VARIABLE__UNIT, judged.unit);
    Edits.setFunction(requirement, StudyEdits.firstUser(assessment), judged.function);
  }

  /**
   * Returns a model's only scenario, if that states figures which could as well be facts. Left
   * beside a trial, each would lack the other's evidence.
   */
  public static Optional<StatedScenario> loneStatedScenario(Assessment assessment) {
    return assessment.getScenarios().size() == 1
            && assessment.getScenarios().get(0) instanceof StatedScenario stated
            && stated.getReferenceErrors().isEmpty()
            && ModelQueries.all(stated, EObject.class).stream()
                .noneMatch(object -> FileOrigin.of(object).hasUnread())
            && stated.getFigures().stream()
                .allMatch(
                    figure ->
                        figure.getSystem() != null
                            && (figure.getVariable() == null
                                || figure.getVariable().getMeasure() == Measure.NONE))
        ? Optional.of(stated)
        : Optional.empty();
  }

  private static void turnIntoFacts(StatedScenario scenario) {
    for (Figure figure : scenario.getFigures()) {
      Fact fact = (Fact) Edits.add(figure.getSystem(), MoePackage.Literals.FACT);
      fact.setVariable(figure.getVariable());
      fact.setValue(figure.getValue());
      fact.setObserver(figure.getObserver());
    }
    EcoreUtil.remove(scenario);
  }
}

package org.moeworkbench.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.study.AcceptedRange;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.FileOrigin;

/** A change that would put a problem right, and that needs nothing more from the user. */
public record QuickFix(String label, Runnable change) {
  /** Returns the fixes of a problem; several are alternatives. */
  public static List<QuickFix> of(Diagnostic problem) {
    EObject object = problem.object();
    List<Fix> fixes = problem.message().fixes();
    List<QuickFix> found = new ArrayList<>();
    if (fixes.size() == 1 && fixes.get(0) instanceof Fix.SetAttribute set) {
      found.addAll(settings(problem, set));
    }
    if (!fixes.isEmpty() && fixes.stream().allMatch(QuickFix::isWholeMapping)) {
      mapping(object, fixes).ifPresent(found::add);
    }
    spelling(problem).ifPresent(found::add);
    FileOrigin origin = FileOrigin.of(object);
    if (problem.error()
        && (origin.attributes().containsKey(problem.field())
            || problem.field().isEmpty() && !origin.content().isEmpty())) {
      found.add(
          new QuickFix(
              "Drop what could not be read",
              () -> {
                if (origin.attributes().remove(problem.field()) == null) {
                  origin.content().clear();
                }
              }));
    }
    if (object instanceof Acceptance acceptance
        && acceptance.getUser() != null
        && problem.field().equals("function")) {
      AcceptedRange.of((Requirement) acceptance.eContainer(), acceptance.getUser())
          .withoutSign()
          .ifPresent(
              function ->
                  found.add(
                      new QuickFix(
                          "Judge the error's size", () -> acceptance.setFunction(function))));
    }
    if (object instanceof Assessment assessment && problem.error() && problem.field().isEmpty()) {
      found.addAll(additions(assessment, problem.message().cause()));
    }
    if (object instanceof Requirement requirement
        && requirement.getVariable() == null
        && problem.field().equals("variable")
        && !origin.hasUnread()) {
      found.add(new QuickFix("Make its variable", () -> StudyEdits.newVariable(requirement)));
    }
    return found;
  }

  /** Text that is set already may hold the other side's setting, so it is left to the user. */
  private static List<QuickFix> settings(Diagnostic problem, Fix.SetAttribute set) {
    return FormWording.owner(problem, set.attribute()).stream()
        .flatMap(
            owner -> {
              EStructuralFeature field = owner.eClass().getEStructuralFeature(set.attribute());
              return set.choices().stream()
                  .filter(choice -> !owner.eIsSet(field) || field.getEType() instanceof EEnum)
                  .map(
                      choice ->
                          new QuickFix(
                              "Set " + Labels.field(field) + " to " + choice,
                              () -> Edits.set(owner, field, choice)));
            })
        .toList();
  }

  private static boolean isWholeMapping(Fix fix) {
    return fix instanceof Fix.MapColumn map
        && !map.role().endsWith("ROLE")
        && !map.column().equals("NAME");
  }

  private static Optional<QuickFix> mapping(EObject object, List<Fix> fixes) {
    List<Fix.MapColumn> maps = fixes.stream().map(Fix.MapColumn.class::cast).toList();
    return FormWording.owner(object, "columns")
        .map(
            owner ->
                new QuickFix(
                    "Read "
                        + WordLists.and(
                            maps.stream()
                                .map(
                                    map ->
                                        Names.quote(map.column())
                                            + " as "
                                            + map.role().replaceFirst(".*\\.", ""))
                                .toList()),
                    () ->
                        maps.forEach(
                            map ->
                                Edits.mapColumn(
                                    owner instanceof EstimateFile && map.role().startsWith("truth.")
                                        ? owner.eContainer()
                                        : owner,
                                    map.role(),
                                    map.column()))));
  }

  private static Optional<QuickFix> spelling(Diagnostic problem) {
    EObject object = problem.object();
    EStructuralFeature field = object.eClass().getEStructuralFeature(problem.field());
    return field == null
        ? Optional.empty()
        : Names.corrected(Edits.text(object, field), problem.message().cause())
            .map(
                text ->
                    new QuickFix(
                        "Change to " + Names.quote(text), () -> Edits.set(object, field, text)));
  }

  private static List<QuickFix> additions(Assessment assessment, String cause) {
    if (assessment.getUsers().isEmpty() && cause.contains("no user")) {
      return List.of(new QuickFix("Add a user", () -> StudyEdits.firstUser(assessment)));
    }
    return assessment.getScenarios().isEmpty() && cause.contains("no scenario")
        ? List.of(
            new QuickFix(
                "Add a stated scenario",
                () ->
                    StudyEdits.named(
                        assessment, MoePackage.Literals.STATED_SCENARIO, "Data sheets")))
        : List.of();
  }
}

package org.moeworkbench.design.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;

/**
 * The outcome of one evaluation, worked out in full so that a refresh only looks things up.
 *
 * @param source what was evaluated
 * @param byIds by the ids of system, view, and goal or requirement
 * @param verdicts by view
 * @param notes the warnings or, if there are no readings, the errors
 */
record DiagramResults(
    ModelFingerprint source,
    Map<List<String>, NodeResult> byIds,
    String leadingView,
    Map<String, Judgement> verdicts,
    List<String> notes) {
  /** Evaluates a model that nothing else changes. */
  static DiagramResults of(Assessment assessment, ModelFingerprint source, Options options) {
    AtomicBoolean needsProgram = new AtomicBoolean();
    Options withoutPrograms =
        options.allowingPrograms(
            command -> {
              needsProgram.set(true);
              return false;
            });
    try {
      Findings findings = Findings.of(Engine.create().evaluate(assessment, withoutPrograms));

      Map<List<String>, NodeResult> byIds = new HashMap<>();
      for (AssessedNode node : findings.model().nodes()) {
        for (AssessedSystem system : findings.model().systems()) {
          for (AssessedView view : findings.model().views()) {
            byIds.put(
                List.of(system.id(), view.id(), node.id()),
                NodeResult.of(findings, system, view, node));
          }
        }
      }
      return new DiagramResults(
          source,
          byIds,
          findings.leadingView(),
          findings.model().views().stream()
              .collect(
                  Collectors.toMap(
                      AssessedView::id,
                      view -> findings.verdict(findings.overall(), view, findings.model().top()))),
          findings.provenance().diagnostics().stream().map(FormWording::describe).toList());
    } catch (ModelException e) {
      return new DiagramResults(
          source,
          Map.of(),
          "",
          Map.of(),
          e.diagnostics().stream()
              .filter(Diagnostic::error)
              .map(
                  error ->
                      needsProgram.get() && error.field().equals("command")
                          ? refusal(error.object())
                          : FormWording.describe(error))
              .distinct()
              .toList());
    } catch (InputException e) {
      return new DiagramResults(source, Map.of(), "", Map.of(), List.of(FormWording.text(e)));
    }
  }

  /** Consent to a program holds in the form editor alone, since a diagram evaluates unasked. */
  private static String refusal(EObject programOwner) {
    return Names.quote(Labels.text(programOwner))
        + " needs a program, and a diagram starts none. Evaluate the model in the form editor, or"
        + " with 'moe evaluate --allow-programs'.";
  }
}

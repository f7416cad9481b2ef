package org.moeworkbench.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/** Shows what an executed scenario's program is given and must leave, in the model's own terms. */
final class ProgramHelp {
  private final Session session;
  private final ExecutedScenario scenario;
  private final Text text;

  ProgramHelp(Composite parent, Session session, ExecutedScenario scenario) {
    this.session = session;
    this.scenario = scenario;
    Controls.heading(parent, "What the program does");
    text =
        Controls.named(
            Controls.fill(new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL)),
            "contract");
    text.setFont(JFaceResources.getTextFont());
  }

  void refresh() {
    Assessment model = session.assessment();
    FormulaGraph graph = new FormulaGraph(model);
    List<Variable> roots =
        ModelQueries.all(model, Requirement.class).stream()
            .flatMap(requirement -> Stream.ofNullable(requirement.getVariable()))
            .flatMap(variable -> graph.withAllInputs(variable).stream())
            .filter(variable -> variable.getFormula() == null)
            .distinct()
            .toList();
    String outputs =
        roots.stream()
            .filter(
                variable ->
                    variable.getMeasure() == Measure.NONE
                        && model.getSystems().stream()
                            .anyMatch(system -> Edits.stated(system, variable, null).isEmpty()))
            .map(
                variable ->
                    "  \""
                        + variable.getId()
                        + "\": "
                        + (variable.getKind() == VariableKind.CLASS
                            ? "a class, or a list of classes"
                            : "a number, or a list of samples"
                                + (variable.getUnit() == null ? "" : ", in " + variable.getUnit())))
            .collect(Collectors.joining("\n"));
    String parameters =
        model.getSystems().stream()
            .flatMap(system -> system.getParameters().stream())
            .map(SystemParameter::getName)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(", "));
    List<String> parts = new ArrayList<>();
    parts.add(
        "For each system and run it starts in an empty folder, and finds input.json with:\n\n"
            + "  \"scenario\", \"system\", \"run\", \"seed\"\n"
            + "  \"parameters\": "
            + (parameters.isEmpty() ? "none yet; add them on the Systems page" : parameters));
    if (!outputs.isEmpty()) {
      parts.add("It leaves output.json with:\n\n" + outputs);
    }
    if (roots.stream().anyMatch(variable -> variable.getMeasure() != Measure.NONE)) {
      parts.add("It leaves estimate.csv and truth.csv, which are scored as a recording.");
    }
    if (scenario.getBatch() > 1) {
      parts.add(
          "In a batch each run has a subfolder of its own, and the top input.json lists those as"
              + " \"runs\".");
    }
    parts.add(
        "Finished runs are kept in .moe-runs beside the model, unless MOE_RUNS names another"
            + " folder. Delete it to have them made afresh.");
    text.setText(String.join("\n\n", parts));
  }
}

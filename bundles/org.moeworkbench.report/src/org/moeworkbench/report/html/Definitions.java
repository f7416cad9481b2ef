package org.moeworkbench.report.html;

import java.util.List;
import java.util.stream.Collectors;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedVariable;

/** Lists what was compared beyond the stated figures: the systems' parameters, and the formulas. */
record Definitions(AssessedModel model) {
  void write(Html html) {
    List<List<String>> parameters =
        model.systems().stream()
            .filter(system -> !model.settings().get(system.index()).isEmpty())
            .map(
                system ->
                    List.of(
                        system.label(),
                        model.settings().get(system.index()).entrySet().stream()
                            .map(setting -> setting.getKey() + " = " + setting.getValue())
                            .collect(Collectors.joining("; "))))
            .toList();
    List<List<String>> formulas =
        model.variables().stream()
            .filter(AssessedVariable::isDerived)
            .map(
                variable ->
                    List.of(
                        variable.label(),
                        variable.unit().symbol(),
                        variable.id() + " = " + variable.derivation().formula()))
            .toList();
    if (!parameters.isEmpty() || !formulas.isEmpty()) {
      html.add("<section>")
          .heading(
              formulas.isEmpty()
                  ? "Parameters"
                  : parameters.isEmpty() ? "Formulas" : "Parameters and formulas");
      html.table(List.of("system", "parameters"), parameters);
      html.table(List.of("variable", "unit", "formula"), formulas);
      html.add("</section>\n");
    }
  }
}

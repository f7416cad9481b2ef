package org.moeworkbench.report.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.report.text.TextTable;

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
      table(html, List.of("system", "parameters"), parameters);
      table(html, List.of("variable", "unit", "formula"), formulas);
      html.add("</section>\n");
    }
  }

  private static void table(Html html, List<String> header, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      html.table(
          TextTable.withoutEmptyColumns(Stream.concat(Stream.of(header), rows.stream()).toList()));
    }
  }
}

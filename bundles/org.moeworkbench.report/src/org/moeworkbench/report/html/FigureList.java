package org.moeworkbench.report.html;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** Lists the stated figures, each with its source. */
record FigureList(Findings findings) {
  /** Past this, only the figures that name a source are listed. */
  private static final int MOST_WITHOUT_SOURCE = 600;

  private static final int LONGEST_VALUE = 200;

  private record Entry(
      AssessedSystem system, AssessedVariable variable, String scenario, Citation citation) {
    boolean hasSource() {
      return !citation.source().isEmpty();
    }

    List<String> row() {
      return List.of(
          variable.label()
              + (variable.unit().symbol().isEmpty() ? "" : " [" + variable.unit().symbol() + "]"),
          system.label(),
          scenario,
          Names.cut(citation.value(), LONGEST_VALUE),
          citation.source());
    }
  }

  void write(Html html) {
    List<Entry> all = entries();
    if (all.isEmpty()) {
      return;
    }
    List<Entry> sourced = all.stream().filter(Entry::hasSource).toList();
    List<Entry> others = all.stream().filter(entry -> !entry.hasSource()).toList();
    html.add("<section>").heading("The figures and their sources");
    html.add(
        "<p>{}</p>\n",
        sourced.isEmpty()
            ? "No figure names its source."
            : sourced.size()
                + " of "
                + Numbers.count(all.size(), "figure")
                + (sourced.size() == 1 ? " names its source." : " name their source."));
    table(html, sourced);
    if (!others.isEmpty() && others.size() <= MOST_WITHOUT_SOURCE) {
      table(html.fold(Numbers.count(others.size(), "figure") + " with no source"), others)
          .endFold();
    }
    html.add("</section>\n");
  }

  private static Html table(Html html, List<Entry> entries) {
    return html.table(
        List.of("variable", "system", "scenario", "stated as", "source"),
        entries.stream().map(Entry::row).toList());
  }

  private List<Entry> entries() {
    AssessedModel model = findings.model();
    List<Entry> entries = new ArrayList<>();
    for (AssessedVariable variable : model.variables()) {
      for (AssessedSystem system : model.systems()) {
        for (ScenarioFindings found : findings.byScenario()) {
          found
              .stated(system, variable)
              .filter(stated -> !stated.isFact() || found.scenario().index() == 0)
              .ifPresent(
                  stated -> {
                    String scenario =
                        stated.isFact() || model.scenarios().size() == 1
                            ? ""
                            : found.scenario().label();
                    stated
                        .citations()
                        .forEach(
                            citation ->
                                entries.add(new Entry(system, variable, scenario, citation)));
                  });
        }
      }
    }
    return entries;
  }
}

package org.moeworkbench.spreadsheet.check;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;
import org.moeworkbench.spreadsheet.merge.MatrixMerge;
import org.moeworkbench.spreadsheet.merge.Preference;

/** The results of a sheet by itself, for its first user. */
public record SheetResults(Matrix matrix, Assessment model, Findings findings) {
  /**
   * Evaluates a matrix.
   *
   * @throws InputException if it makes no model that can be evaluated
   */
  public static SheetResults of(Matrix matrix) {
    Assessment model = MoeFactory.eINSTANCE.createAssessment();
    MatrixMerge.merge(matrix, model, Preference.SHEET);
    return of(matrix, model);
  }

  private static SheetResults of(Matrix matrix, Assessment model) {
    return new SheetResults(
        matrix, model, Findings.of(Engine.create().evaluate(model, Options.defaults())));
  }

  /** Returns whether every goal is a weighted sum. */
  public boolean isWeightedSum() {
    return findings.model().nodes().stream()
        .allMatch(node -> !node.isGoal() || node.rule() == Rule.ARITHMETIC);
  }

  /** Returns the results if every goal took the geometric rule. */
  SheetResults geometric() {
    Assessment copy = EcoreUtil.copy(model);
    ModelQueries.all(copy, Goal.class).forEach(goal -> goal.setRule(Rule.GEOMETRIC));
    return of(matrix, copy);
  }

  AssessedView view() {
    return findings.model().leadingView();
  }

  /** Returns the systems that have an MOE, highest first. */
  List<AssessedSystem> ranked() {
    return findings.ranked(findings.overall(), view());
  }

  /** Returns the system that the verdict names. */
  Optional<AssessedSystem> best() {
    return findings.verdict(view().id()).best().map(findings::system);
  }

  AssessedSystem system(Label label) {
    return findings.model().systems().get(matrix.systems().indexOf(label));
  }

  double moe(AssessedSystem system) {
    return moe(system, findings.model().top());
  }

  double moe(AssessedSystem system, AssessedNode node) {
    return findings.overall().mean(system, view(), node);
  }

  /** Returns the ranking as a sentence. */
  public Optional<String> ranking() {
    return Optional.of(ranked())
        .filter(systems -> !systems.isEmpty())
        .map(
            systems ->
                (isWeightedSum() ? "By the sheet's weighted sum" : "By the sheet's rules")
                    + (matrix.users().size() > 1 ? ", for " + view().label() : "")
                    + ": "
                    + Names.list(
                        systems.stream()
                            .map(system -> system.label() + " " + MoeText.moe(moe(system)))
                            .toList())
                    + ".");
  }
}

package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * The MOE that a question is about.
 *
 * @param scenario its id; null for the mean over scenarios
 */
public record QuestionFocus(
    @Nullable String scenario, AssessedView view, AssessedNode node, AssessedSystem system) {
  /**
   * Looks ids up. Null stands for the mean over scenarios, the leading view, the top goal and the
   * system that is best on that goal.
   */
  public static QuestionFocus of(
      Findings findings,
      @Nullable String scenario,
      @Nullable String view,
      @Nullable String goal,
      @Nullable String system) {
    Outcome outcome = findings.outcome(scenario);
    AssessedView inView = view == null ? findings.model().leadingView() : findings.view(view);
    AssessedNode node = goal == null ? findings.model().top() : findings.node(goal);
    InputException.require(
        findings.counts(inView, node),
        Names.quote(node.label())
            + " has no MOE in the view "
            + Names.quote(inView.label())
            + ", since none of its users has a function there; choose another view or goal, or add"
            + " a function");
    return new QuestionFocus(
        scenario,
        inView,
        node,
        system != null
            ? findings.system(system)
            : new Contest(findings, outcome, inView, node)
                .contenders().stream().findFirst().orElse(findings.model().systems().get(0)));
  }

  /** Returns the same with the best system as its own, or refuses if no system has an MOE. */
  public QuestionFocus onTheBest(Findings findings) {
    List<AssessedSystem> ranked = contest(findings).contenders();
    InputException.require(
        !ranked.isEmpty(),
        "no system has an MOE for "
            + Names.quote(node.label())
            + "; an evaluation's warnings say what evidence is missing");
    return new QuestionFocus(scenario, view, node, ranked.get(0));
  }

  QuestionFocus inView(AssessedView other) {
    return new QuestionFocus(scenario, other, node, system);
  }

  /** Returns a system's MOE on the focus's node; NaN if it has none. */
  public double moe(Findings findings, AssessedSystem ofSystem) {
    return findings.outcome(scenario).mean(ofSystem, view, node);
  }

  /** Returns the same with its limits. */
  public Score score(Findings findings, AssessedSystem ofSystem) {
    return findings.outcome(scenario).score(ofSystem, view, node);
  }

  /** Returns the systems' competition for the focus's node. */
  public Contest contest(Findings findings) {
    return new Contest(findings, findings.outcome(scenario), view, node);
  }

  /**
   * Returns the focus's node and those below it that count towards it, each before its children.
   */
  public List<AssessedNode> subtree(Findings findings) {
    List<AssessedNode> found = new ArrayList<>();
    BitSet within = new BitSet();
    for (AssessedNode each : findings.model().nodes()) {
      if (each.index() == node.index()
          || each.parent() >= 0
              && within.get(each.parent())
              && each.weight() > 0
              && findings.counts(view, each)) {
        within.set(each.index());
        found.add(each);
      }
    }
    return found;
  }

  /** Returns the requirements among {@link #subtree}. */
  public List<AssessedNode> requirements(Findings findings) {
    return subtree(findings).stream().filter(each -> !each.isGoal()).toList();
  }

  /** Returns each scenario's part in the focus's MOE, given its part in the mean over scenarios. */
  public double[] scenarioShares(AssessedModel model, double[] inMean) {
    String only = scenario;
    return only == null
        ? inMean
        : model.scenarios().stream().mapToDouble(each -> each.id().equals(only) ? 1 : 0).toArray();
  }

  /** Returns the target that was given, or else the node's threshold. */
  double target(@Nullable Double given) {

    InputException.require(
        given != null || !Double.isNaN(node.threshold()),
        Names.quote(node.label()) + " has no threshold to aim at; give a target, such as 0.8");
    double target = given == null ? node.threshold() : given;
    InputException.require(
        target > 0 && target <= 1,
        "the target is an MOE, so it must be above 0 and at most 1, but is " + target);
    return target;
  }
}

package org.moeworkbench.report.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.CostliestRequirement;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.EvidenceNeeded;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** Says results in sentences, the same for the terminal, the report and the workbench. */
public final class ResultSentences {

  private final Findings findings;
  private final Function<ElementName, String> naming;

  private ResultSentences(Findings findings, Function<ElementName, String> naming) {
    this.findings = findings;
    this.naming = naming;
  }

  /** Names elements by their ids. */
  public static ResultSentences byId(Findings findings) {
    return new ResultSentences(findings, ElementName::id);
  }

  /** Names elements by their names. */
  public static ResultSentences byName(Findings findings) {
    return new ResultSentences(findings, ElementName::label);
  }

  /** Returns a node's MOE with a ! if it misses the threshold, or n/a if the view does not care. */
  public static String cell(AssessedNode node, boolean counts, double moe) {
    return !counts
        ? "n/a"
        : MoeText.against(node.threshold(), moe) + (node.misses(moe) ? " !" : "");
  }

  /** Returns an element's name. */
  public String name(ElementName element) {
    return naming.apply(element);
  }

  /** Returns a system's name. */
  public String system(int system) {
    return naming.apply(findings.plan().systems().get(system));
  }

  /** Returns a view's name. */
  public String view(int view) {
    return naming.apply(findings.plan().views().get(view).name());
  }

  /** Returns a node's name. */
  public String node(AssessedNode node) {
    return naming.apply(node.name());
  }

  /** Returns whose functions a view uses; empty for one user. */
  public String members(int view) {
    AssessedView plan = findings.plan().views().get(view);
    if (!plan.isGroup()) {
      return "";
    }
    boolean all = plan.order() >= plan.users().length;
    boolean weighted = !all && Arrays.stream(plan.weights()).distinct().count() > 1;
    List<String> users =
        IntStream.range(0, plan.users().length)
            .mapToObj(
                i ->
                    view(plan.users()[i])
                        + (weighted ? " ×" + Numbers.exact(plan.weights()[i]) : ""))
            .toList();
    return Names.list(users) + "; order " + (all ? "all" : plan.order());
  }

  /**
   * Returns the verdicts on a node: of every pair, or with many systems of each against the best.
   */
  public List<String> verdicts(Outcome outcome, int view, int node) {
    int systems = findings.plan().systems().size();
    List<Integer> ranked = findings.rankedBy(system -> outcome.mean(system, view, node));
    return Comparison.all(outcome, systems, view, node).stream()
        .filter(pair -> pair.verdict() != Comparison.Verdict.ABSENT)
        .map(
            pair ->
                ranked.indexOf(pair.first()) < ranked.indexOf(pair.second())
                    ? pair
                    : pair.reversed())
        .filter(pair -> systems <= 5 || pair.first() == ranked.get(0))
        .sorted(
            Comparator.comparingInt(
                pair -> ranked.indexOf(pair.first()) * systems + ranked.indexOf(pair.second())))
        .map(pair -> verdict(outcome, pair))
        .toList();
  }

  /** Says one comparison, in which the first system is ahead. */
  public String verdict(Outcome outcome, Comparison pair) {
    String first = system(pair.first());
    String second = system(pair.second());
    String size = MoeText.difference(pair);
    String p = MoeText.p(pair);
    return switch (pair.verdict()) {
      case ABSENT -> first + " and " + second + " cannot be compared";
      case SAME -> first + " and " + second + ": no difference";
      case DIFFERENT ->
          first
              + " is better by "
              + size
              + " (against "
              + second
              + (pair.halfWidth() > Estimate.ROUNDING ? "; " + p : "")
              + ")";
      case UNTESTED ->
          first
              + " leads "
              + second
              + " by "
              + size
              + ", but there is too little evidence to test that";
      case UNDECIDED ->
          first
              + " leads "
              + second
              + " by "
              + size
              + ", which is within noise ("
              + p
              + "); "
              + EvidenceNeeded.toDecide(outcome, pair);
    };
  }

  /** Says where limits and verdicts come from. */
  public static String basis(Outcome outcome) {
    return switch (outcome.basis()) {
      case EXACT ->
          "The evidence is stated, so differences have no sampling error; they are as good as the"
              + " figures.";
      case PAIRED ->
          "Limits are 95%, from a paired t test on the means of " + outcome.runs() + " runs.";
      case UNPAIRED ->
          "Limits are 95%, from Welch's t test on the means of "
              + outcome.runs()
              + " independent runs.";
      case STRETCHES -> "Limits are 95%, from the independent stretches of one run.";
      case ROWS -> "Limits are 95%, with each row taken as independent.";
      case COMBINED -> "Limits are 95%, from the added variances of the weighted scenarios.";
    };
  }

  /** Names the requirement that costs a system most; empty if none does. */
  public String shortfall(Outcome outcome, int system, int view) {
    return CostliestRequirement.of(findings, outcome, system, view)
        .map(found -> node(found.requirement()) + " (" + MoeText.moe(found.moe()) + ")")
        .orElse("");
  }

  /** Says how a system stands to a threshold. */
  public String check(Findings.Check check) {
    Score score = check.score();
    double threshold = check.node().threshold();
    String start =
        system(check.system())
            + (check.isMet() ? " reaches " : " misses ")
            + Numbers.exact(threshold)
            + " on "
            + node(check.node())
            + " for "
            + view(check.view());
    if (Double.isNaN(score.moe())) {
      return start + ": it has no MOE";
    }
    return start
        + " with "
        + MoeText.against(threshold, score.moe())
        + (check.isWithinLimits()
            ? ", though the threshold lies within its limits, " + MoeText.limits(score)
            : "");
  }

  /** Returns a goal's rule, or that a requirement is not quantified; and a weight other than 1. */
  public static String role(AssessedNode node) {
    String what =
        node.isGoal() ? node.rule().getName() : node.variable() == null ? "not quantified" : "";
    return node.weight() == 1 || node.parent() < 0
        ? what
        : (what.isEmpty() ? "" : what + ", ") + "weight " + Numbers.exact(node.weight());
  }
}

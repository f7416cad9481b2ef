package org.moeworkbench.report.text;

import java.util.Comparator;
import java.util.List;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.CostliestRequirement;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.verdict.EvidenceNeeded;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** Says results in sentences, the same for the terminal, the report and the workbench. */
public record ResultSentences(Findings findings) {
  /** With more systems than this, only the comparisons with the highest are given. */
  private static final int MOST_FOR_ALL_PAIRS = 5;

  /** Returns a node's MOE with a ! if it misses the threshold, or n/a if the view does not care. */
  public String cell(AssessedSystem system, AssessedView view, AssessedNode node) {
    return !findings.counts(view, node)
        ? "n/a"
        : MoeText.against(node.threshold(), findings.overall().mean(system, view, node))
            + (new ThresholdCheck(findings.overall(), node, system, view).isMet() ? "" : " !");
  }

  /** Returns an MOE's bounds as they follow it in a table; empty if they do not differ. */
  public static String inBrackets(
      Outcome outcome, AssessedSystem system, AssessedView view, AssessedNode node) {
    String bounds =
        MoeText.bounds(
            new Score(Double.NaN, Double.NaN, Double.NaN, outcome.bounds(system, view, node)));
    return bounds.isEmpty() ? "" : " [" + bounds + "]";
  }

  /** Returns whose functions a view uses; empty for one user. */
  public String members(AssessedView view) {
    if (!view.isGroup()) {
      return "";
    }
    boolean weighted =
        !view.needsAllUsers()
            && view.members().stream().map(AssessedView.Member::weight).distinct().count() > 1;
    List<String> users =
        view.members().stream()
            .map(
                member ->
                    findings.model().user(member).label()
                        + (weighted ? " ×" + Numbers.exact(member.weight()) : ""))
            .toList();
    return Names.list(users) + "; order " + (view.needsAllUsers() ? "all" : view.order());
  }

  /** Returns the comparisons on a node, each with the system that is ahead first. */
  public List<String> comparisons(Outcome outcome, AssessedView view, AssessedNode node) {
    List<AssessedSystem> ranked = findings.rankedBy(system -> outcome.mean(system, view, node));
    return findings.comparisons(outcome, view, node).stream()
        .filter(pair -> pair.finding() != Comparison.Finding.ABSENT)
        .map(
            pair ->
                ranked.indexOf(pair.first()) < ranked.indexOf(pair.second())
                    ? pair
                    : pair.reversed())
        .filter(
            pair ->
                findings.model().systems().size() <= MOST_FOR_ALL_PAIRS
                    || pair.first().equals(ranked.get(0)))
        .sorted(
            Comparator.comparingInt(
                pair ->
                    ranked.indexOf(pair.first()) * ranked.size() + ranked.indexOf(pair.second())))
        .map(pair -> comparison(outcome, pair))
        .toList();
  }

  private static String comparison(Outcome outcome, Comparison pair) {
    String first = pair.first().label();
    String second = pair.second().label();
    String lead = first + " leads " + second + " by " + MoeText.difference(pair);
    return switch (pair.finding()) {
      case ABSENT -> first + " and " + second + " cannot be compared";
      case SAME -> first + " and " + second + ": no difference";
      case DIFFERENT ->
          lead
              + (pair.margin().isPresent()
                  ? ", which is more than noise (" + MoeText.p(pair) + ")"
                  : "");
      case OVERLAPPING -> lead + ", but their bounds overlap";
      case UNTESTED -> lead + ", but there is too little evidence to test that";
      case UNDECIDED ->
          lead
              + ", which is within noise ("
              + MoeText.p(pair)
              + "); "
              + EvidenceNeeded.toDecide(outcome, pair);
    };
  }

  /** Says where limits, bounds and verdicts come from. */
  public String basis(Outcome outcome) {
    if (!findings.hasOpenFigures()) {
      return sampling(outcome);
    }
    return (outcome.basis() == Outcome.Basis.EXACT
            ? "The evidence is stated, and some"
            : sampling(outcome) + " Some")
        + " figures are not known. Bounds, shown in [ ], are the least and the greatest MOE that"
        + " intervals, beliefs and fuzzy figures allow.";
  }

  private static String sampling(Outcome outcome) {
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

  /** Says how a system stands to a threshold. */
  public static String check(ThresholdCheck check) {
    Score score = check.score();
    double threshold = check.node().threshold();
    String start =
        check.system().label()
            + (check.isMet() ? " reaches " : " misses ")
            + Numbers.exact(threshold)
            + " on "
            + check.node().label()
            + " for "
            + check.view().label();
    if (Double.isNaN(score.moe())) {
      return start + ": it has no MOE";
    }
    return start
        + " with "
        + MoeText.judged(check)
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

  /** Names the requirement that costs a system most; empty if none does. */
  public String costliest(Outcome outcome, AssessedSystem system, AssessedView view) {
    return CostliestRequirement.of(findings, outcome, system, view)
        .map(found -> found.requirement().label() + " (" + MoeText.moe(found.moe()) + ")")
        .orElse("");
  }
}

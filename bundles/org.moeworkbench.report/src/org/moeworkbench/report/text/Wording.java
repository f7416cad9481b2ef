package org.moeworkbench.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moeworkbench.engine.plan.Named;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.ViewPlan;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.Shortfall;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** Says results in sentences, the same for the terminal, the report and the workbench. */
public final class Wording {
  /** What stands for a value that is absent. */
  public static final String NONE = "–";

  private static final double MOST_GROWTH = 1000;

  private final Findings findings;
  private final Function<Named, String> naming;

  private Wording(Findings findings, Function<Named, String> naming) {
    this.findings = findings;
    this.naming = naming;
  }

  /** Names elements by their ids. */
  public static Wording byId(Findings findings) {
    return new Wording(findings, Named::id);
  }

  /** Names elements by their names. */
  public static Wording byName(Findings findings) {
    return new Wording(findings, Named::label);
  }

  /** Returns an MOE to three decimals, or to two digits if it would then look like 0. */
  public static String moe(double value) {
    return Double.isNaN(value)
        ? NONE
        : value != 0 && Math.abs(value) < 0.0005
            ? Numbers.rounded(value, 2)
            : Numbers.fixed(value, 3);
  }

  /** Returns the 95% limits; empty if there are none. */
  public static String limits(Score score) {
    return Double.isNaN(score.lowest())
        ? ""
        : Numbers.fixed(score.lowest(), 3) + " to " + Numbers.fixed(score.highest(), 3);
  }

  /** Returns a node's MOE with a ! if it misses the threshold, or n/a if the view does not care. */
  public static String cell(NodePlan node, boolean counts, double moe) {
    return !counts ? "n/a" : moe(moe) + (node.misses(moe) ? " !" : "");
  }

  /** Returns an element's name. */
  public String name(Named element) {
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
  public String node(NodePlan node) {
    return naming.apply(node.name());
  }

  /** Returns whose functions a view uses; empty for one user. */
  public String members(int view) {
    ViewPlan plan = findings.plan().views().get(view);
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

  /** Returns the answer for the leading view over all scenarios. */
  public List<String> answer() {
    return answer(findings.overall(), findings.plan().leadingView());
  }

  /** Returns who is best, by how much and how surely; then whatever qualifies that. */
  public List<String> answer(Outcome outcome, int view) {
    List<Integer> ranked = findings.ranked(outcome, view);
    List<String> sentences = new ArrayList<>();
    if (ranked.isEmpty()) {
      return List.of(
          "No system has an MOE for " + view(view) + "; the warnings say what is missing.");
    }
    int best = ranked.get(0);
    String moe = moe(outcome.mean(best, view, 0));
    if (ranked.size() == 1) {
      sentences.add(system(best) + " has an MOE of " + moe + " for " + view(view) + ".");
    } else {
      List<Comparison> rivals =
          ranked.stream()
              .skip(1)
              .map(other -> findings.compare(outcome, view, 0, best, other))
              .toList();
      Comparison closest =
          rivals.stream().filter(rival -> !rival.isSignificant()).findFirst().orElse(rivals.get(0));
      sentences.add(
          closest.isSignificant()
              ? system(best) + " is best for " + view(view) + ", with an MOE of " + moe + "."
              : closest.verdict() == Comparison.Verdict.SAME
                  ? system(best)
                      + " and "
                      + system(closest.second())
                      + " tie for "
                      + view(view)
                      + ", with an MOE of "
                      + moe
                      + "."
                  : "There is no clear winner for "
                      + view(view)
                      + "; "
                      + system(best)
                      + " has the highest MOE, "
                      + moe
                      + ".");
      sentences.add(verdict(outcome, closest) + ".");
    }
    List<String> unranked =
        IntStream.range(0, findings.plan().systems().size())
            .filter(system -> !ranked.contains(system))
            .mapToObj(this::system)
            .toList();
    if (!unranked.isEmpty()) {
      sentences.add("Not ranked, for lack of evidence: " + Names.list(unranked) + ".");
    }
    List<String> dissent = new ArrayList<>();
    for (int other = 0; other < findings.plan().views().size(); other++) {
      if (findings.rank(outcome, other, best) > 1) {
        dissent.add(
            system(findings.ranked(outcome, other).get(0)) + " is first for " + view(other));
      }
    }
    if (!dissent.isEmpty()) {
      sentences.add("The views disagree: " + Names.list(dissent) + ".");
    }
    if (outcome == findings.overall()) {
      long missed =
          findings.checks().stream()
              .filter(check -> check.system() == best && !check.isMet())
              .map(Findings.Check::node)
              .map(NodePlan::index)
              .distinct()
              .count();
      if (missed > 0) {
        sentences.add(system(best) + " misses " + Numbers.count(missed, "threshold") + ".");
      }
      findings.ruleFlip(view).ifPresent(sentences::add);
    }
    return sentences;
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
    double finest =
        Double.isNaN(pair.halfWidth()) || pair.halfWidth() < Estimate.ROUNDING
            ? pair.difference()
            : pair.halfWidth();
    int decimals = (int) Math.min(12, Math.max(3, Math.ceil(-Math.log10(finest))));
    String size =
        Numbers.fixed(pair.difference(), decimals)
            + (pair.halfWidth() > Estimate.ROUNDING
                ? " ± " + Numbers.fixed(pair.halfWidth(), decimals)
                : "");
    String p = pair.adjustedP() < 0.001 ? "p < 0.001" : "p = " + Numbers.fixed(pair.adjustedP(), 3);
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
              + toDecide(outcome, pair.growth());
    };
  }

  private static String toDecide(Outcome outcome, double growth) {
    if (!(growth * Math.max(1, outcome.runs())
        < MOST_GROWTH * (outcome.runs() > 1 ? MOST_GROWTH : 1))) {
      return "no practical amount of evidence would decide so small a difference";
    }
    double factor = Math.max(1.5, growth);
    return outcome.runs() > 1
        ? "about " + Numbers.rounded(Math.ceil(factor * outcome.runs()), 2) + " runs would decide"
        : outcome.runs() == 1
            ? "about " + Numbers.rounded(Math.ceil(factor), 2) + " runs like this one would decide"
            : "about " + Numbers.rounded(factor, 2) + " times the runs would decide";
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
      case BOOTSTRAP -> "Limits are 95%, from a block bootstrap over the time of one run.";
      case COMBINED -> "Limits are 95%, from the added variances of the weighted scenarios.";
    };
  }

  /** Names the requirement that costs a system most; empty if none does. */
  public String shortfall(Outcome outcome, int system, int view) {
    return Shortfall.of(findings, outcome, system, view)
        .map(found -> node(found.requirement()) + " (" + moe(found.moe()) + ")")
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
    String shown =
        check.isMet() || Math.abs(score.moe() - threshold) > 0.001
            ? moe(score.moe())
            : Numbers.rounded(score.moe(), 10);
    return start
        + " with "
        + shown
        + (score.lowest() < threshold && threshold < score.highest()
            ? ", though the threshold lies within its limits, " + limits(score)
            : "");
  }

  /** Returns a goal's rule, or that a requirement is not quantified; and a weight other than 1. */
  public static String role(NodePlan node) {
    String what =
        node.isGoal() ? node.rule().getName() : node.variable() == null ? "not quantified" : "";
    return node.weight() == 1 || node.parent() < 0
        ? what
        : (what.isEmpty() ? "" : what + ", ") + "weight " + Numbers.exact(node.weight());
  }
}

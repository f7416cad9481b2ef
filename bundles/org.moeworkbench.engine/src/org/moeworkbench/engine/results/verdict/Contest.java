package org.moeworkbench.engine.results.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.LeadShares;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Missing;

/**
 * The systems' competition for one goal in one view. This is the only place that decides who is
 * best.
 *
 * @param outcome of one scenario, or of their mean; thresholds are always judged on the mean
 */
public record Contest(Findings findings, Outcome outcome, AssessedView view, AssessedNode node) {
  /** Returns a system's MOE; NaN if it has none. */
  public double moe(AssessedSystem system) {
    return outcome.mean(system, view, node);
  }

  /** Returns it under the strict reading. */
  double strictMoe(AssessedSystem system) {
    return outcome.strictMean(system, view, node);
  }

  /** Returns the systems that have an MOE, highest first. */
  public List<AssessedSystem> ranked() {
    return findings.rankedBy(this::moe);
  }

  /**
   * Returns those that may win, highest first: the ones that meet every threshold, or all if none
   * does.
   */
  public List<AssessedSystem> contenders() {
    return contenders(ranked(), system -> missedThresholds(system).isEmpty());
  }

  /** Returns the same under the strict reading. */
  List<AssessedSystem> strictContenders() {
    return contenders(
        findings.rankedBy(this::strictMoe), system -> strictlyMissedThresholds(system).isEmpty());
  }

  /** Returns those of some ranked systems that may win. */
  public static List<AssessedSystem> contenders(
      List<AssessedSystem> ranked, Predicate<AssessedSystem> meetsThresholds) {
    List<AssessedSystem> meeting = ranked.stream().filter(meetsThresholds).toList();
    return meeting.isEmpty() ? ranked : meeting;
  }

  /** Returns those of them that share the highest MOE. */
  public List<AssessedSystem> highest() {
    return tiedForFirst(ranked(), this::moe);
  }

  /** Returns the contenders that share the highest MOE. */
  public List<AssessedSystem> winners() {
    return tiedForFirst(contenders(), this::moe);
  }

  /** Returns the same under the strict reading. */
  List<AssessedSystem> strictWinners() {
    return tiedForFirst(strictContenders(), this::strictMoe);
  }

  /** Returns a system's MOE when misses and blanks score 0, at its own period. */
  double moeWithMisses(AssessedSystem system) {
    return findings.sharesOf(outcome).stream()
        .mapToDouble(
            part -> {
              Outcome own = part.found().outcome();
              boolean skips =
                  part.found()
                      .tracks()
                      .filter(tracks -> tracks.settings().missing() == Missing.SKIP)
                      .isPresent();
              return part.share()
                  * (skips ? own.underOtherRule(system, view, node) : own.mean(system, view, node));
            })
        .sum();
  }

  /** Returns the contenders that share the highest of those. */
  List<AssessedSystem> winnersWithMisses() {
    List<AssessedSystem> mayWin = contenders();
    return tiedForFirst(
        findings.rankedBy(this::moeWithMisses).stream().filter(mayWin::contains).toList(),
        this::moeWithMisses);
  }

  /** Returns those of some ranked systems that share the highest of some MOEs. */
  public List<AssessedSystem> tiedForFirst(
      List<AssessedSystem> ranked, ToDoubleFunction<AssessedSystem> moe) {
    return ranked.stream()
        .filter(
            system ->
                moe.applyAsDouble(ranked.get(0)) - moe.applyAsDouble(system)
                    <= outcome.tolerance(ranked.get(0), system, view, node))
        .toList();
  }

  /** Returns a system's thresholds at or below the goal, in every view. */
  public List<ThresholdCheck> thresholds(AssessedSystem system) {
    return findings.checks(system).stream()
        .filter(check -> findings.model().isWithin(check.node(), node))
        .toList();
  }

  List<ThresholdCheck> missedThresholds(AssessedSystem system) {
    return thresholds(system).stream().filter(check -> !check.isMet()).toList();
  }

  List<ThresholdCheck> strictlyMissedThresholds(AssessedSystem system) {
    return thresholds(system).stream()
        .filter(check -> check.node().misses(strictMoe(check)))
        .toList();
  }

  /** Returns what a threshold is judged on under the strict reading. */
  double strictMoe(ThresholdCheck check) {
    double toBound =
        check.judged() - check.outcome().mean(check.system(), check.view(), check.node());
    return Math.max(
        0, findings.overall().strictMean(check.system(), check.view(), check.node()) + toBound);
  }

  /**
   * Parts the best system's lead over the runner-up, which is one that may win if there is another;
   * nothing unless two systems have an MOE.
   */
  public Optional<LeadShares> lead() {
    List<AssessedSystem> order =
        Stream.concat(contenders().stream(), ranked().stream()).distinct().toList();
    return order.size() < 2
        ? Optional.empty()
        : Optional.of(LeadShares.of(findings, outcome, view, node, order.get(0), order.get(1)));
  }

  /** Compares a system with each of the others that have an MOE, the highest first. */
  List<Comparison> leadsOf(AssessedSystem system) {
    List<AssessedSystem> ranked = ranked();
    return findings.comparisons(outcome, view, node).stream()
        .flatMap(pair -> Stream.of(pair, pair.reversed()))
        .filter(pair -> pair.first().equals(system) && ranked.contains(pair.second()))
        .sorted(Comparator.comparingInt(pair -> ranked.indexOf(pair.second())))
        .toList();
  }

  /** Returns the scenarios that the outcome rests on. */
  List<ScenarioFindings> scenarios() {
    return findings.sharesOf(outcome).stream().map(Findings.ScenarioShare::found).toList();
  }

  /** Returns a view's name as it reads inside a sentence. */
  static String inSentence(AssessedView view) {
    String name = view.label();
    return name.matches("(The|An?|All|Both|Either|Any|Each|Every|Our) \\p{Ll}.*")
        ? Names.fold(name.substring(0, 1)) + name.substring(1)
        : name;
  }
}

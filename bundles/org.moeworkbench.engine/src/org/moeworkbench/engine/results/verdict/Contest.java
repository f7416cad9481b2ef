package org.moeworkbench.engine.results.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.math.text.Names;

/**
 * The systems' competition for one goal in one view. This is the only place that decides who is
 * best.
 *
 * @param outcome of one scenario, or of their mean; thresholds are always judged on the mean
 */
public record Contest(Findings findings, Outcome outcome, int view, int node) {
  /** Returns a system's MOE; NaN if it has none. */
  public double moe(int system) {
    return outcome.mean(system, view, node);
  }

  /** Returns it under the strict reading. */
  double strictMoe(int system) {
    return outcome.strictMean(system, view, node);
  }

  /** Returns the systems that have an MOE, highest first. */
  public List<Integer> ranked() {
    return findings.rankedBy(this::moe);
  }

  /**
   * Returns those that may win, highest first: the ones that meet every threshold, or all if none
   * does.
   */
  public List<Integer> contenders() {
    return contenders(ranked(), system -> missedThresholds(system).isEmpty());
  }

  /** Returns the same under the strict reading. */
  List<Integer> strictContenders() {
    return contenders(
        findings.rankedBy(this::strictMoe), system -> strictlyMissedThresholds(system).isEmpty());
  }

  private static List<Integer> contenders(
      List<Integer> ranked, Predicate<Integer> meetsThresholds) {
    List<Integer> meeting = ranked.stream().filter(meetsThresholds).toList();
    return meeting.isEmpty() ? ranked : meeting;
  }

  /** Returns those of them that share the highest MOE. */
  public List<Integer> highest() {
    return tiedForFirst(ranked(), this::moe);
  }

  /** Returns the contenders that share the highest MOE. */
  public List<Integer> winners() {
    return tiedForFirst(contenders(), this::moe);
  }

  /** Returns the same under the strict reading. */
  List<Integer> strictWinners() {
    return tiedForFirst(strictContenders(), this::strictMoe);
  }

  private List<Integer> tiedForFirst(List<Integer> ranked, IntToDoubleFunction moe) {
    return ranked.stream()
        .filter(
            system ->
                moe.applyAsDouble(ranked.get(0)) - moe.applyAsDouble(system)
                    <= outcome.tolerance(ranked.get(0), system, view, node))
        .toList();
  }

  /** Returns a system's thresholds at or below the goal, in every view. */
  List<Findings.Check> thresholds(int system) {
    return findings.checks(system).stream()
        .filter(check -> findings.plan().isWithin(check.node(), node))
        .toList();
  }

  List<Findings.Check> missedThresholds(int system) {
    return thresholds(system).stream().filter(check -> !check.isMet()).toList();
  }

  List<Findings.Check> strictlyMissedThresholds(int system) {
    return thresholds(system).stream()
        .filter(check -> check.node().misses(strictMoe(check)))
        .toList();
  }

  double strictMoe(Findings.Check check) {
    return findings.overall().strictMean(check.system(), check.view(), check.node().index());
  }

  /** Compares a system with each of the others that have an MOE, the highest first. */
  List<Comparison> leadsOf(int system) {
    List<Integer> ranked = ranked();
    return Comparison.all(outcome, findings.plan().systems().size(), view, node).stream()
        .flatMap(pair -> Stream.of(pair, pair.reversed()))
        .filter(pair -> pair.first() == system && ranked.contains(pair.second()))
        .sorted(Comparator.comparingInt(pair -> ranked.indexOf(pair.second())))
        .toList();
  }

  /** Returns the indices of the scenarios that the outcome rests on. */
  List<Integer> scenarios() {
    return IntStream.range(0, findings.outcomes().size())
        .filter(
            index ->
                outcome == findings.overall()
                    ? findings.plan().scenarios().get(index).weight() > 0
                    : outcome == findings.outcomes().get(index))
        .boxed()
        .toList();
  }

  String name(int system) {
    return findings.plan().systems().get(system).label();
  }

  /** Returns a view's name as it reads inside a sentence. */
  String viewName(int index) {
    String name = findings.plan().views().get(index).name().label();
    return name.matches("(The|An?|All|Both|Either|Any|Each|Every|Our) \\p{Ll}.*")
        ? Names.fold(name.substring(0, 1)) + name.substring(1)
        : name;
  }
}

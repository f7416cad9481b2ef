package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Missing;

/**
 * The caveat that the best system is not the best under the strict reading. Withholding must never
 * earn a win.
 */
record WithholdingCaveats(Contest contest, AssessedSystem best) {
  List<Caveat> list() {
    List<AssessedSystem> strict = contest.strictWinners();
    if (overturn(strict)) {
      return List.of(caveat(strict, contest::strictMoe, " and all systems are held to one period"));
    }
    // One period may cost a rival that reports rarely more than its misses cost the best.
    List<AssessedSystem> withMisses = contest.winnersWithMisses();
    return overturn(withMisses)
        ? List.of(caveat(withMisses, contest::moeWithMisses, ""))
        : List.of();
  }

  private boolean overturn(List<AssessedSystem> winners) {
    return !(winners.isEmpty()
        || winners.equals(List.of(best))
        || winners.equals(contest.winners()));
  }

  private Caveat caveat(
      List<AssessedSystem> strict, ToDoubleFunction<AssessedSystem> moe, String period) {
    AssessedSystem rival =
        strict.stream().filter(system -> !system.equals(best)).findFirst().orElseThrow();
    List<String> causes = new ArrayList<>();
    List<String> settings = new ArrayList<>();
    for (ScenarioFindings scenario : contest.scenarios()) {
      scenario
          .tracks()
          .filter(tracks -> tracks.countsOf(best).isPresent())
          .ifPresent(tracks -> explain(scenario.scenario(), tracks, rival, causes, settings));
    }
    boolean byThreshold =
        !period.isEmpty()
            && (!contest.strictContenders().contains(best)
                || !contest.contenders().contains(rival));
    String moes = MoeText.moe(moe.applyAsDouble(rival));
    return new Caveat(
        Caveat.Kind.LEAD_FROM_WITHHOLDING,
        "The answer depends on what "
            + best.label()
            + " does not report"
            + (causes.isEmpty() ? "" : ": " + WordLists.and(causes))
            + ". When misses and blanks score 0"
            + period
            + ", "
            + rival.label()
            + (strict.contains(best)
                ? " is level with it (" + moes + ")."
                : " comes first ("
                    + moes
                    + " against "
                    + MoeText.moe(moe.applyAsDouble(best))
                    + (byThreshold ? ", with the thresholds judged again)." : ").")),
        "To settle it, "
            + (settings.isEmpty()
                ? "let misses and blanks score 0, and state the period that the users require"
                : WordLists.and(settings))
            + ".");
  }

  private void explain(
      AssessedScenario scenario,
      TrackEvidence tracks,
      AssessedSystem rival,
      List<String> causes,
      List<String> settings) {
    String where = " in " + scenario.label();
    SystemCounts own = tracks.countsOf(best).orElseThrow();
    double rivalPeriod = tracks.countsOf(rival).orElse(own).period();
    boolean rarer = own.period() > SystemCounts.SAME_PERIOD * rivalPeriod;
    boolean skips = tracks.settings().missing() == Missing.SKIP;
    long blank =
        own.variables().stream()
            .collect(
                Collectors.toMap(
                    SystemCounts.OfVariable::measure, SystemCounts.OfVariable::blank, Math::max))
            .values()
            .stream()
            .mapToLong(Long::longValue)
            .sum();
    List<String> gaps = new ArrayList<>();
    if (rarer) {
      gaps.add(
          "reports only every "
              + Numbers.rounded(own.period(), 3)
              + " s ("
              + rival.label()
              + " every "
              + Numbers.rounded(rivalPeriod, 3)
              + " s)");
    }
    if (skips && own.missed() > 0) {
      gaps.add("misses " + Numbers.percent(1 - own.completeness()) + " of the truth");
    }
    if (skips && blank > 0) {
      gaps.add("leaves " + Numbers.count(blank, "cell") + " blank");
    }
    if (!gaps.isEmpty()) {
      causes.add("it " + WordLists.and(gaps) + where);
    }
    if (skips && !gaps.isEmpty()) {
      settings.add("let misses and blanks score 0" + where + " (set 'missing' to 'zero')");
    }
    if (rarer || tracks.settings().framesDiffer()) {
      settings.add("state the period that the users require" + where);
    }
  }
}

package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * The caveat that the best system is not the best under the strict reading. Withholding must never
 * earn a win.
 */
record WithholdingCaveats(Contest contest, int best) {
  List<Caveat> list() {
    List<Integer> strict = contest.strictWinners();
    if (strict.isEmpty() || strict.equals(List.of(best)) || strict.equals(contest.winners())) {
      return List.of();
    }
    int rival = strict.stream().filter(system -> system != best).findFirst().orElseThrow();
    List<String> causes = new ArrayList<>();
    List<String> settings = new ArrayList<>();
    for (int scenario : contest.scenarios()) {
      TrackDetail detail = contest.findings().details().get(scenario);
      if (detail != null && detail.counts().containsKey(best)) {
        explain(detail, rival, causes, settings);
      }
    }
    boolean byThreshold =
        !contest.strictContenders().contains(best) || !contest.contenders().contains(rival);
    String moes = MoeText.moe(contest.strictMoe(rival));
    return List.of(
        new Caveat(
            Caveat.Kind.LEAD_FROM_WITHHOLDING,
            "The answer depends on what "
                + contest.name(best)
                + " does not report"
                + (causes.isEmpty() ? "" : ": " + Names.and(causes))
                + ". When misses and blanks score 0 and all systems are held to one period, "
                + contest.name(rival)
                + (strict.contains(best)
                    ? " is level with it (" + moes + ")."
                    : " comes first ("
                        + moes
                        + " against "
                        + MoeText.moe(contest.strictMoe(best))
                        + (byThreshold ? ", with the thresholds judged again)." : ").")),
            "To settle it, "
                + (settings.isEmpty()
                    ? "let misses and blanks score 0, and state the period that the users require"
                    : Names.and(settings))
                + "."));
  }

  private void explain(TrackDetail detail, int rival, List<String> causes, List<String> settings) {
    ScenarioPlan scenario = detail.averaging().scenario();
    String where = " in " + scenario.name().label();
    MatchSummary own = detail.counts().get(best);
    double rivalPeriod = detail.counts().getOrDefault(rival, own).period();
    boolean rarer = own.period() > MatchSummary.SAME_PERIOD * rivalPeriod;
    long blank = Arrays.stream(own.blank()).sum();
    List<String> gaps = new ArrayList<>();
    if (rarer) {
      gaps.add(
          "reports only every "
              + Numbers.rounded(own.period(), 3)
              + " s ("
              + contest.name(rival)
              + " every "
              + Numbers.rounded(rivalPeriod, 3)
              + " s)");
    }
    if (scenario.missing() == Missing.SKIP && own.missed() > 0) {
      gaps.add("misses " + Numbers.percent(1 - own.completeness()) + " of the truth");
    }
    if (scenario.missing() == Missing.SKIP && blank > 0) {
      gaps.add("leaves " + Numbers.count(blank, "cell") + " blank");
    }
    if (!gaps.isEmpty()) {
      causes.add("it " + Names.and(gaps) + where);
    }
    if (scenario.missing() == Missing.SKIP && !gaps.isEmpty()) {
      settings.add("set missing=\"zero\"" + where);
    }
    if (detail.averaging().source().rules().period() == 0
        && (rarer || detail.first().sharedPeriod() > 0)) {
      settings.add("state the period that the users require" + where);
    }
  }
}

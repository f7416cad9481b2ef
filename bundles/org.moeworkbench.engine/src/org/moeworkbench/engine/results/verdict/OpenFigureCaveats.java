package org.moeworkbench.engine.results.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.FigureSwing;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.math.stats.Estimate;

/**
 * The caveats on figures that are not known: where they could overturn a lead, or decide a
 * threshold.
 */
record OpenFigureCaveats(Contest contest, AssessedSystem best) {
  private static final int MOST_RIVALS = 3;

  /** Takes the best system's leads over those that may win. */
  List<Caveat> list(List<Comparison> leads) {
    if (!contest.findings().hasOpenFigures()) {
      return List.of();
    }
    Stream<Caveat> onThreshold =
        contest.thresholds(best).stream()
            .filter(
                check ->
                    check.isMet()
                        && check
                            .node()
                            .misses(
                                check.judged()
                                    - FigureSwing.together(
                                        swings(contest, check), FigureSwing::down)))
            .limit(1)
            .map(
                check ->
                    new Caveat(
                        Caveat.Kind.THRESHOLD_IN_DOUBT,
                        best.label()
                            + " meets the threshold on "
                            + check.node().label()
                            + " on average, but may miss it once its figures are known.",
                        remedy(swings(contest, check), List.of())));
    return Stream.concat(
            leads.stream().flatMap(lead -> overturned(lead).stream()).limit(MOST_RIVALS),
            onThreshold)
        .toList();
  }

  private Optional<Caveat> overturned(Comparison lead) {
    AssessedSystem rival = lead.second();
    List<FigureSwing> own = swings(best);
    List<FigureSwing> rivals = swings(rival);
    Score ahead = contest.outcome().score(best, contest.view(), contest.node());
    Score behind = contest.outcome().score(rival, contest.view(), contest.node());
    if (lead.finding() == Comparison.Finding.OVERLAPPING) {
      return Optional.of(
          new Caveat(
              Caveat.Kind.LEAD_WITHIN_IGNORANCE,
              "The figures allow "
                  + range(best, ahead)
                  + " and "
                  + range(rival, behind)
                  + ", so either may be the better.",
              remedy(own, rivals)));
    }
    double swing =
        Math.hypot(
            FigureSwing.together(own, FigureSwing::down),
            FigureSwing.together(rivals, FigureSwing::up));
    double doubt = Math.hypot(swing, lead.margin().orElse(0));
    return lead.isSignificant()
            && swing > Estimate.ROUNDING
            && doubt >= ahead.bounds().low() - behind.bounds().high()
        ? Optional.of(
            new Caveat(
                Caveat.Kind.LEAD_WITHIN_IGNORANCE,
                "The lead of "
                    + MoeText.moe(lead.difference())
                    + " over "
                    + rival.label()
                    + " could be lost to the unknown figures, which may move it by "
                    + MoeText.moe(swing)
                    + ".",
                remedy(own, rivals)))
        : Optional.empty();
  }

  private static String range(AssessedSystem system, Score score) {
    return system.label()
        + " "
        + (score.isBounded() ? MoeText.bounds(score) : MoeText.moe(score.moe()));
  }

  private List<FigureSwing> swings(AssessedSystem system) {
    return FigureSwing.all(
        contest.findings(), contest.outcome(), system, contest.view(), contest.node());
  }

  private static List<FigureSwing> swings(Contest contest, ThresholdCheck check) {
    return FigureSwing.all(
        contest.findings(), check.outcome(), check.system(), check.view(), check.node());
  }

  /**
   * Returns whether a system that misses a threshold may turn out to meet it, once its figures are
   * known.
   */
  static boolean mayYetMeet(Contest contest, ThresholdCheck check) {
    return !check
        .node()
        .misses(
            check.score().bounds().high()
                + FigureSwing.together(swings(contest, check), FigureSwing::up));
  }

  /** Returns how far a system's unknown figures could raise it above its upper bound. */
  static double rise(Contest contest, AssessedSystem system) {
    return FigureSwing.together(
        new OpenFigureCaveats(contest, system).swings(system), FigureSwing::up);
  }

  /** Says which figure would decide a threshold. */
  static String remedy(Contest contest, ThresholdCheck check) {
    return new OpenFigureCaveats(contest, check.system()).remedy(List.of(), swings(contest, check));
  }

  /** Names the figure that could lower one system most, or raise the other. */
  private String remedy(List<FigureSwing> lowering, List<FigureSwing> raising) {
    return Stream.concat(
            lowering.stream().map(swing -> Map.entry(swing, swing.down())),
            raising.stream().map(swing -> Map.entry(swing, swing.up())))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .map(
            swing ->
                "Find out "
                    + swing.figure().label(contest.findings().model())
                    + " first, since it leaves most open.")
        .orElse("Narrow the figures.");
  }
}

package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Numbers;

/** The caveats on thresholds: who is out by one, and where that may be wrong. */
record ThresholdCaveats(Contest contest, AssessedSystem best) {
  private static final int MOST_RIVALS = 3;

  /** Takes the best system's leads over all the others. */
  List<Caveat> list(List<Comparison> leads) {
    List<ThresholdCheck> missed = contest.missedThresholds(best);
    if (!missed.isEmpty()) {
      return List.of(
          new Caveat(
              Caveat.Kind.NONE_QUALIFIES,
              (leads.isEmpty() ? "" : "No system meets every threshold. ")
                  + best.label()
                  + " "
                  + misses(missed)
                  + ".",
              OpenFigureCaveats.mayYetMeet(contest, missed.get(0))
                  ? OpenFigureCaveats.remedy(contest, missed.get(0))
                  : "Improve a system, or agree on a lower threshold."));
    }
    List<Caveat> caveats =
        leads.stream()
            .flatMap(lead -> disqualified(lead).stream())
            .sorted(Comparator.comparing(Caveat::kind))
            .limit(MOST_RIVALS)
            .collect(Collectors.toCollection(ArrayList::new));
    contest.strictlyMissedThresholds(best).stream()
        .findFirst()
        .map(
            check ->
                new Caveat(
                    Caveat.Kind.THRESHOLD_IN_DOUBT,
                    best.label()
                        + " meets "
                        + threshold(check)
                        + " only by what it does not report: under the strict reading it has "
                        + MoeText.against(check.node().threshold(), contest.strictMoe(check))
                        + ".",
                    "If users need every report, let misses and blanks score 0 and state the"
                        + " period."))
        .ifPresent(caveats::add);
    contest.thresholds(best).stream()
        .filter(ThresholdCheck::isWithinLimits)
        .findFirst()
        .map(
            check ->
                new Caveat(
                    Caveat.Kind.THRESHOLD_IN_DOUBT,
                    best.label()
                        + " meets "
                        + threshold(check)
                        + ", but its limits are "
                        + MoeText.limits(check.score())
                        + ".",
                    "More evidence would show whether it truly does."))
        .ifPresent(caveats::add);
    return caveats;
  }

  private Optional<Caveat> disqualified(Comparison lead) {
    List<ThresholdCheck> missed = contest.missedThresholds(lead.second());
    if (missed.isEmpty()
        || lead.difference() > OpenFigureCaveats.rise(contest, lead.second())
            && lead.isSignificant()) {
      return Optional.empty();
    }
    String rival =
        lead.second().label()
            + (lead.difference() < -Estimate.ROUNDING
                ? " has a higher MOE ("
                : lead.isSignificant() || lead.finding() == Comparison.Finding.OVERLAPPING
                    ? " could turn out better than its MOE ("
                    : " has about the same MOE (")
            + MoeText.moe(contest.moe(lead.second()))
            + "), but it "
            + misses(missed);
    List<ThresholdCheck> beyondChance =
        missed.stream().filter(check -> !check.isWithinLimits()).toList();
    if (!beyondChance.isEmpty()
        && beyondChance.stream().allMatch(check -> OpenFigureCaveats.mayYetMeet(contest, check))) {
      return Optional.of(
          new Caveat(
              Caveat.Kind.RIVAL_MAY_QUALIFY,
              rival + ". It may meet it once its figures are known.",
              OpenFigureCaveats.remedy(contest, beyondChance.get(0))));
    }
    return Optional.of(
        beyondChance.isEmpty()
            ? new Caveat(
                Caveat.Kind.RIVAL_MAY_QUALIFY,
                rival
                    + ". That could be chance, since its limits there are "
                    + MoeText.limits(missed.get(0).score())
                    + ".",
                "More evidence would show whether it truly falls short.")
            : new Caveat(
                Caveat.Kind.HIGHER_MOE_DISQUALIFIED,
                rival + ".",
                "It would count only if it improved there, or the users lowered that threshold."));
  }

  private String misses(List<ThresholdCheck> missed) {
    ThresholdCheck first = missed.get(0);
    long others = missed.stream().map(check -> check.node().index()).distinct().count() - 1;
    return "misses "
        + threshold(first)
        + (Double.isNaN(first.judged())
            ? ", where it has no MOE"
            : ", with " + MoeText.judged(first))
        + (others > 0 ? ", and " + Numbers.count(others, "other threshold") : "");
  }

  private String threshold(ThresholdCheck check) {
    return "the threshold of "
        + Numbers.exact(check.node().threshold())
        + " on "
        + check.node().label()
        + " for "
        + Contest.inSentence(check.view());
  }
}

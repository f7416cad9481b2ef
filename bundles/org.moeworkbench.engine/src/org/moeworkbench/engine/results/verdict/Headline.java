package org.moeworkbench.engine.results.verdict;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.math.message.WordLists;

/**
 * The first sentences of a verdict, written to be read aloud.
 *
 * @param overRunnerUp nothing if the best system is the only one that may win
 */
record Headline(
    Contest contest, AssessedSystem best, Optional<Comparison> overRunnerUp, boolean sure) {
  String answer() {
    String view = Contest.inSentence(contest.view());
    String name = best.label();
    String moe = MoeText.moe(contest.moe(best));
    if (contest.ranked().size() == 1) {
      return name + " has an MOE of " + moe + " for " + view + ".";
    }
    List<AssessedSystem> winners = contest.winners();
    if (winners.size() > 1) {
      return WordLists.and(winners.stream().map(AssessedSystem::label).toList())
          + " serve "
          + view
          + " equally well ("
          + moe
          + ").";
    }
    String ahead =
        overRunnerUp
            .map(
                lead ->
                    ", " + MoeText.moe(lead.difference()) + " ahead of " + lead.second().label())
            .orElse(", as the only system that meets every threshold");
    String among =
        overRunnerUp.isPresent() && !contest.ranked().get(0).equals(best)
            ? " of the systems that meet every threshold"
            : "";
    return sure
        ? name + " serves " + view + " best" + among + " (" + moe + ")" + ahead + "."
        : "There is no clear winner for "
            + view
            + ": "
            + name
            + " comes first"
            + among
            + " ("
            + moe
            + ")"
            + ahead
            + ", but that is not sure.";
  }

  /** Says how a sure lead stands to its noise; empty if it has none. */
  String lead() {
    return overRunnerUp
        .filter(lead -> sure && lead.margin().isPresent())
        .map(
            lead ->
                "That lead is more than chance would give: "
                    + MoeText.difference(lead)
                    + ", "
                    + MoeText.p(lead)
                    + ".")
        .orElse("");
  }
}

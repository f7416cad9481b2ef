package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Scatter;
import org.moeworkbench.math.stats.Student;

/** The caveats on how much evidence there is, and on whom it convinces. */
record EvidenceCaveats(Contest contest, AssessedSystem best) {
  private static final int FEW_STRETCHES = 10;

  /** Names the systems that have no MOE. */
  static List<Caveat> unranked(Contest contest) {
    List<String> names =
        contest.findings().model().systems().stream()
            .filter(system -> Double.isNaN(contest.moe(system)))
            .map(AssessedSystem::label)
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            new Caveat(
                Caveat.Kind.SYSTEM_NOT_RANKED,
                WordLists.and(names)
                    + (names.size() > 1 ? " are" : " is")
                    + " not ranked, for lack of evidence.",
                "Supply the evidence that the warnings name."));
  }

  /** Takes the best system's leads over those that may win. */
  List<Caveat> list(List<Comparison> leads) {
    List<Caveat> caveats = new ArrayList<>();
    leads.stream()
        .filter(lead -> !lead.isSignificant() && lead.finding() != Comparison.Finding.OVERLAPPING)
        .map(this::notSignificant)
        .limit(3)
        .forEach(caveats::add);
    for (ScenarioFindings scenario : contest.scenarios()) {
      Outcome outcome = scenario.outcome();
      String name = scenario.scenario().label();
      double observations = outcome.observations(best, contest.view(), contest.node());
      if (outcome.runs() > 1 && outcome.runs() <= Outcome.FEW_RUNS && !Double.isNaN(observations)) {
        caveats.add(fewRuns(outcome, name, leads.stream().findFirst()));
      } else if (outcome.basis() == Outcome.Basis.STRETCHES && observations < FEW_STRETCHES) {
        caveats.add(
            new Caveat(
                Caveat.Kind.LITTLE_EVIDENCE,
                "Errors or gaps in "
                    + name
                    + " last so long that the recording holds only about "
                    + Math.round(observations)
                    + " independent stretches.",
                "A longer recording, or further runs, would narrow the limits."));
      }
    }
    dissent().ifPresent(caveats::add);
    return caveats;
  }

  private Caveat notSignificant(Comparison lead) {
    String rival = lead.second().label();
    String subject = "The lead of " + MoeText.difference(lead) + " over " + rival;
    return switch (lead.finding()) {
      case SAME ->
          new Caveat(
              Caveat.Kind.LEAD_NOT_SIGNIFICANT,
              "The evidence does not tell " + best.label() + " and " + rival + " apart.",
              "Only a requirement on which they differ can decide between them.");
      case UNTESTED ->
          new Caveat(
              Caveat.Kind.LEAD_NOT_SIGNIFICANT,
              subject
                  + " cannot be tested: one run shows too little of its own scatter, as with a time"
                  + " to first track or fewer than "
                  + Scatter.LEAST_STEPS
                  + " frames.",
              "Several runs would allow a test.");
      default ->
          new Caveat(
              Caveat.Kind.LEAD_NOT_SIGNIFICANT,
              subject + " could be chance (" + MoeText.p(lead) + ").",
              "If it is truly that large, "
                  + EvidenceNeeded.toDecide(contest.outcome(), lead)
                  + ".");
    };
  }

  private Caveat fewRuns(Outcome outcome, String scenario, Optional<Comparison> lead) {
    String shown = lead.map(pair -> inTheseRuns(outcome, scenario, pair.second())).orElse("");
    return new Caveat(
        Caveat.Kind.LITTLE_EVIDENCE,
        shown.isEmpty()
            ? "The "
                + outcome.runs()
                + " runs of "
                + scenario
                + " are too few to speak for other runs."
            : shown + " But " + outcome.runs() + " runs are too few to speak for other runs.",
        "Further runs would show how much the result varies.");
  }

  /** Says what the runs show of themselves, judged by the noise within each; empty if nothing. */
  private String inTheseRuns(Outcome outcome, String scenario, AssessedSystem rival) {
    List<Estimate> runs = outcome.differenceInEachRun(best, rival, contest.view(), contest.node());
    Estimate mean =
        Estimate.sum(runs, runs.stream().mapToDouble(run -> 1.0 / runs.size()).toArray());
    if (!(Math.abs(mean.mean()) > Estimate.ROUNDING)) {
      return "";
    }
    AssessedSystem ahead = mean.mean() > 0 ? best : rival;
    AssessedSystem behind = mean.mean() > 0 ? rival : best;
    long won = runs.stream().filter(run -> run.mean() * mean.mean() > 0).count();
    return "In "
        + scenario
        + ", "
        + ahead.label()
        + " beats "
        + behind.label()
        + " in "
        + (won == runs.size() ? "each" : won)
        + " of the "
        + runs.size()
        + " runs, and by "
        + MoeText.moe(Math.abs(mean.mean()))
        + " on average"
        + (mean.p() < Student.LEVEL
            ? ": on these recordings it is clearly better."
            : Double.isNaN(mean.p()) ? "." : ", which is within the noise of these recordings.");
  }

  private Optional<Caveat> dissent() {
    List<String> others = new ArrayList<>();
    for (AssessedView view : contest.findings().model().views()) {
      List<AssessedSystem> winners =
          new Contest(contest.findings(), contest.outcome(), view, contest.node()).winners();
      if (!winners.isEmpty() && !winners.contains(best)) {
        others.add(winners.get(0).label() + " comes first for " + Contest.inSentence(view));
      }
    }
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Caveat(
                Caveat.Kind.VIEWS_DISAGREE,
                "Not everyone agrees: " + WordLists.and(others) + ".",
                "Agree on whose view decides."));
  }
}

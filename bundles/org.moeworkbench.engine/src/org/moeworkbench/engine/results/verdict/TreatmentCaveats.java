package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Numbers;

/** The caveats on what a scenario does to one system and not to another. */
record TreatmentCaveats(Contest contest, AssessedSystem best) {
  List<Caveat> list() {
    List<Caveat> caveats = new ArrayList<>();
    for (ScenarioFindings scenario : contest.scenarios()) {
      scenario
          .references()
          .forEach(
              reference ->
                  escapedReferenceError(scenario, reference.variable()).ifPresent(caveats::add));
      scenario.tracks().flatMap(tracks -> shiftedClocks(scenario, tracks)).ifPresent(caveats::add);
    }
    return caveats;
  }

  /** A fact holds in every scenario, so no scenario's reference error applies to it. */
  private Optional<Caveat> escapedReferenceError(
      ScenarioFindings scenario, AssessedVariable variable) {
    Map<Boolean, List<AssessedSystem>> byFact =
        contest.ranked().stream()
            .filter(system -> scenario.stated(system, variable).isPresent())
            .collect(
                Collectors.partitioningBy(
                    system -> scenario.stated(system, variable).orElseThrow().isFact()));
    List<AssessedSystem> spared = byFact.get(true);
    List<AssessedSystem> charged = byFact.get(false);
    if (spared.isEmpty() || charged.isEmpty()) {
      return Optional.empty();
    }
    boolean counts =
        contest.findings().model().requirementsOn(variable).stream()
            .anyMatch(
                node ->
                    contest.findings().model().isWithin(node, contest.node())
                        && contest.findings().counts(contest.view(), node));
    return Optional.of(
            new Caveat(
                spared.contains(best)
                    ? Caveat.Kind.LEAD_FROM_UNLIKE_TREATMENT
                    : Caveat.Kind.UNLIKE_TREATMENT,
                "The systems are not treated alike in "
                    + scenario.scenario().label()
                    + ": "
                    + variable.label()
                    + " is a fact of "
                    + names(spared)
                    + " and so escapes the reference error, which counts against "
                    + names(charged)
                    + ".",
                "State it the same way for every system."))
        .filter(caveat -> counts);
  }

  private Optional<Caveat> shiftedClocks(ScenarioFindings scenario, TrackEvidence tracks) {
    if (tracks.counts().stream().map(SystemCounts::timeOffset).distinct().count() < 2) {
      return Optional.empty();
    }
    List<String> shifts =
        tracks.counts().stream()
            .filter(counts -> counts.timeOffset() != 0)
            .map(
                counts ->
                    counts.system().label() + " by " + Numbers.exact(counts.timeOffset()) + " s")
            .toList();
    return Optional.of(
        new Caveat(
            Caveat.Kind.UNLIKE_TREATMENT,
            "The systems' clocks are not shifted alike in "
                + scenario.scenario().label()
                + ": "
                + WordLists.and(shifts)
                + ".",
            "Check that each shift corrects a clock, and does not hide a delay that users would"
                + " feel."));
  }

  private String names(List<AssessedSystem> systems) {
    return WordLists.and(systems.stream().map(AssessedSystem::label).toList());
  }
}

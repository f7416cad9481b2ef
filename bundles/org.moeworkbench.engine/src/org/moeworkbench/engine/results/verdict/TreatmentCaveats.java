package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Times;

/** The caveats on what a scenario does to one system and not to another. */
record TreatmentCaveats(Contest contest, int best) {
  List<Caveat> list() {
    List<Caveat> caveats = new ArrayList<>();
    for (int index : contest.scenarios()) {
      ScenarioPlan scenario = contest.findings().plan().scenarios().get(index);
      contest.findings().plan().judged().stream()
          .filter(variable -> scenario.references().containsKey(variable.index()))
          .forEach(variable -> escapedReferenceError(scenario, variable).ifPresent(caveats::add));
      if (scenario.source() instanceof TrackSource.Files files) {
        shiftedClocks(scenario, files).ifPresent(caveats::add);
      }
    }
    return caveats;
  }

  /** A fact holds in every scenario, so no scenario's reference error applies to it. */
  private Optional<Caveat> escapedReferenceError(ScenarioPlan scenario, AssessedVariable variable) {
    Map<Boolean, List<Integer>> byFact =
        contest.ranked().stream()
            .filter(system -> scenario.stated().get(system).containsKey(variable.index()))
            .collect(
                Collectors.partitioningBy(
                    system -> scenario.stated().get(system).get(variable.index()).isFact()));
    List<Integer> spared = byFact.get(true);
    List<Integer> charged = byFact.get(false);
    if (spared.isEmpty() || charged.isEmpty()) {
      return Optional.empty();
    }
    boolean counts =
        contest.findings().plan().requirementsOn(variable).stream()
            .anyMatch(
                node ->
                    contest.findings().plan().isWithin(node, contest.node())
                        && contest.findings().counts(contest.view(), node.index()));
    return Optional.of(
            new Caveat(
                spared.contains(best)
                    ? Caveat.Kind.LEAD_FROM_UNLIKE_TREATMENT
                    : Caveat.Kind.UNLIKE_TREATMENT,
                "The systems are not treated alike in "
                    + scenario.name().label()
                    + ": "
                    + variable.name().label()
                    + " is a fact of "
                    + names(spared)
                    + " and so escapes the reference error, which counts against "
                    + names(charged)
                    + ".",
                "State it the same way for every system."))
        .filter(caveat -> counts);
  }

  private Optional<Caveat> shiftedClocks(ScenarioPlan scenario, TrackSource.Files files) {
    if (files.estimates().values().stream()
            .map(series -> series.options().timeOffset())
            .distinct()
            .count()
        < 2) {
      return Optional.empty();
    }
    List<String> shifts =
        files.estimates().entrySet().stream()
            .filter(entry -> entry.getValue().options().timeOffset() != 0)
            .map(
                entry ->
                    contest.name(entry.getKey())
                        + " by "
                        + Times.decimal(entry.getValue().options().timeOffset())
                        + " s")
            .toList();
    return Optional.of(
        new Caveat(
            Caveat.Kind.UNLIKE_TREATMENT,
            "The systems' clocks are not shifted alike in "
                + scenario.name().label()
                + ": "
                + Names.and(shifts)
                + ".",
            "Check that each shift corrects a clock, and does not hide a delay that users would"
                + " feel."));
  }

  private String names(List<Integer> systems) {
    return Names.and(systems.stream().map(contest::name).toList());
  }
}

package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.ReadingRemark;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;

/** The caveats on how recordings were read and fitted. */
record ReadingCaveats(Contest contest, AssessedSystem best) {
  private static final int MOST_OF_A_KIND = 3;

  List<Caveat> list() {
    List<Caveat> caveats = new ArrayList<>();
    for (ScenarioFindings scenario : contest.scenarios()) {
      scenario
          .tracks()
          .ifPresent(
              tracks -> {
                caveats.addAll(
                    ofFiles(
                        tracks.remarks(ReadingRemark.Kind.DOUBT),
                        Caveat.Kind.READING_IN_DOUBT,
                        remark -> "The file " + fileName(remark) + " may be misread"));
                caveats.addAll(
                    ofFiles(
                        tracks.remarks(ReadingRemark.Kind.MISFIT),
                        Caveat.Kind.SET_UP_IN_DOUBT,
                        remark -> "The trial may be unfair to " + remark.system().label()));
                fitted(scenario, tracks).ifPresent(caveats::add);
              });
    }
    return caveats;
  }

  private static String fileName(ReadingRemark remark) {
    return remark.file().replaceFirst("^[^#]*[/\\\\]", "");
  }

  /** Runs repeat a remark, and systems share a truth, so only the first of each sort is given. */
  private static List<Caveat> ofFiles(
      List<ReadingRemark> remarks, Caveat.Kind kind, Function<ReadingRemark, String> lead) {
    Map<String, ReadingRemark> firsts = new LinkedHashMap<>();
    remarks.forEach(
        remark ->
            firsts.putIfAbsent(
                lead.apply(remark).replaceAll("\\d", "")
                    + remark.message().cause().replaceAll("[-\\d.,]", ""),
                remark));
    List<ReadingRemark> shown = firsts.values().stream().limit(MOST_OF_A_KIND).toList();
    String rest =
        firsts.size() > shown.size()
            ? " The warnings have " + (firsts.size() - shown.size()) + " more like it."
            : "";
    return shown.stream()
        .map(
            remark ->
                new Caveat(
                    kind,
                    lead.apply(remark)
                        + ": "
                        + remark.message().cause()
                        + "."
                        + (remark == shown.get(shown.size() - 1) ? rest : ""),
                    remedy(remark.message())))
        .toList();
  }

  private static String remedy(Message message) {
    String text =
        message.fixes().isEmpty() ? "check the file" : message.advice(ReadingCaveats::instruction);
    return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
  }

  /** A verdict reads the same in every front end, so it names settings in none's own terms. */
  private static String instruction(Fix fix) {
    if (fix instanceof Fix.SetAttribute set) {
      return "set "
          + set.attribute()
          + (set.choices().isEmpty() ? "" : " to " + WordLists.or(set.choices()));
    }
    return fix instanceof Fix.MapColumn map
        ? "map "
            + (map.column().equals("NAME") ? "a column" : Names.quote(map.column()))
            + " to "
            + map.role()
        : "add " + ((Fix.AddElement) fix).noun();
  }

  /** A rival is treated worse if the best system had any freedom that it had not. */
  private Optional<Caveat> fitted(ScenarioFindings scenario, TrackEvidence tracks) {
    Map<AssessedSystem, ReadingRemark> firsts = new LinkedHashMap<>();
    tracks
        .remarks(ReadingRemark.Kind.FITTED)
        .forEach(remark -> firsts.putIfAbsent(remark.system(), remark));
    if (firsts.isEmpty()) {
      return Optional.empty();
    }
    Function<AssessedSystem, Set<ReadingRemark.Freedom>> freedoms =
        system ->
            Optional.ofNullable(firsts.get(system))
                .flatMap(ReadingRemark::fit)
                .map(ReadingRemark.Fit::freedoms)
                .orElse(Set.of());
    List<String> denied =
        tracks.systems().stream()
            .filter(
                system ->
                    contest.ranked().contains(system)
                        && !freedoms.apply(system).containsAll(freedoms.apply(best)))
            .map(AssessedSystem::label)
            .toList();
    String fits =
        firsts.values().stream()
            .map(remark -> remark.system().label() + " by " + remark.message().cause())
            .collect(Collectors.joining("; "));
    String finding =
        "In "
            + scenario.scenario().label()
            + " the recordings were fitted to the data that they are scored on, which flatters them"
            + (tracks.settings().runs() > 1 ? "; in the first run, " : ": ")
            + fits
            + ".";
    return Optional.of(
        denied.isEmpty()
            ? new Caveat(
                Caveat.Kind.FITTED_TO_DATA,
                finding,
                "Where users would meet that error in service, state a measured value and fit"
                    + " nothing.")
            : new Caveat(
                Caveat.Kind.LEAD_FROM_UNLIKE_TREATMENT,
                finding
                    + " "
                    + WordLists.and(denied)
                    + " had less freedom than "
                    + best.label()
                    + ".",
                "Fit every system alike, or none."));
  }
}

package org.moeworkbench.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.LeadShares;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.TornadoChart;
import org.moeworkbench.report.text.ResultSentences;

/**
 * Says why the best system comes first: each requirement's share of its lead over the runner-up.
 */
public final class LeadReport {
  private static final int MOST_ROWS = 30;
  private static final int MOST_NAMED = 3;

  /** A part below this would print as nothing. */
  private static final double LEAST_PART = 0.0005;

  private final Contest contest;
  private final LeadShares lead;

  private LeadReport(Contest contest, LeadShares lead) {
    this.contest = contest;
    this.lead = lead;
  }

  /** Returns the section; nothing unless two systems have an MOE. */
  public static Optional<Section> of(Findings findings, Outcome outcome, AssessedView view) {
    Contest contest = new Contest(findings, outcome, view, findings.model().top());
    return contest.lead().map(lead -> new LeadReport(contest, lead).section());
  }

  private Section section() {
    String leader = lead.leader().label();
    String rival = lead.rival().label();
    List<LeadShares.Share> largest =
        lead.shares().stream()
            .sorted(Comparator.comparingDouble(share -> -Math.abs(share.part())))
            .toList();
    List<List<String>> table =
        new ArrayList<>(
            List.of(List.of("requirement", leader, rival, "part of the lead", "share")));
    largest.stream()
        .limit(MOST_ROWS)
        .sorted(Comparator.comparingDouble(share -> -share.part()))
        .forEach(
            share ->
                table.add(
                    row(
                        share.requirement().label(),
                        moe(lead.leader(), share.requirement()),
                        moe(lead.rival(), share.requirement()),
                        share.part())));
    if (largest.size() > MOST_ROWS) {
      table.add(
          row(
              "the other " + (largest.size() - MOST_ROWS),
              "",
              "",
              largest.stream().skip(MOST_ROWS).mapToDouble(LeadShares.Share::part).sum()));
    }
    if (Math.abs(lead.together()) >= LEAST_PART) {
      table.add(row("how the scores fall together", "", "", lead.together()));
    }
    table.add(
        row(
            contest.node().label(),
            moe(lead.leader(), contest.node()),
            moe(lead.rival(), contest.node()),
            lead.lead()));
    List<TornadoChart.Bar> bars =
        largest.stream()
            .limit(TornadoChart.MOST_BARS)
            .sorted(Comparator.comparingDouble(share -> -share.part()))
            .map(
                share ->
                    new TornadoChart.Bar(
                        share.requirement().label(),
                        share.part() >= 0 ? share.part() : Double.NaN,
                        share.part() < 0 ? share.part() : Double.NaN))
            .toList();
    Chart chart =
        new Chart(
            "Each requirement's part of the lead",
            "The parts follow each goal's rule, and add up to the lead.",
            new TornadoChart(
                    "part of the lead in MOE",
                    0,
                    "for " + leader,
                    "for " + rival + (rival.equals(leader) ? " (2)" : ""),
                    bars)
                ::draw);
    return new Section(
        contest.winners().size() > 1
            ? "Where " + leader + " and " + rival + " differ"
            : "Why " + leader + " comes first",
        sentences(),
        table,
        List.of(chart));
  }

  private String moe(AssessedSystem system, AssessedNode node) {
    return MoeText.moe(contest.outcome().mean(system, contest.view(), node))
        + ResultSentences.inBrackets(contest.outcome(), system, contest.view(), node);
  }

  private List<String> row(String name, String first, String second, double part) {
    return List.of(
        name,
        first,
        second,
        signed(part),
        lead.lead() >= LEAST_PART ? Math.round(100 * part / lead.lead()) + "%" : "");
  }

  private static String signed(double part) {
    return (part >= LEAST_PART ? "+" : "") + Numbers.fixed(part, 3);
  }

  private List<String> sentences() {
    String leader = lead.leader().label();
    String rival = lead.rival().label();
    List<String> sentences = new ArrayList<>();
    if (!contest.contenders().contains(lead.rival())) {
      sentences.add(
          leader
              + " is the only system that meets every threshold. The best of the others is "
              + rival
              + ".");
    }
    for (int sign : new int[] {1, -1}) {
      List<String> parts =
          lead.shares().stream()
              .filter(share -> sign * share.part() >= LEAST_PART)
              .sorted(Comparator.comparingDouble(share -> -sign * share.part()))
              .limit(MOST_NAMED)
              .map(share -> share.requirement().label() + " (" + signed(share.part()) + ")")
              .toList();
      sentences.add(
          parts.isEmpty()
              ? (sign > 0 ? leader : rival) + " gains next to nothing on any one requirement."
              : leader
                  + (sign > 0 ? " gains most on " + rival + " in " : " loses most to it in ")
                  + WordLists.and(parts)
                  + ".");
    }
    return sentences;
  }
}

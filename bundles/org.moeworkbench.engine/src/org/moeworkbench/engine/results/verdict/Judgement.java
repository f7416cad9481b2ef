package org.moeworkbench.engine.results.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Comparison;

/**
 * Which system is best, and whether the evidence earns that.
 *
 * @param findings the caveats as data, worst first
 */
public record Judgement(
    String view, Optional<String> best, String headline, String lead, List<Caveat> findings)
    implements Results.Verdict {
  /** Judges a contest. */
  public static Judgement of(Contest contest) {
    String view = contest.view().id();
    List<AssessedSystem> contenders = contest.contenders();
    List<Caveat> caveats = new ArrayList<>(EvidenceCaveats.unranked(contest));
    if (contenders.isEmpty()) {
      return new Judgement(
          view,
          Optional.empty(),
          "No system has an MOE for " + Contest.inSentence(contest.view()) + ".",
          "",
          List.copyOf(caveats));
    }
    AssessedSystem best = contenders.get(0);
    List<Comparison> leads = contest.leadsOf(best);
    List<Comparison> overRivals =
        leads.stream().filter(lead -> contenders.contains(lead.second())).toList();
    caveats.addAll(new ThresholdCaveats(contest, best).list(leads));
    caveats.addAll(new WithholdingCaveats(contest, best).list());
    caveats.addAll(new TreatmentCaveats(contest, best).list());
    caveats.addAll(new ReadingCaveats(contest, best).list());
    caveats.addAll(new SignedErrorCaveats(contest).list());
    caveats.addAll(new EvidenceCaveats(contest, best).list(overRivals));
    caveats.addAll(new OpenFigureCaveats(contest, best).list(overRivals));
    caveats.sort(Comparator.comparing(Caveat::kind));
    Headline headline =
        new Headline(contest, best, overRivals.stream().findFirst(), isSure(caveats));
    return new Judgement(
        view, Optional.of(best.id()), headline.answer(), headline.lead(), List.copyOf(caveats));
  }

  private static boolean isSure(List<Caveat> caveats) {
    return caveats.stream().noneMatch(caveat -> caveat.kind().unsettlesVerdict());
  }

  @Override
  public boolean isSure() {
    return best.isPresent() && isSure(findings);
  }

  @Override
  public String summary() {
    return (headline + " " + lead).strip();
  }

  @Override
  public List<String> caveats() {
    return findings.stream().map(Caveat::text).toList();
  }

  /** Returns the lines with which every front end starts: the summary, and then the caveats. */
  public List<String> lines() {
    return Stream.concat(
            Stream.of(headline, lead).filter(line -> !line.isEmpty()), caveats().stream())
        .toList();
  }
}

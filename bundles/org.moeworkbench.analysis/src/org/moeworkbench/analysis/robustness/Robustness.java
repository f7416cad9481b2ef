package org.moeworkbench.analysis.robustness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.analysis.Workload;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.OpenFigure;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.text.Numbers;

/**
 * Each system's chance of each rank, when the weights, the figures that are not known and the
 * sampling noise are all drawn at once.
 *
 * @param focus whose system is the best as the model stands
 * @param standings the likeliest winner first
 * @param gains the largest first
 * @param isNoiseTold false if some sampled evidence is too little to show its noise, which is then
 *     left out
 */
public record Robustness(
    QuestionFocus focus,
    WeightDoubt doubt,
    int draws,
    List<Weights.Weight> weights,
    List<Standing> standings,
    List<Gain> gains,
    boolean isNoiseTold) {
  /** How many draws are made unless that would take long. */
  public static final int USUAL_DRAWS = 10_000;

  /** The draws are stratified in lots of this size, and no fewer are made by default. */
  public static final int LOT = 250;

  /** The steps that are spent by default: some seconds' worth. */
  public static final double USUAL_STEPS = 3e8;

  private static final int MOST_DRAWS = 100_000_000;
  private static final int MOST_BACKGROUNDS = 32;

  /**
   * How one system fares.
   *
   * @param chances of the first rank, the second and so on; all 0 if it has no MOE
   * @param winningWeights a weighting that favours it; empty if it never comes first
   * @param winsWithThem whether it is the best under that weighting, with the figures as stated and
   *     no luck
   */
  public record Standing(
      AssessedSystem system,
      List<Double> chances,
      double expectedMoe,
      List<Double> winningWeights,
      boolean winsWithThem) {
    /** Returns its chance of coming first. */
    public double first() {
      return chances.get(0);
    }
  }

  /** What knowing a figure would add to the chosen system's expected MOE. */
  public record Gain(OpenFigure figure, double gain) {}

  /**
   * Returns how many whole lots of draws can be made in so many steps, up to the usual number;
   * perhaps 0.
   */
  public static int drawsWithin(double steps, Findings findings, AssessedView view) {
    return LOT
        * (int)
            Math.min(
                USUAL_DRAWS / LOT,
                steps / Workload.of(findings).reweighting(findings.model(), view) / LOT);
  }

  /** Returns how many draws are made by default. */
  public static int usualDraws(Findings findings, AssessedView view) {
    return Math.max(LOT, drawsWithin(USUAL_STEPS, findings, view));
  }

  /** Makes so many draws. The focus's own system is ignored. */
  public static Robustness of(
      WhatIfStudy study, QuestionFocus asked, WeightDoubt doubt, int draws) {
    InputException.require(
        draws >= 1 && draws <= MOST_DRAWS,
        "the number of draws must be from 1 to " + MOST_DRAWS + ", but is " + draws);
    QuestionFocus focus = asked.onTheBest(study.present());
    DrawnContest contest = new DrawnContest(study, focus);
    List<AssessedSystem> systems = study.present().model().systems();
    Supplier<RankTally> fresh =
        () -> new RankTally(contest.ranked(), systems.size(), contest.weights().all().size());
    RankTally total = fresh.get();
    Tasks.inOrder(
        (draws + LOT - 1) / LOT,
        study.threads(),
        lot -> {
          RankTally tally = fresh.get();
          int size = Math.min(LOT, draws - lot * LOT);
          LatinHypercube cube = new LatinHypercube(study.seed(), lot, size);
          for (int draw = 0; draw < size && Cancellation.proceed(); draw++) {
            DoubleSupplier uniform = cube.of(draw);
            double[] weighting = contest.weights().draw(doubt, uniform);
            tally.add(weighting, contest.drawn(contest.variant(weighting), uniform));
            study.count(1);
          }
          return tally;
        },
        total::merge);
    return new Robustness(
        focus,
        doubt,
        draws,
        contest.weights().all(),
        systems.stream()
            .map(system -> standing(contest, total, system))
            .sorted(
                Comparator.comparingDouble((Standing each) -> -each.first())
                    .thenComparingDouble(each -> -each.expectedMoe))
            .toList(),
        gains(study, contest, total, doubt, draws),
        contest.isNoiseTold());
  }

  /** The weights that are offered are rounded first, so that they win as they are printed. */
  private static Standing standing(DrawnContest contest, RankTally tally, AssessedSystem system) {
    List<double[]> favourable =
        tally.favourable(system).stream()
            .map(
                weighting ->
                    Arrays.stream(weighting)
                        .map(value -> Numbers.parse(Numbers.rounded(value, 3)))
                        .toArray())
            .toList();
    Optional<double[]> winning =
        favourable.stream()
            .filter(
                weighting ->
                    contest
                        .rules()
                        .ranking(contest.variant(weighting))
                        .winners()
                        .equals(List.of(system)))
            .findFirst();
    return new Standing(
        system,
        tally.chances(system),
        tally.expectedMoe(system),
        Arrays.stream(winning.orElse(favourable.isEmpty() ? new double[0] : favourable.get(0)))
            .boxed()
            .toList(),
        winning.isPresent());
  }

  /** The gains together take about twice as long as the draws, at most. */
  private static List<Gain> gains(
      WhatIfStudy study, DrawnContest contest, RankTally tally, WeightDoubt doubt, int draws) {
    List<OpenFigure> figures =
        contest.figures().stream()
            .filter(figure -> contest.ranked().contains(figure.system()))
            .toList();
    List<Gain> gains = new ArrayList<>();
    long affordable =
        2L * draws * contest.ranked().size() / InformationGain.VALUES / Math.max(1, figures.size());
    InformationGain information =
        new InformationGain(
            contest,
            tally,
            doubt,
            study.seed(),
            (int) Math.max(2, Math.min(MOST_BACKGROUNDS, affordable)));
    Tasks.inOrder(
        figures.size(),
        study.threads(),
        i -> new Gain(figures.get(i), information.of(figures.get(i))),
        gains::add);
    gains.sort(Comparator.comparingDouble(each -> -each.gain));
    return gains;
  }

  /** Returns how a system fares. */
  public Standing of(AssessedSystem system) {
    return standings.stream()
        .filter(standing -> standing.system.equals(system))
        .findAny()
        .orElseThrow();
  }

  /**
   * Returns half the width of the 95% interval of a chance near one half, for independent draws.
   * Stratified ones do better.
   */
  public double margin() {
    return Math.min(1, 1 / Math.sqrt(draws));
  }
}

package org.moeworkbench.analysis.robustness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.OpenFigure;
import org.moeworkbench.engine.variant.Variant;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.stats.Estimate;

/**
 * Works out what knowing one figure would add to the chosen system's expected MOE: the expected
 * value of partial perfect information.
 *
 * <p>A figure moves only its own system. So that system's expected MOE is found for each of some
 * even values of the figure, over the same few draws of everything else, and is set against the
 * best rival's.
 */
final class InformationGain {
  /** How many values of a figure are tried. */
  static final int VALUES = 200;

  private record Background(double[] weighting, Map<OpenFigure.Place, Observation> figures) {}

  private final DrawnContest contest;
  private final RankTally tally;
  private final List<AssessedSystem> qualified;
  private final List<Background> backgrounds = new ArrayList<>();

  InformationGain(
      DrawnContest contest, RankTally tally, WeightDoubt doubt, long seed, int backgroundDraws) {
    this.contest = contest;
    this.tally = tally;
    Variant present = contest.variant(contest.weights().present());
    qualified =
        contest.ranked().stream()
            .filter(
                system -> contest.rules().qualifies(present, system, Variant.Figures.LOWER_BOUNDS))
            .toList();
    LatinHypercube cube = new LatinHypercube(seed, -1, backgroundDraws);
    for (int draw = 0; draw < backgroundDraws; draw++) {
      DoubleSupplier uniform = cube.of(draw);
      backgrounds.add(
          new Background(contest.weights().draw(doubt, uniform), contest.drawFigures(uniform)));
    }
  }

  /** Returns a figure's gain. A system that misses a threshold is chosen only if all do. */
  double of(OpenFigure figure) {
    AssessedSystem system = figure.system();
    List<AssessedSystem> qualifiedRivals =
        qualified.stream().filter(other -> !other.equals(system)).toList();
    double rival =
        best(
            qualifiedRivals.isEmpty()
                ? contest.ranked().stream().filter(other -> !other.equals(system)).toList()
                : qualifiedRivals);
    List<Observation> values = figure.observation().evenDraws(VALUES);
    double[] moes = expectedMoes(figure, values);
    Variant present = contest.variant(contest.weights().present());
    double now =
        choice(
            tally.expectedMoe(system),
            qualified.contains(system),
            rival,
            !qualifiedRivals.isEmpty());
    double gain = 0;
    for (int i = 0; i < moes.length; i++) {
      boolean meets =
          contest
              .rules()
              .qualifies(
                  present,
                  system,
                  new Variant.Figures(with(new HashMap<>(), figure, values.get(i)), true));
      gain += (choice(moes[i], meets, rival, !qualifiedRivals.isEmpty()) - now) / moes.length;
    }
    return gain > Estimate.ROUNDING ? gain : 0;
  }

  private static double choice(
      double own, boolean ownQualifies, double rival, boolean rivalQualifies) {
    return ownQualifies == rivalQualifies ? Math.max(own, rival) : ownQualifies ? own : rival;
  }

  private double best(List<AssessedSystem> systems) {
    return systems.stream().mapToDouble(tally::expectedMoe).max().orElse(0);
  }

  /** The few draws give how the MOE varies with the figure, and the many give its mean. */
  private double[] expectedMoes(OpenFigure figure, List<Observation> values) {
    double[] moes = new double[values.size()];
    for (Background background : backgrounds) {
      Variant variant = contest.variant(background.weighting);
      Map<OpenFigure.Place, Observation> drawn = new HashMap<>(background.figures);
      for (int i = 0; i < moes.length && Cancellation.proceed(); i++) {
        moes[i] +=
            contest
                    .rules()
                    .moe(
                        variant,
                        figure.system(),
                        new Variant.Figures(with(drawn, figure, values.get(i)), false))
                / backgrounds.size();
      }
    }
    double shift = tally.expectedMoe(figure.system()) - Arrays.stream(moes).sum() / moes.length;
    return Arrays.stream(moes).map(moe -> moe + shift).toArray();
  }

  private static Map<OpenFigure.Place, Observation> with(
      Map<OpenFigure.Place, Observation> drawn, OpenFigure figure, Observation value) {
    figure.places().forEach(place -> drawn.put(place, value));
    return drawn;
  }
}

package org.moeworkbench.engine.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.formula.MeasuredFormula;
import org.moeworkbench.engine.formula.Root;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Samples;
import org.moeworkbench.tracks.match.Trial;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * A system's samples with the values of formulas beside what was measured.
 *
 * @param formulas one for each further measurand; nothing where the system lacks an input
 * @param measured what the samples have without them
 */
public record DerivedSamples(
    SystemSamples base,
    List<Optional<MeasuredFormula>> formulas,
    RequiredMeasurands measured,
    List<AssessedVariable> variables)
    implements SystemSamples {
  @Override
  public Trial trial() {
    return base.trial();
  }

  @Override
  public long weight() {
    return base.weight();
  }

  @Override
  public void keepSamples() {
    base.keepSamples();
  }

  @Override
  public SystemSamples onGrid(long period) {
    return new DerivedSamples(base.onGrid(period), formulas, measured, variables);
  }

  @Override
  public MatchSummary deliver(Consumer<Samples> taker) {
    Deriver deriver = new Deriver();
    return base.deliver(samples -> taker.accept(deriver.extend(samples)))
        .with(
            deriver.squares,
            deriver.counts,
            Arrays.stream(deriver.blanks).mapToLong(Math::round).toArray());
  }

  @Override
  public void deliverEqually(Consumer<Samples> taker) {
    Deriver deriver = new Deriver();
    base.deliverEqually(samples -> taker.accept(deriver.extend(samples)));
  }

  /** Extends batches, and counts as a match does. */
  private final class Deriver {
    private final double[] squares = new double[formulas.size()];
    private final long[] counts = new long[formulas.size()];
    private final double[] blanks = new double[formulas.size()];

    Samples extend(Samples samples) {
      List<double[]> values = new ArrayList<>();
      List<BitSet> blank = new ArrayList<>();
      for (Optional<MeasuredFormula> formula : formulas) {
        double[] own = new double[samples.size()];
        Arrays.fill(own, Double.NaN);
        blank.add(
            formula
                .map(present -> fill(values.size(), present, samples, own))
                .orElseGet(BitSet::new));
        values.add(own);
      }
      return samples.with(values, blank);
    }

    /** Returns the samples that lack the value only because the system left an input blank. */
    private BitSet fill(int index, MeasuredFormula formula, Samples samples, double[] into) {
      List<Root> roots = formula.chain().roots();
      int[] measurands =
          roots.stream()
              .mapToInt(
                  root ->
                      variables
                          .get(root.variable())
                          .measurand()
                          .map(measured.measurands()::indexOf)
                          .orElse(-1))
              .toArray();
      IntToDoubleFunction[] readers =
          IntStream.range(0, roots.size())
              .mapToObj(i -> reader(samples, roots.get(i), measurands[i]))
              .toArray(IntToDoubleFunction[]::new);
      BitSet blank = new BitSet();
      for (int i = 0; i < samples.size(); i++) {
        int sample = i;
        try {
          into[i] = formula.value(root -> readers[root].applyAsDouble(sample));
        } catch (InputException e) {
          throw e.at(
              samples.estimate().nature().name()
                  + ":"
                  + samples.estimate().rows().lineNumbers().get(samples.rows()[i]));
        }
        if (!Double.isNaN(into[i])) {
          squares[index] += into[i] * into[i];
          counts[index]++;
        } else if (Arrays.stream(measurands)
            .allMatch(
                own ->
                    own < 0
                        || samples.blanks(own).get(sample)
                        || !Double.isNaN(samples.errors(own)[0][sample]))) {
          blank.set(i);
          blanks[index] += samples.weights()[i];
        }
      }
      return blank;
    }
  }

  /**
   * Returns what gives a root's value in its variable's unit, by sample. A position gives its
   * error's length.
   */
  private IntToDoubleFunction reader(Samples samples, Root root, int measurand) {
    if (measurand < 0) {
      return sample -> Double.NaN;
    }
    double[][] errors = samples.errors(measurand);
    double factor = measured.units().get(measurand).to(variables.get(root.variable()).unit());
    if (errors.length > 1) {
      return sample ->
          factor
              * Math.sqrt(Stream.of(errors).mapToDouble(axis -> axis[sample] * axis[sample]).sum());
    }
    if (root.reading() == FormulaGraph.Reading.VALUE) {
      return sample -> factor * errors[0][sample];
    }
    DoubleColumn reported =
        samples.estimate().rows().column(measured.measurands().get(measurand).key());
    int ofError = root.reading() == FormulaGraph.Reading.TRUTH ? 1 : 0;
    return sample ->
        Double.isNaN(errors[0][sample])
            ? Double.NaN
            : factor * (reported.get(samples.rows()[sample]) - ofError * errors[0][sample]);
  }
}

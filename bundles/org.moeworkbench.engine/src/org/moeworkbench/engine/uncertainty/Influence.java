package org.moeworkbench.engine.uncertainty;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Scatter;

/**
 * How much each cell of a run moves an MOE, to first order. The MOE is uncertain as the sum of
 * these is.
 *
 * @param byCell they sum to 0; NaN throughout if the MOE has a part that the cells cannot show
 * @param observed the cells that bear on it
 * @param leastTime the correlation time that it is known to have at least
 */
record Influence(double[] byCell, BitSet observed, double leastTime) {
  /** Returns the influence on the ratio of two sums over the cells. */
  static Influence onRatio(
      int cells, IntToDoubleFunction top, IntToDoubleFunction bottom, double leastTime) {
    double total = IntStream.range(0, cells).mapToDouble(bottom).sum();
    double ratio = IntStream.range(0, cells).mapToDouble(top).sum() / total;
    double[] byCell = new double[cells];
    BitSet observed = new BitSet(cells);
    for (int cell = 0; cell < cells; cell++) {
      observed.set(cell, bottom.applyAsDouble(cell) > 0);
      byCell[cell] = (top.applyAsDouble(cell) - ratio * bottom.applyAsDouble(cell)) / total;
    }
    return new Influence(byCell, observed, leastTime);
  }

  /** Returns the influence on what is one observation for the whole run. */
  static Influence unknown(int cells) {
    return onRatio(cells, cell -> 0, cell -> 0, 0);
  }

  Influence times(double slope) {
    return new Influence(Matrices.scaled(byCell, slope), observed, leastTime);
  }

  /**
   * Returns the influence on a sum. Each part's correlation time counts by its share of the
   * scatter.
   */
  Influence plus(Influence other) {
    BitSet either = (BitSet) observed.clone();
    either.or(other.observed);
    double own = Matrices.dot(byCell, byCell);
    double others = Matrices.dot(other.byCell, other.byCell);
    double share = own + others > 0 ? own / (own + others) : 0.5;
    return new Influence(
        Matrices.plus(byCell, other.byCell, 1),
        either,
        share * leastTime + (1 - share) * other.leastTime);
  }

  /**
   * Returns the same, or an unknown influence if so few cells bear on it that they cannot show
   * their scatter.
   */
  Influence ifObservedIn(int leastCells) {
    return observed.cardinality() < leastCells ? unknown(byCell.length) : this;
  }

  Scatter scatter(boolean independent) {
    int count = observed.cardinality();
    double[] values = observed.stream().mapToDouble(cell -> count * byCell[cell]).toArray();
    return count == 0 || Double.isNaN(values[0])
        ? Scatter.UNKNOWN
        : independent ? Scatter.ofIndependent(values) : Scatter.ofSeries(values, leastTime);
  }
}

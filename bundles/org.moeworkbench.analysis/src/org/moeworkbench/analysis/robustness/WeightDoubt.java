package org.moeworkbench.analysis.robustness;

import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/**
 * How far the weights are in doubt.
 *
 * @param factor each weight is multiplied by a log-uniform factor from its inverse up to it;
 *     infinity for any weights at all
 */
public record WeightDoubt(double factor) {
  /** From half to double. */
  public static final WeightDoubt USUAL = new WeightDoubt(2);

  private static final double MOST = 1e6;

  /** Reads {@code fixed}, {@code any} or a factor. */
  public static WeightDoubt parse(String text) {
    String word = Names.fold(text.strip());
    if (word.equals("fixed") || word.equals("any")) {
      return new WeightDoubt(word.equals("any") ? Double.POSITIVE_INFINITY : 1);
    }
    String advice =
        "the doubt in the weights is fixed, any, or a factor from 1 to 1e6 such as 2, but is "
            + Names.quote(text);
    InputException.require(word.matches("[\\d.]+(e\\+?\\d{1,2})?"), advice);
    double factor = Numbers.parse(word);
    InputException.require(factor >= 1 && factor <= MOST, advice);
    return new WeightDoubt(factor);
  }

  /** Returns whether the weights stay as they are. */
  public boolean isNone() {
    return factor == 1;
  }

  /** Returns whether all weights that sum to the same are equally likely. */
  public boolean isTotal() {
    return Double.isInfinite(factor);
  }

  /**
   * Returns a weight to be set beside others that were drawn likewise. Exponential ones are uniform
   * on the simplex once they are scaled.
   */
  double draw(double weight, double uniform) {
    return isTotal() ? -Math.log(uniform) : weight * Math.pow(factor, 2 * uniform - 1);
  }

  @Override
  public String toString() {
    return isNone() ? "fixed" : isTotal() ? "any" : Numbers.exact(factor);
  }
}

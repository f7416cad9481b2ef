package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.function.ScalarFunction;

/**
 * Integrates over one variable with a pair of Gauss rules. It first splits at the places that it is
 * told of, then halves the panel on which the rules differ most until they agree.
 */
final class Quadrature {
  /** The relative error that is promised of one integral. */
  static final double LINE_ACCURACY = 1e-8;

  /** The same for two or three nested ones. */
  static final double NESTED_ACCURACY = 1e-6;

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final GaussIntegrator COARSE = RULES.legendre(8);
  private static final GaussIntegrator FINE = RULES.legendre(12);
  private static final GaussIntegrator COARSE_NORMAL = RULES.hermite(7);
  private static final GaussIntegrator FINE_NORMAL = RULES.hermite(12);
  private static final int MOST_SPLITS = 300;
  private static final double PANEL_WIDTHS = 6;

  private record Panel(double low, double high, boolean eased, double value, double error) {}

  private final double relative;
  private final double absolute;
  private final boolean easeBreaks;
  private final ResizableDoubleArray breaks = new ResizableDoubleArray();
  private final List<ScalarFunction.Feature> peaks = new ArrayList<>();
  private final PriorityQueue<Panel> panels =
      new PriorityQueue<>((a, b) -> Double.compare(b.error, a.error));
  private double sum;
  private double error;
  private boolean converged = true;

  /**
   * @param easeBreaks whether the integrand may rise like a root from a break, as a chord does from
   *     a tangent; a change of variable then smooths it
   */
  Quadrature(double relative, double absolute, boolean easeBreaks) {
    this.relative = relative;
    this.absolute = absolute;
    this.easeBreaks = easeBreaks;
  }

  /** Tells the next integral of a peak, or with no width of a corner or jump. */
  void mark(double at, double width) {
    if (width > 0) {
      peaks.add(new ScalarFunction.Feature(at, width));
    } else {
      breaks.addElement(at);
    }
  }

  /** Returns the error left in the last integral if it missed its tolerance, and else 0. */
  double shortfall() {
    return converged ? 0 : error;
  }

  /** Returns the mean of a function over a source. */
  double mean(StandardDistribution source, DoubleUnaryOperator function) {
    double[] knots = source.knots();
    if (source instanceof StandardDistribution.Normal && isSmooth(knots)) {
      double fine = hermite(FINE_NORMAL, function);
      if (Math.abs(fine - hermite(COARSE_NORMAL, function))
          <= Math.max(absolute, relative * fine)) {
        converged = true;
        forgetMarks();
        return fine;
      }
    }
    return integral(knots, s -> source.density(s) * function.applyAsDouble(s));
  }

  /** Returns the integral from the first knot to the last. */
  double integral(double[] knots, DoubleUnaryOperator function) {
    double[] cuts = breaks.getElements();
    Arrays.sort(cuts);
    sum = 0;
    error = 0;
    int next = 0;
    for (int i = 1; i < knots.length; i++) {
      double low = knots[i - 1];
      boolean afterBreak = false;
      for (; next < cuts.length && cuts[next] < knots[i]; next++) {
        if (cuts[next] >= low) {
          grade(low, cuts[next], easeBreaks, function);
          low = cuts[next];
          afterBreak = true;
        }
      }
      grade(low, knots[i], easeBreaks && afterBreak, function);
    }
    for (int splits = 0; !isDone() && splits < MOST_SPLITS; splits++) {
      Panel worst = panels.remove();
      sum -= worst.value;
      error -= worst.error;
      double middle = 0.5 * (worst.low + worst.high);
      add(worst.low, middle, worst.eased, function);
      add(middle, worst.high, worst.eased, function);
    }
    converged = isDone();
    double total = 0;
    for (Panel panel : panels) {
      total += panel.value;
    }
    panels.clear();
    forgetMarks();
    return total;
  }

  private boolean isDone() {
    return panels.isEmpty() || error <= Math.max(absolute, relative * sum);
  }

  private void forgetMarks() {
    breaks.clear();
    peaks.clear();
  }

  private boolean isSmooth(double[] knots) {
    for (int i = 0; i < breaks.getNumElements(); i++) {
      if (breaks.getElement(i) > knots[0] && breaks.getElement(i) < knots[knots.length - 1]) {
        return false;
      }
    }
    for (ScalarFunction.Feature peak : peaks) {
      if (peak.width() < 1.5 && Math.abs(peak.at()) < knots[knots.length - 1]) {
        return false;
      }
    }
    return true;
  }

  /** Halves a panel until it is no longer wide beside any peak that is near it. */
  private void grade(double low, double high, boolean eased, DoubleUnaryOperator function) {
    double middle = 0.5 * (low + high);
    for (ScalarFunction.Feature peak : peaks) {
      double distance = Math.max(low - peak.at(), peak.at() - high);
      if (high - low > PANEL_WIDTHS * Math.max(peak.width(), distance)
          && middle > low
          && middle < high) {
        grade(low, middle, eased, function);
        grade(middle, high, eased, function);
        return;
      }
    }
    if (high > low) {
      add(low, high, eased, function);
    }
  }

  private void add(double low, double high, boolean eased, DoubleUnaryOperator function) {
    double fine = legendre(FINE, low, high, eased, function);
    Panel panel =
        new Panel(
            low, high, eased, fine, Math.abs(fine - legendre(COARSE, low, high, eased, function)));
    panels.add(panel);
    sum += panel.value;
    error += panel.error;
  }

  private static double legendre(
      GaussIntegrator rule, double low, double high, boolean eased, DoubleUnaryOperator function) {
    double half = 0.5 * (high - low);
    double total = 0;
    for (int i = 0; i < rule.getNumberOfPoints(); i++) {
      double u = rule.getPoint(i);
      double place = eased ? 0.5 * u * (3 - u * u) : u;
      double slope = eased ? 1.5 * (1 - u * u) : 1;
      total += rule.getWeight(i) * slope * function.applyAsDouble(low + half * (1 + place));
    }
    return total * half;
  }

  private static double hermite(GaussIntegrator rule, DoubleUnaryOperator function) {
    double total = 0;
    for (int i = 0; i < rule.getNumberOfPoints(); i++) {
      total += rule.getWeight(i) * function.applyAsDouble(Math.sqrt(2) * rule.getPoint(i));
    }
    return total / Math.sqrt(Math.PI);
  }
}

package org.moeworkbench.engine.results.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Outcome;

/** Says how much evidence would decide a comparison that is within noise. */
public final class EvidenceNeeded {
  private static final double MOST_RUNS = 1e6;
  private static final double MOST_LENGTHENING = 1000;

  private EvidenceNeeded() {}

  /** Returns, for example, "about 40 runs would decide". */
  public static String toDecide(Outcome outcome, Comparison pair) {
    double growth = pair.growth();
    if (outcome.runs() > 1 ? growth * outcome.runs() > MOST_RUNS : growth > MOST_LENGTHENING) {
      return "no practical amount of evidence would decide so small a difference";
    }
    String times = roundedUp(Math.max(2, growth));
    return switch (outcome.basis()) {
          case STRETCHES -> "a recording about " + times + " times as long";
          case ROWS -> "about " + times + " times as many rows";
          case PAIRED, UNPAIRED -> "about " + roundedUp(growth * outcome.runs()) + " runs";
          default -> "about " + times + " times the evidence in each scenario";
        }
        + " would decide";
  }

  private static String roundedUp(double value) {
    return BigDecimal.valueOf(Math.ceil(value))
        .round(new MathContext(2, RoundingMode.CEILING))
        .toBigInteger()
        .toString();
  }
}

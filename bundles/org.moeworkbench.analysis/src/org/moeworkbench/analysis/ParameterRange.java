package org.moeworkbench.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Setting;

/**
 * A range over which a number is varied.
 *
 * @param steps how many values to take, both ends included; 0 if that is not stated
 */
public record ParameterRange(VariedParameter parameter, double low, double high, int steps) {
  /** The most values in a range, and the most points in a sweep. */
  public static final int MOST_STEPS = 10_000;

  private static final Pattern FORM =
      Pattern.compile("([^=]+)=([^:]+?)\\.\\.([^:.][^:]*|\\.\\d[^:]*)(?::(.*))?");

  /**
   * Reads PATH=FROM..TO, perhaps followed by :STEPS. The ends may have units and come in either
   * order.
   */
  public static ParameterRange parse(WhatIfStudy study, String text) {
    try {
      Matcher parts = FORM.matcher(text.strip());
      InputException.require(
          parts.matches(),
          "write it as ID.ATTRIBUTE=FROM..TO, perhaps with :STEPS, as in"
              + " sensor1.bearingSd=0.2..2:10");
      VariedParameter parameter = VariedParameter.at(study.model(), parts.group(1).strip());
      double from = end(study, parameter, parts.group(2));
      double to = end(study, parameter, parts.group(3));
      InputException.require(from != to, "the range's ends are equal; give two different values");
      return new ParameterRange(
          parameter,
          Math.min(from, to),
          Math.max(from, to),
          parts.group(4) == null ? 0 : steps(parts.group(4)));
    } catch (InputException e) {
      throw e.at("varying " + Names.quote(text));
    }
  }

  private static double end(WhatIfStudy study, VariedParameter parameter, String text) {
    double value = TermValues.quantity(text.strip(), parameter.unit());
    InputException.require(
        !parameter.isWhole() || value == Math.rint(value) && Math.abs(value) < 1e15,
        "it takes whole numbers only");
    Setting.apply(FileOrigin.copy(study.model()), parameter.assignment(value));
    return value;
  }

  private static int steps(String text) {
    double steps = Numbers.parse(text);
    InputException.require(
        steps == Math.rint(steps) && steps >= 2 && steps <= MOST_STEPS,
        "STEPS is the number of values, both ends included, so it must be a whole number from 2 to "
            + MOST_STEPS);
    return (int) steps;
  }

  /** Returns evenly spaced values: as many as were stated, or else the usual number. */
  double[] values(int usual) {
    int count = steps > 0 ? steps : usual;
    BigDecimal start = BigDecimal.valueOf(low);
    BigDecimal width = BigDecimal.valueOf(high).subtract(start);
    // Decimal arithmetic, so that 0.1..0.5 passes through 0.3 itself.
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                i == count - 1
                    ? high
                    : start
                        .add(
                            width
                                .multiply(BigDecimal.valueOf(i))
                                .divide(BigDecimal.valueOf(count - 1), new MathContext(12)))
                        .doubleValue())
        .map(this::legal)
        .distinct()
        .toArray();
  }

  /** Returns the nearest value that the number can take. */
  double legal(double value) {
    return Math.max(low, Math.min(high, parameter.isWhole() ? Math.rint(value) : value));
  }
}

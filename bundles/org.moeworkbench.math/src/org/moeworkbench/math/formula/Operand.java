package org.moeworkbench.math.formula;

import java.util.function.ToDoubleFunction;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;

/**
 * A checked piece of a formula.
 *
 * @param text as it is written
 * @param unit its symbol is empty unless the piece has one unit as written, in which a bare number
 *     beside it can be taken
 * @param value in base units, from the inputs' values; a condition gives 1 or 0, and NaN is no
 *     value
 */
record Operand(String text, Kind kind, Unit unit, ToDoubleFunction<double[]> value) {
  /** What it stands for. */
  enum Kind {
    /** A number that is written with no unit, or is worked out from such numbers alone. */
    BARE,
    /** A choice among such numbers. */
    BARE_CHOICE,
    QUANTITY,
    CONDITION
  }

  boolean isBare() {
    return kind == Kind.BARE || kind == Kind.BARE_CHOICE;
  }

  /** Returns the value of a bare number. */
  double constant() {
    return value.applyAsDouble(new double[0]);
  }

  /** Returns a bare number as so many of a unit. */
  Operand in(Unit taken) {
    return new Operand(
        text, Kind.QUANTITY, taken, inputs -> value.applyAsDouble(inputs) * taken.factor());
  }

  /** Returns, for example, "'a / b', which is in m/s". */
  String describe() {
    return Names.quote(text)
        + ", which is "
        + (unit.dimension().isEmpty()
            ? "a pure number"
            : "in " + (unit.symbol().isEmpty() ? unit.inBaseUnits() : unit.symbol()));
  }
}

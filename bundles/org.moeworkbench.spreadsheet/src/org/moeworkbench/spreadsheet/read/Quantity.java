package org.moeworkbench.spreadsheet.read;

import java.math.BigDecimal;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;

/**
 * A number from a cell.
 *
 * @param number with as many decimals as were written
 * @param unit as the notation writes it, or empty
 */
record Quantity(BigDecimal number, String unit) {
  double value() {
    return number.doubleValue();
  }

  /** Returns the value, with per cent as a share of 1. */
  BigDecimal share() {
    return unit.equals("%") ? number.movePointLeft(2) : number;
  }

  Quantity withUnit(String other) {
    return new Quantity(number, other);
  }

  /** Under "€/year", a cell that is formatted as money shows only the €. */
  private boolean isBareIn(String wanted) {
    return unit.isEmpty() || unit.matches("[€$£]") && wanted.startsWith(unit + "/");
  }

  /** Returns the value in a unit, which a bare number is taken to have. */
  double in(String wanted) {
    return isBareIn(wanted)
        ? value()
        : Units.like(unit, Units.parse(wanted)).convert(value(), Units.parse(wanted));
  }

  /** Returns it in the notation of a variable with some unit. */
  String text(String bareUnit) {
    in(bareUnit);
    return Numbers.exact(value())
        + (isBareIn(bareUnit) || Units.parse(unit).to(Units.parse(bareUnit)) == 1
            ? ""
            : " " + unit);
  }
}

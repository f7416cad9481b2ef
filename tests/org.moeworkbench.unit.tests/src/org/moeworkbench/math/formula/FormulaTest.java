package org.moeworkbench.math.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.unit.Units;

/**
 * The syntax, the functions and the units of formulas, against values that are worked out by hand.
 */
class FormulaTest {
  private static final Map<String, String> UNITS =
      Map.of(
          "x",
          "",
          "capacity",
          "kWh",
          "power",
          "W",
          "range",
          "km",
          "set-up",
          "min",
          "t",
          "s",
          "angle",
          "deg",
          "level",
          "dB",
          "share",
          "%",
          "2nd",
          "");
  private static final Map<String, Double> VALUES =
      Map.of(
          "x",
          3.0,
          "capacity",
          1.2,
          "power",
          96.0,
          "range",
          1.1,
          "set-up",
          6.0,
          "t",
          10.0,
          "angle",
          30.0,
          "level",
          60.0,
          "share",
          25.0,
          "2nd",
          7.0);

  private final List<String> warnings = new ArrayList<>();

  private double value(String text, String unit) {
    Formula formula = Formula.parse(text, UNITS.keySet());
    return formula
        .compile(name -> Units.parse(UNITS.get(name)), Units.parse(unit), warnings::add)
        .applyAsDouble(formula.inputs().stream().mapToDouble(VALUES::get).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.8 * capacity / power | h | 10",
        "=1 + 2 * x - 8 / 4 / 2 | '' | 6",
        "-x^2 | '' | -9",
        "2^x^2 | '' | 512",
        "2**-1 * x | '' | 1.5",
        "x-1 | '' | 2",
        "x * 5 L * 1.8 EUR/L | EUR | 27",
        "12 EUR/set-up | EUR/min | 2",
        "6 m/x | m | 2",
        "x−x | '' | 0",
        "range + 400 m | km | 1.5",
        "range^2 | m^2 | 1210000",
        "sqrt(range * 11 m) | m | 110",
        "hypot(3 m, 400 cm) | m | 5",
        "set-up - 60 s | min | 5",
        "\"set-up\" * 2nd | min | 42",
        "range / t | km/h | 396",
        "10 m/s * t | m | 100",
        "0.5 * 2 m/s^2 * t^2 | m | 100",
        "100 m / t | m/s | 10",
        "1 - share | % | 75",
        "share * power | W | 24",
        "min(x, 2, 5) + MAX(x, 4) | '' | 6",
        "max(range, 0) | m | 1100",
        "abs(-range) | km | 1.1",
        "sin(angle) | '' | 0.5",
        "cos(pi * x) | '' | -1",
        "atan2(range, 1100 m) | deg | 45",
        "asin(x / 6) | rad | 0.5235987755982989",
        "ln(exp(x)) + log10(100) + log2(8) | '' | 8",
        "floor(range / 100 m) + ceil(0.1 * x * 10) + round(-2.5) | '' | 11",
        "erf(x / 3) | '' | 0.8427007929497149",
        "1 m * 10^(level / 20) | km | 1",
        "level - 20 * log10(100) + 3 dB | dB | 23",
        "if(range >= 1100 m, 1, 2) | '' | 1",
        "if(range > 1100 m, 1, 2) | km | 2",
        "x < 2 ? 10 : x < 4 ? 20 : 30 | '' | 20",
        "if(x > 1 and not x > 5 or x == 0, t, 0) | s | 10",
        "if(x < 0, sqrt(-x), x) | '' | 3"
      })
  void holds(String formula, String unit, double expected) {
    assertEquals(expected, value(formula, unit), 1e-12 * Math.max(1, Math.abs(expected)));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "range + 1 | km | 2.1 | taken in km",
        "log(x) | '' | 1.0986122886681098 | natural logarithm",
        "sin(30) | '' | -0.9880316240928618 | radians",
        "share + 5 | % | 525 | pure number"
      })
  void whatMayBeMeantOtherwiseIsWarnedOf(
      String formula, String unit, double expected, String warning) {
    assertEquals(expected, value(formula, unit), 1e-12);
    assertTrue(warnings.toString().contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "range + t | m | units do not match", "capacity / power | km | the variable is in km",
            "range | '' | has no unit", "x | m | a pure number",
            "range * t + 1 | m*s | units do not match",
        "exp(range) | '' | pure number is needed", "sqrt(range) | m | no unit is that power",
            "range^x | m | pure number is needed", "powr * 2 | W | did you mean 'power'",
            "2 x | '' | an operator",
        "10 m/t | m/s | may be the unit or the input", "System.exit(1) | '' | not the id",
            "exec(x) | '' | unknown function", "(x | '' | the formula ends",
            "0,5 * x | '' | decimals take a point",
        "x > 1 | '' | is a condition", "if(x, 1, 2) | '' | is no condition",
            "1 < x < 5 ? 1 : 0 | '' | is a condition", "min(x) | '' | two values or more"
      })
  void isRefused(String formula, String unit, String cause) {
    String message = assertThrows(InputException.class, () -> value(formula, unit)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void anUndefinedPartLeavesTheWholeUndefined() {
    for (String formula : List.of("if(sqrt(-x) > 1, 1, 2)", "sqrt(-x)^0", "min(ln(-x), 1)")) {
      assertEquals(Double.NaN, value(formula, ""), formula);
    }
  }

  @Test
  void limitsAreKept() {
    assertThrows(InputException.class, () -> value("(".repeat(100) + "x" + ")".repeat(100), ""));
    assertThrows(InputException.class, () -> value("x+".repeat(3000) + "x", ""));
    assertEquals(3 * 1901, value("x+".repeat(1900) + "x", ""));
  }

  @Test
  void anIdThatReadsAsADifferenceIsAmbiguous() {
    assertThrows(InputException.class, () -> Formula.parse("a-b", Set.of("a", "b", "a-b")));
    assertEquals(
        "\"new-a\" * b + \"new-a\"",
        Formula.parse("a * b + a", Set.of("a", "b"))
            .renamed(name -> name.equals("a") ? "new-a" : name));
  }
}

package org.moeworkbench.math.function;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
  @ParameterizedTest
  @CsvSource({"1e-6, 1e-12", "1, 1e-12", "250, 1e-12", "705, 1e-7"})
  void expAgreesWithTheStrictFunction(double reach, double relativeError) {
    double[] exponents = new Random(1).doubles(100_000, -reach, reach).toArray();
    double[] powers = exponents.clone();
    Columns.exp(powers, powers.length);
    for (int i = 0; i < powers.length; i++) {
      assertEquals(1, powers[i] / StrictMath.exp(exponents[i]), relativeError);
    }
  }

  @Test
  void expKeepsTheEndsExactAndLeavesTheRestOfTheColumn() {
    double infinity = Double.POSITIVE_INFINITY;
    double[] column = {0, -1e-300, -746, -1e300, -infinity, 710, 1e300, infinity, Double.NaN, 7};
    Columns.exp(column, column.length - 1);
    assertArrayEquals(
        new double[] {1, 1, 0, 0, 0, infinity, infinity, infinity, Double.NaN, 7}, column);
  }

  @ParameterizedTest
  @CsvSource({"1e-12", "1e-3", "1", "700"})
  void logAgreesWithTheStrictFunction(double reach) {
    double[] numbers = new Random(1).doubles(100_000, -reach, reach).map(StrictMath::exp).toArray();
    double[] logs = new double[numbers.length];
    Columns.log(numbers.clone(), numbers.length, logs);
    for (int i = 0; i < logs.length; i++) {
      assertEquals(StrictMath.log(numbers[i]), logs[i], 1e-15 * Math.abs(logs[i]));
    }
  }
}

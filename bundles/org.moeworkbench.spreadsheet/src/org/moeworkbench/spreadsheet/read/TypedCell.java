package org.moeworkbench.spreadsheet.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.spreadsheet.layout.Words;

/** Reads one typed text as the import would read it in a sheet. */
public final class TypedCell {
  private TypedCell() {}

  /**
   * Returns the lower and the upper end of a text such as "30-40 min" or "35 ± 5", in the notation.
   *
   * @throws InputException if it is a range whose ends are in doubt
   */
  public static Optional<List<String>> range(String text) {
    SpreadsheetNumbers numbers = new SpreadsheetNumbers(QuantityText.digitsIn(text).toList());
    return new QuantityText((digits, unit) -> numbers.plain(digits), InputException::new)
        .range(text.strip())
        .map(
            ends ->
                ends.stream()
                    .sorted(Comparator.comparingDouble(end -> end.in(ends.get(0).unit())))
                    .map(end -> new Term.Quantity(end.value(), end.unit()).toString())
                    .toList());
  }

  /** Returns true for a yes, and false for a no. */
  public static Optional<Boolean> answer(String text) {
    return Words.answer(text.strip());
  }
}

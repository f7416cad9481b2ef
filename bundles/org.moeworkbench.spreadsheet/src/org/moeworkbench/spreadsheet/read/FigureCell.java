package org.moeworkbench.spreadsheet.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.ObservationNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.spreadsheet.layout.Words;

/**
 * What a system's cell holds.
 *
 * @param numbers one figure, or the two ends of a range
 */
record FigureCell(SheetCell cell, Form form, List<Quantity> numbers) {
  /** How the figure is given. */
  enum Form {
    GAP,
    NUMBERS,
    NOTATION,
    WORD
  }

  private static final Pattern CALL = Pattern.compile("(?s)(\\p{Alpha}+) ?\\(.*");

  /** Reads a cell. In a row of classes, a name such as 4G is no number. */
  static FigureCell read(SheetCell cell, QuantityReader reader, boolean ofClasses) {
    String text = cell.line();
    if (Words.isGap(text)) {
      return new FigureCell(cell, Form.GAP, List.of());
    }
    reader.requireValue(cell);
    Matcher call = CALL.matcher(text);
    if (text.startsWith("[")
        || call.matches() && ObservationNotation.FORMS.containsKey(Names.fold(call.group(1)))) {
      return new FigureCell(cell, Form.NOTATION, List.of());
    }
    List<Quantity> numbers =
        ofClasses
            ? List.of()
            : reader.range(cell).orElseGet(() -> reader.single(cell).stream().toList());
    return new FigureCell(cell, numbers.isEmpty() ? Form.WORD : Form.NUMBERS, numbers);
  }

  /** Returns the units that are written in it. */
  Stream<String> units() {
    return form == Form.NOTATION
        ? unitsIn(cell.line())
        : numbers.stream().map(Quantity::unit).filter(unit -> !unit.isEmpty());
  }

  /** Returns the units in some notation; none if it cannot be read. */
  static Stream<String> unitsIn(String notation) {
    try {
      return units(Term.parse(notation)).filter(unit -> UnitText.symbol(unit).isPresent());
    } catch (InputException e) {
      return Stream.empty();
    }
  }

  private static Stream<String> units(Term term) {
    if (term instanceof Term.Quantity quantity) {
      return Stream.of(quantity.unit());
    }
    List<Term> parts =
        term instanceof Term.Call call
            ? call.arguments()
            : term instanceof Term.Items items
                ? items.items()
                : term instanceof Term.Named named
                    ? List.of(named.value())
                    : term instanceof Term.Pair pair
                        ? List.of(pair.key())
                        : term instanceof Term.Limit limit ? List.of(limit.value()) : List.of();
    return parts.stream().flatMap(FigureCell::units);
  }
}

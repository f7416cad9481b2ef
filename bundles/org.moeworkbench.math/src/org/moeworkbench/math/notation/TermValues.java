package org.moeworkbench.math.notation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;

/** Reads the numbers, vectors and matrices of a term in the units of their axes. */
public final class TermValues {
  private static final double LARGEST = 1e150;
  private static final int MOST_AXES = 100;

  private final List<Unit> units;
  private final boolean named;

  TermValues(List<String> axes, Function<String, Unit> unitOfAxis) {
    named = !axes.isEmpty();
    units = (named ? axes : List.of("")).stream().map(unitOfAxis).toList();
  }

  /** Reads text such as {@code 0.5 nmi} in the wanted unit, which a bare number has already. */
  public static double quantity(String text, Unit wanted) {
    return number(Term.parse(text), wanted);
  }

  static double number(Term term, Unit wanted) {
    if (!(term instanceof Term.Quantity quantity)) {
      throw new InputException("expected a number, but found " + Names.quote(term.toString()));
    }
    double value =
        quantity.unit().isEmpty()
            ? quantity.value()
            : Units.like(quantity.unit(), wanted).convert(quantity.value(), wanted);
    if (!(Math.abs(value) <= LARGEST) || value != 0 && Math.abs(value) < 1 / LARGEST) {
      throw new InputException(
          term + " is outside the limit of 1e-150 to 1e150; choose another unit");
    }
    return value;
  }

  static String word(Term term) {
    if (term instanceof Term.Word word && !word.text().isBlank()) {
      return word.text();
    }
    throw new InputException("expected a name, but found " + Names.quote(term.toString()));
  }

  static List<Term> items(Term term) {
    if (term instanceof Term.Items items && !items.items().isEmpty()) {
      InputException.require(
          items.items().size() <= MOST_AXES,
          "a vector has more than the limit of " + MOST_AXES + " components");
      return items.items();
    }
    throw new InputException(
        "expected a list such as [1, 2], but found " + Names.quote(term.toString()));
  }

  double scalar(Term term) {
    InputException.require(
        units.size() == 1,
        "one number is given for " + units.size() + " axes; give a vector in [ ]");
    return number(term, units.get(0));
  }

  /** Reads a vector; a lone number is a vector of one. */
  double[] vector(Term term) {
    if (!(term instanceof Term.Items)) {
      return new double[] {scalar(term)};
    }
    List<Term> items = sized(term);
    return IntStream.range(0, items.size())
        .mapToDouble(i -> number(items.get(i), unit(i)))
        .toArray();
  }

  double[][] covariance(Term term) {
    List<Term> rows = sized(term);
    double[][] matrix = new double[rows.size()][rows.size()];
    for (int i = 0; i < matrix.length; i++) {
      List<Term> row = items(rows.get(i));
      InputException.require(
          row.size() == matrix.length, "a covariance must be square, as in cov=[[4, 1], [1, 9]]");
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = number(row.get(j), unit(i).times(unit(j), 1));
      }
    }
    return matrix;
  }

  private List<Term> sized(Term term) {
    List<Term> items = items(term);
    if (named && items.size() != units.size()) {
      throw new InputException(
          units.size()
              + " axes are named, but "
              + Names.quote(term.toString())
              + " has "
              + items.size());
    }
    return items;
  }

  private Unit unit(int axis) {
    return units.get(named ? axis : 0);
  }
}

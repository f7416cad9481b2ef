package org.moeworkbench.spreadsheet.merge;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Entry;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/**
 * Puts a row's figures and functions into the terms of the model's variable, whose unit may be
 * another.
 */
record SheetNotation(Variable variable, Unit sheetUnit, Unit modelUnit) {
  /** The forms in which every number is a value of the variable. */
  private static final Pattern OF_VALUES =
      Pattern.compile(
          "(?i)([-\\d<>≤≥]|(interval|uniform|triangular|normal|fuzzy|samples|ramp|window|gaussian|cauchy)"
              + " ?\\()[^\\[]*");

  private static final Pattern BARE_NUMBER =
      Pattern.compile("(?<![\\p{L}\\d.^-])-?[\\d.]++([eE][-+]?\\d++)?(?= ?([,)]|$))");

  static SheetNotation of(MatrixNode row, Criterion criterion, Variable variable) {
    try {
      Unit model = Variables.unit(variable);
      return new SheetNotation(
          variable,
          criterion.unit().isEmpty() ? model : Units.like(criterion.unit(), model),
          model);
    } catch (InputException e) {
      throw e.at(row.place() + ", beside the model's variable " + variable.getId());
    }
  }

  String function(Entry entry) {
    return checked(entry, text -> Variables.function(text, variable));
  }

  String figure(Entry entry) {
    return checked(entry, text -> Variables.observation(text, variable));
  }

  private String checked(Entry entry, Consumer<String> check) {
    try {
      String text = entry.text();
      if (sheetUnit.to(modelUnit) != 1) {
        InputException.require(
            OF_VALUES.matcher(text).matches(),
            "the sheet's unit is "
                + sheetUnit.symbol()
                + " and the model's "
                + modelUnit.symbol()
                + ", and this cell cannot be converted; use the model's unit");
        text =
            BARE_NUMBER
                .matcher(text)
                .replaceAll("$0 " + Matcher.quoteReplacement(sheetUnit.symbol()));
      }
      check.accept(text);
      return text;
    } catch (InputException e) {
      throw e.at(entry.place());
    }
  }

  /** Returns whether two figures say the same, perhaps in other units or with other spaces. */
  boolean isSame(String one, String other) {
    if (one.replaceAll("\\s", "").equals(other.replaceAll("\\s", ""))) {
      return true;
    }
    return !(one + other).contains("(")
        && Ramp.extent(List.of(one, other), modelUnit)
            .filter(both -> Ramp.isClose(both.getMin(), both.getMax()))
            .isPresent();
  }
}

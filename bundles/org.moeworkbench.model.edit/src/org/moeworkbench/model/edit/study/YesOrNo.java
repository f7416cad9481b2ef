package org.moeworkbench.model.edit.study;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.meta.Variables;

/** A variable whose classes are yes and no, as the import of a spreadsheet writes it. */
public final class YesOrNo {
  private YesOrNo() {}

  /** Returns "yes" or "no". */
  public static String word(boolean answer) {
    return answer ? "yes" : "no";
  }

  /** Returns the notation of a system's answer. */
  public static String value(boolean answer) {
    return "classes(" + word(answer) + ": 1)";
  }

  /** Returns the function that accepts one answer, and not the other. */
  public static String function(boolean wanted) {
    return wanted ? "classes(yes: 1, no: 0)" : "classes(yes: 0, no: 1)";
  }

  /** Returns the answer that a text is in one of those forms. */
  public static Optional<Boolean> read(String text, Function<Boolean, String> form) {
    return Stream.of(true, false).filter(answer -> form.apply(answer).equals(text)).findAny();
  }

  /** Returns whether it has classes, of which a word such as N or pass may be one. */
  public static boolean hasOtherClasses(Variable variable) {
    return Variables.kind(variable) == VariableKind.CLASS
        && (variable.getMeasure() != Measure.NONE
            || StudyEdits.notationOf(variable)
                .flatMap(text -> Stream.of(text.split("\\P{L}+")))
                .anyMatch(word -> !word.matches("|classes|belief|yes|no")));
  }

  /**
   * Makes a change that needs the variable to be a class, which it becomes if it is still unused.
   */
  public static void change(Variable variable, Runnable change) {
    if (Variables.kind(variable) == VariableKind.CLASS) {
      change.run();
      return;
    }
    InputException.require(
        variable.getKind() == VariableKind.SCALAR
            && variable.getMeasure() == Measure.NONE
            && variable.getFormula() == null,
        "this row holds numbers, so type one");
    InputException.require(
        StudyEdits.notationOf(variable).findAny().isEmpty(),
        "this row holds numbers; type one, or for yes and no first empty its ends and values");
    variable.setKind(VariableKind.CLASS);
    try {
      change.run();
    } catch (InputException e) {
      variable.eUnset(MoePackage.Literals.VARIABLE__KIND);
      throw e;
    }
  }
}

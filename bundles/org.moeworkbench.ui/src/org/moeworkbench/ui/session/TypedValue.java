package org.moeworkbench.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.edit.study.YesOrNo;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.spreadsheet.read.TypedCell;

/** Takes a system's value as a spreadsheet would hold it: also as a range, or as yes or no. */
public final class TypedValue {
  private TypedValue() {}

  /** Hands a typed text to a setter, in the notation of a variable. */
  public static void enter(Variable variable, String typed, Consumer<String> setter) {
    Optional<Boolean> answer = TypedCell.answer(typed);
    if (answer.isPresent() && !YesOrNo.hasOtherClasses(variable)) {
      YesOrNo.change(variable, () -> setter.accept(YesOrNo.value(answer.get())));
    } else if (Variables.kind(variable) == VariableKind.CLASS) {
      setter.accept(typed);
    } else {
      setter.accept(
          TypedCell.range(typed)
              .map(ends -> "interval(" + String.join(", ", ends) + ")")
              .orElse(typed));
    }
  }
}

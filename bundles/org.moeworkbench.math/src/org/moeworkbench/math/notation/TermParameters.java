package org.moeworkbench.math.notation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.moeworkbench.math.text.Names;

/**
 * Finds and replaces one named parameter of a function or distribution, such as the sd of a normal.
 */
public final class TermParameters {
  private TermParameters() {}

  /** Returns the parameters that hold a number, by name. Those of abs(F) are F's. */
  public static Map<String, Term.Quantity> of(Term term) {
    Map<String, Term.Quantity> found = new LinkedHashMap<>();
    rewrite(
        term,
        (name, value) -> {
          found.put(name, value);
          return value;
        });
    return found;
  }

  /** Returns the term with a new value for one of those parameters. */
  public static Term with(Term term, String parameter, Term value) {
    return rewrite(term, (name, old) -> name.equals(parameter) ? value : old);
  }

  private static Term rewrite(Term term, BiFunction<String, Term.Quantity, Term> change) {
    if (term instanceof Term.Limit limit && limit.value() instanceof Term.Quantity value) {
      return new Term.Limit(limit.isLeast(), change.apply("limit", value));
    }
    if (!(term instanceof Term.Call call)) {
      return term;
    }
    String key = Names.fold(call.name());
    String form =
        key.equals("fuzzy") && call.arguments().size() == 4
            ? "fuzzy(low, from, to, high)"
            : FunctionNotation.FORMS.getOrDefault(
                key, ObservationNotation.FORMS.getOrDefault(key, "other()"));
    Iterator<Term> positions = ((Term.Call) Term.parse(form)).arguments().iterator();
    List<Term> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      if (argument instanceof Term.Named named && named.value() instanceof Term.Quantity value) {
        arguments.add(new Term.Named(named.name(), change.apply(named.name(), value)));
      } else if (argument instanceof Term.Quantity value
          && positions.hasNext()
          && positions.next() instanceof Term.Word word) {
        arguments.add(change.apply(word.text(), value));
      } else {
        arguments.add(rewrite(argument, change));
      }
    }
    return new Term.Call(call.name(), arguments);
  }
}

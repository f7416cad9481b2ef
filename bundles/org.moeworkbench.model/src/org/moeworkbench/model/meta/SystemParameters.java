package org.moeworkbench.model.meta;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.SystemParameter;

/** Reads a system's parameters. */
public final class SystemParameters {
  private SystemParameters() {}

  /** Returns a parameter's unit as it is written, or refuses a value that is no number. */
  public static Unit unit(SystemParameter parameter) {
    if (Term.parse(parameter.getValue()) instanceof Term.Quantity quantity) {
      return Units.parse(quantity.unit());
    }
    throw new InputException(
        Names.quote(parameter.getValue())
            + " is not a number; for a distribution, use a variable and state it as a fact");
  }

  /** Returns its number, in that unit. */
  public static double number(SystemParameter parameter) {
    return TermValues.quantity(parameter.getValue(), unit(parameter));
  }

  /** Returns a system's numbers by name. */
  public static SortedMap<String, Double> numbers(Candidate system) {
    SortedMap<String, Double> numbers = new TreeMap<>();
    system
        .getParameters()
        .forEach(parameter -> numbers.put(parameter.getName(), number(parameter)));
    return numbers;
  }

  /** Returns the texts of a system's parameters by name, after those of its tracker's settings. */
  public static Map<String, String> asWritten(Candidate system) {
    Map<String, String> texts = new LinkedHashMap<>();
    Stream.of(
            MoePackage.Literals.CANDIDATE__TRACKER,
            MoePackage.Literals.PROGRAM_SETTINGS__COMMAND,
            MoePackage.Literals.CANDIDATE__PLANT_NOISE,
            MoePackage.Literals.CANDIDATE__MAX_MISSES,
            MoePackage.Literals.CANDIDATE__COAST)
        .filter(system::eIsSet)
        .forEach(setting -> texts.put(setting.getName(), FieldValues.text(system, setting)));
    system
        .getParameters()
        .forEach(parameter -> texts.put(parameter.getName(), parameter.getValue()));
    return Collections.unmodifiableMap(texts);
  }

  /** Returns a system's parameter with a name. */
  public static Optional<SystemParameter> named(Candidate system, String name) {
    return system.getParameters().stream()
        .filter(parameter -> name.equals(parameter.getName()))
        .findFirst();
  }
}

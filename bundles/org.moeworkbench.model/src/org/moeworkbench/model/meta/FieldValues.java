package org.moeworkbench.model.meta;

import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Element;

/** Converts between a field's value and its text, the same for files, commands and forms. */
public final class FieldValues {
  private FieldValues() {}

  /** Returns a field's value as text; empty if it has none. */
  public static String text(EObject owner, EStructuralFeature field) {
    Object value = owner.eGet(field);
    if (value instanceof Element element) {
      return Objects.requireNonNullElse(element.getId(), "");
    }
    return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
  }

  /** Reads an attribute's text. Empty text gives the default. */
  public static @Nullable Object parse(EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    String bare = text.strip();
    if (bare.isEmpty()) {
      return attribute.getDefaultValue();
    }
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      return choices
          .getEEnumLiteral(
              choice(bare, choices.getELiterals().stream().map(EEnumLiteral::getName).toList()))
          .getInstance();
    }
    if (type == boolean.class) {
      return Boolean.valueOf(choice(bare, List.of("true", "false")));
    }
    if (type == int.class || type == long.class) {
      return whole(bare, type == int.class);
    }
    if (type == String.class) {
      return attribute.getName().equals("text") ? text : bare;
    }
    return Numbers.parse(bare);
  }

  /** Returns the number in a numeric attribute, in its declared unit; NaN if it has none. */
  public static double number(EObject owner, EAttribute attribute) {
    return number(attribute, owner.eGet(attribute));
  }

  /**
   * Returns a numeric attribute's value as a number, and refuses one outside the declared range.
   */
  public static double number(EAttribute attribute, @Nullable Object value) {
    if (value == null || Metamodel.isKeyword(attribute, value)) {
      return Double.NaN;
    }
    Unit unit = Metamodel.unit(attribute);
    double number =
        value instanceof Number plain
            ? plain.doubleValue()
            : TermValues.quantity(value.toString(), unit);
    bound(attribute, "min", "at least", limit -> number >= limit, value);
    bound(attribute, "above", "above", limit -> number > limit, value);
    bound(attribute, "max", "at most", limit -> number <= limit, value);
    InputException.require(Math.abs(number) <= 1e150, "must be under 1e150");
    return number;
  }

  private static void bound(
      EAttribute attribute, String key, String words, DoublePredicate holds, Object value) {
    String limit = Metamodel.get(attribute, key);
    if (limit != null && !holds.test(Double.parseDouble(limit))) {
      throw new InputException(
          "must be "
              + words
              + " "
              + Metamodel.unit(attribute).after(limit)
              + ", but is "
              + (value instanceof Double number && Double.isFinite(number)
                  ? Numbers.exact(number)
                  : value));
    }
  }

  private static String choice(String text, List<String> choices) {
    return choices.stream()
        .filter(text::equalsIgnoreCase)
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown value " + Names.quote(text) + Names.suggest(text, choices)));
  }

  private static Object whole(String text, boolean small) {
    try {
      return small ? (Object) Integer.valueOf(text) : (Object) Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          Names.quote(text)
              + (text.matches("[+-]?\\d+") ? " is too large" : " is not a whole number"));
    }
  }

  /** Does the same for the attribute with a name. */
  public static double number(EObject owner, String attribute) {
    return number(owner, (EAttribute) owner.eClass().getEStructuralFeature(attribute));
  }
}

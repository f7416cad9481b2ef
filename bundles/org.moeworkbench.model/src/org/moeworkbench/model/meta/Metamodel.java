package org.moeworkbench.model.meta;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.MoePackage;

/** Reads the annotations of the Ecore model. */
public final class Metamodel {
  private Metamodel() {}

  /** Returns an annotation's value, or null. */
  public static @Nullable String get(EModelElement element, String key) {
    return EcoreUtil.getAnnotation(element, "moe", key);
  }

  /** Returns the name of a concrete class's elements in the file. */
  public static String tag(EClass type) {
    return Objects.requireNonNull(get(type, "tag"));
  }

  /** Returns the word for a class in messages. */
  public static String noun(EClass type) {
    return type.isAbstract() || type == MoePackage.Literals.ASSESSMENT
        ? Names.fold(type.getName())
        : tag(type);
  }

  /** Returns the concrete classes that a reference can hold. */
  public static List<EClass> concrete(EReference reference) {
    return MoePackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(type -> !type.isAbstract() && reference.getEReferenceType().isSuperTypeOf(type))
        .toList();
  }

  /** Returns the features of a class that hold one value or reference, in the file's order. */
  public static List<EStructuralFeature> fields(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
        .sorted(
            Comparator.comparing(
                feature -> feature.getEContainingClass() == MoePackage.Literals.RECORDING_SETTINGS))
        .toList();
  }

  /** Returns the unit of an attribute's bare numbers; none unless it holds a quantity. */
  public static Unit unit(EStructuralFeature feature) {
    String symbol = get(feature, "unit");
    return Units.parse(symbol == null ? "" : symbol);
  }

  /** Returns whether an attribute holds a number, with a unit or without. */
  public static boolean isNumeric(EStructuralFeature feature) {
    return get(feature, "unit") != null
        || get(feature, "min") != null
        || get(feature, "above") != null;
  }

  /** Returns the version of the file format that introduced a class or a feature. */
  public static int since(EModelElement element) {
    return Integer.parseInt(Objects.requireNonNullElse(get(element, "since"), "1"));
  }

  /** Returns whether a value is the word that a numeric attribute takes in place of a number. */
  public static boolean isKeyword(EStructuralFeature feature, @Nullable Object value) {
    return value instanceof String text && text.strip().equalsIgnoreCase(get(feature, "keyword"));
  }

  /** Returns the version of the file format that introduced a feature with this value. */
  public static int since(EStructuralFeature feature, @Nullable Object value) {
    String version =
        feature.getEType() instanceof EEnum choices && value instanceof Enumerator choice
            ? get(choices.getEEnumLiteral(choice.getValue()), "since")
            : isKeyword(feature, value)
                ? get(feature, "keywordSince")
                : isNewForm(feature, value) ? get(feature, "newFormsSince") : null;
    return Math.max(since(feature), version == null ? 1 : Integer.parseInt(version));
  }

  /** Returns whether a feature, or one of its values, came after the first format. */
  public static boolean hasGrown(EStructuralFeature feature) {
    return since(feature) > 1
        || get(feature, "keywordSince") != null
        || get(feature, "newFormsSince") != null
        || feature.getEType() instanceof EEnum choices
            && choices.getELiterals().stream().anyMatch(literal -> get(literal, "since") != null);
  }

  /** Returns whether a value is notation that the first format did not have. */
  private static boolean isNewForm(EStructuralFeature feature, @Nullable Object value) {
    String forms = get(feature, "newForms");
    return forms != null && value instanceof String text && text.matches(forms);
  }
}

package org.moeworkbench.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.notation.TermParameters;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.model.meta.SystemParameters;
import org.moeworkbench.model.meta.Variables;

/**
 * One number of a model that can be varied.
 *
 * @param path as {@code --set} takes it
 * @param unit that of a bare number at the path
 * @param present its value in the model; NaN if it has none
 * @param changesSamples whether runs must be simulated or matched again after it changes
 */
public record VariedParameter(
    String path, Unit unit, double present, boolean isWhole, boolean changesSamples) {
  /** Returns the number at a path, or refuses what is none. */
  static VariedParameter at(Assessment assessment, String path) {
    return of(assessment, path, Setting.find(assessment, path));
  }

  /**
   * Returns the numbers that a model has, those of its hierarchy last. The model may have errors.
   */
  public static Stream<VariedParameter> all(Assessment assessment) {
    return ModelQueries.all(assessment, Element.class).stream()
        .filter(element -> element.getId() != null)
        .sorted(Comparator.comparing(Node.class::isInstance))
        .flatMap(
            element ->
                Setting.choices(assessment, element).entrySet().stream()
                    .flatMap(
                        choice ->
                            within(
                                assessment,
                                element.getId() + "." + choice.getKey(),
                                choice.getValue())
                                .stream()));
  }

  private static List<VariedParameter> within(Assessment assessment, String path, Setting whole) {
    try {
      if (whole.text().isEmpty() || whole.field() == MoePackage.Literals.NODE__THRESHOLD) {
        return List.of();
      }
      Set<String> parameters =
          variableOf(whole) == null
              ? Set.of()
              : TermParameters.of(Term.parse(whole.text())).keySet();
      return parameters.isEmpty()
          ? List.of(of(assessment, path, whole))
          : parameters.stream()
              .map(
                  name ->
                      of(
                          assessment,
                          path + "." + name,
                          new Setting(whole.owner(), whole.field(), name)))
              .toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  private static VariedParameter of(Assessment assessment, String path, Setting setting) {
    EObject owner = setting.owner();
    EStructuralFeature field = setting.field();
    String text = setting.text();
    Variable variable = variableOf(setting);
    Class<?> type = field.getEType().getInstanceClass();
    boolean whole =
        type == int.class || type == long.class || field == MoePackage.Literals.USER_GROUP__ORDER;
    boolean gate = field == MoePackage.Literals.RECORDED_SCENARIO__GATE;
    if (variable != null && !(Term.parse(text) instanceof Term.Quantity)) {
      List<String> paths =
          TermParameters.of(Term.parse(text)).keySet().stream()
              .map(name -> path + "." + name)
              .toList();
      throw new InputException(
          Names.quote(text)
              + " is not one number; "
              + (paths.isEmpty()
                  ? "write it in a form with plain parameters, such as gaussian(s) or normal(mean,"
                      + " sd)"
                  : "vary one of " + Names.list(paths)));
    }
    InputException.require(
        variable != null
            || whole
            || gate
            || owner instanceof SystemParameter
            || Metamodel.isNumeric(field),
        Names.quote(path) + " is not a number, so it cannot be varied; try its values one by one");
    Unit unit =
        variable != null && !setting.parameter().equals("sigma")
            ? Variables.unit(variable)
            : gate
                ? Variables.gateUnit(assessment)
                : owner instanceof SystemParameter parameter
                    ? SystemParameters.unit(parameter)
                    : Metamodel.unit(field);
    boolean scoresOnly =
        variable != null
            || owner instanceof Node
            || owner instanceof Member
            || owner instanceof UserGroup
            || field == MoePackage.Literals.SCENARIO__WEIGHT;
    return new VariedParameter(
        path,
        unit,
        !text.isEmpty() && Term.parse(text) instanceof Term.Quantity
            ? TermValues.quantity(text, unit)
            : Double.NaN,
        whole,
        !scoresOnly);
  }

  /** Returns the variable in whose terms the setting's notation is, if it holds notation. */
  private static @Nullable Variable variableOf(Setting setting) {
    if (setting.owner() instanceof Acceptance acceptance) {
      return ((Requirement) acceptance.eContainer()).getVariable();
    }
    if (setting.owner() instanceof Statement statement) {
      return statement.getVariable();
    }
    return setting.field() == MoePackage.Literals.REFERENCE_ERROR__LAW
        ? ((ReferenceError) setting.owner()).getVariable()
        : null;
  }

  /** Returns the assignment of a value. */
  public String assignment(double value) {
    return path + "=" + Numbers.exact(value);
  }

  /** Returns a value with its unit. */
  public String show(double value) {
    return unit.after(Numbers.exact(value));
  }
}

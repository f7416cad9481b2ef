package org.moeworkbench.model.edit;

import java.net.URL;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Step;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Turn;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;

/** What objects, classes and fields are called in editors. */
public final class Labels {
  private static final Map<String, String> KINDS =
      Map.of(
          "Candidate",
          "System",
          "Acceptance",
          "User function",
          "UserGroup",
          "Group",
          "EstimateFile",
          "Estimate",
          "SystemParameter",
          "Parameter");
  private static final Map<String, String> FIELDS =
      Map.of(
          "threshold",
          "Least MOE",
          "bearingSd",
          "Bearing deviation",
          "per",
          "Combine per",
          "view",
          "Leading view",
          "text",
          "Description",
          "law",
          "Distribution",
          "decimal",
          "Decimal mark",
          "crs",
          "Projection",
          "where",
          "Keep rows where");

  private Labels() {}

  /** Returns a class's name, such as "Stated scenario". */
  public static String kind(EClass type) {
    return KINDS.getOrDefault(type.getName(), words(type.getName()));
  }

  /** Returns a field's name, such as "Plant noise". */
  public static String field(EStructuralFeature field) {
    return field(field.getName());
  }

  /** Does the same for the field of any class that has a name. */
  static String field(String name) {
    return FIELDS.getOrDefault(name, words(name));
  }

  /** Returns what a field means, from the metamodel. */
  public static String help(EStructuralFeature field) {
    return Objects.toString(Metamodel.get(field, "help"), "");
  }

  private static String words(String name) {
    return Names.capitalised(Names.fold(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")));
  }

  /** Returns an object's label, on one line. */
  public static String text(@Nullable EObject object) {
    return Names.printable(Names.cut(fullText(object), 200));
  }

  private static String fullText(@Nullable EObject object) {
    if (object instanceof Element element) {
      return ModelQueries.label(element);
    }
    if (object instanceof Assessment assessment) {
      return Objects.toString(assessment.getName(), "Assessment");
    }
    if (object instanceof Acceptance acceptance) {
      return text(acceptance.getUser()) + ": " + shown(acceptance.getFunction());
    }
    if (object instanceof Member member) {
      return text(member.getUser())
          + (member.getWeight() == 1 ? "" : " ×" + Numbers.exact(member.getWeight()));
    }
    if (object instanceof Statement statement) {
      return (object instanceof Figure figure ? text(figure.getSystem()) + ", " : "")
          + (statement.getVariable() == null ? "" : text(statement.getVariable()) + " = ")
          + shown(statement.getValue());
    }
    if (object instanceof EstimateFile estimate) {
      return text(estimate.getSystem()) + ": " + shown(estimate.getFile());
    }
    if (object instanceof ReferenceError error) {
      return "Reference error of " + text(error.getVariable()) + ": " + shown(error.getLaw());
    }
    if (object instanceof SystemParameter parameter) {
      return shown(parameter.getName()) + " = " + shown(parameter.getValue());
    }
    if (object instanceof Column column) {
      return shown(column.getRole()) + " from " + shown(column.getName());
    }
    return object instanceof Step step
        ? (step instanceof Turn turn
                ? "Turn by " + shown(turn.getAngle()).replaceFirst("\\d$", "$0°") + " in "
                : "Straight for ")
            + shown(step.getDuration())
        : "?";
  }

  private static String shown(@Nullable String value) {
    return Objects.toString(value, "?");
  }

  /**
   * Returns the place of a class's 16-pixel icon. One twice as large stands beside it as
   * NAME@2x.png.
   */
  public static URL icon(EClass type) {
    return Objects.requireNonNull(Labels.class.getResource("/icons/" + type.getName() + ".png"));
  }
}

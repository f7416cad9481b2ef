package org.moeworkbench.model.meta;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassBelief;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.NumericBelief;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.ObservationNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;

/** What a variable's measure implies, and the meaning of notation in a variable's terms. */
public final class Variables {
  private Variables() {}

  /** Returns the kind of its values. */
  public static VariableKind kind(Variable variable) {
    return switch (variable.getMeasure()) {
      case NONE, COLUMN -> variable.getKind();
      case POSITION, POSITION3D -> VariableKind.VECTOR;
      case HEADING -> VariableKind.ANGLE;
      case IDENTITY -> VariableKind.CLASS;
      default -> VariableKind.SCALAR;
    };
  }

  /** Returns the unit of its bare numbers: its own, or that of its measure or kind. */
  public static Unit unit(Variable variable) {
    String symbol = variable.getUnit();
    return symbol == null ? naturalUnit(variable) : Units.parse(symbol);
  }

  /** Returns the unit that its measure or kind has unless another is named. */
  public static Unit naturalUnit(Variable variable) {
    return switch (variable.getMeasure()) {
      case POSITION, POSITION3D -> Unit.METRE;
      case SPEED -> Unit.SPEED;
      case TIME_TO_FIRST_TRACK -> Unit.SECOND;
      default -> kind(variable) == VariableKind.ANGLE ? Unit.DEGREE : Unit.NONE;
    };
  }

  /** Returns whether it is measured for each sample, not for a run or not at all. */
  public static boolean isPerSample(Variable variable) {
    return switch (variable.getMeasure()) {
      case POSITION, POSITION3D, SPEED, HEADING, IDENTITY, COLUMN, IOU -> true;
      default -> false;
    };
  }

  /** Returns whether it is a measured error that can have either sign. */
  public static boolean isSignedError(Variable variable) {
    return isSignedError(variable.getMeasure());
  }

  /** Returns the same of a measure. */
  public static boolean isSignedError(Measure measure) {
    return measure == Measure.SPEED || measure == Measure.HEADING || measure == Measure.COLUMN;
  }

  /** Returns the unit of a bare gate: that of the first position variable, or the metre. */
  public static Unit gateUnit(Assessment assessment) {
    return assessment.getVariables().stream()
        .filter(
            variable ->
                variable.getMeasure() == Measure.POSITION
                    || variable.getMeasure() == Measure.POSITION3D)
        .map(Variables::unit)
        .findFirst()
        .orElse(Unit.METRE);
  }

  /** Reads a user function, and refuses one that does not suit the variable's kind. */
  public static UserFunction function(String text, Variable variable) {
    UserFunction function = FunctionNotation.read(text, unit(variable));
    requireKind(
        variable,
        function instanceof ClassFunction,
        function instanceof VectorFunction region && region.dimension() > 1);
    return function;
  }

  /**
   * Returns why a function cannot be meant for a measured share: it was written for percentages.
   */
  public static Optional<String> misfit(UserFunction function, Variable variable) {
    return (variable.getMeasure() == Measure.DETECTION_PROBABILITY
                || variable.getMeasure() == Measure.IOU)
            && function instanceof ScalarFunction.Table ramp
            && DoubleStream.of(ramp.xs()).anyMatch(end -> end > 1.5 / unit(variable).factor())
        ? Optional.of(
            "a share lies between 0 and 1, but this function changes far above that; write 0.95 or"
                + " 95% for 95 per cent")
        : Optional.empty();
  }

  /** Reads an observation, and refuses one that does not suit the variable's kind. */
  public static Observation observation(String text, Variable variable) {
    Observation observation = ObservationNotation.read(text, unit(variable));
    Observation believed =
        observation instanceof UnknownValue unknown ? unknown.believed() : observation;
    InputException.require(
        !(observation instanceof NumericBelief && kind(variable) == VariableKind.CLASS),
        Names.quote(ModelQueries.label(variable))
            + " is a class, and this bounds a number; write belief(E: 0.7, [E, N]: 0.3), with"
            + " double quotes round a class whose name starts with a digit");
    requireKind(
        variable,
        believed instanceof ClassDistribution || believed instanceof ClassBelief,
        believed instanceof NumericObservation observed && observed.distribution().dimension() > 1);
    return observation;
  }

  /** Reads a distribution whose axes are variables, each in its own unit. */
  public static NumericObservation jointDistribution(String text, Map<String, Variable> variables) {
    String advice =
        "name its variable, or give a distribution whose axes are variables, as in axes=[range,"
            + " depth]";
    Observation observation =
        ObservationNotation.readByAxis(
            text,
            axis -> {
              InputException.require(!axis.isEmpty(), advice);
              Variable variable = variables.get(axis);
              if (variable == null) {
                throw new InputException(
                    "the axis "
                        + Names.quote(axis)
                        + " is not a variable"
                        + Names.suggest(axis, variables.keySet()));
              }
              requireKind(variable, false, false);
              return unit(variable);
            });
    if (observation instanceof NumericObservation observed) {
      return observed;
    }
    InputException.require(
        !(observation instanceof EpistemicObservation),
        "interval, belief, fuzzy and unknown are not defined for a joint distribution; state each"
            + " variable by itself, and name it");
    throw new InputException(advice);
  }

  /** Returns the variables by id. */
  public static Map<String, Variable> byId(Assessment assessment) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    assessment.getVariables().stream()
        .filter(variable -> variable.getId() != null)
        .forEach(variable -> variables.put(variable.getId(), variable));
    return variables;
  }

  /**
   * Returns the names in {@code columns(a, b)}, or nothing if the reference error is a
   * distribution.
   */
  public static Optional<List<String>> errorColumns(String law) {
    if (Term.parse(law) instanceof Term.Call call && call.name().equalsIgnoreCase("columns")) {
      return Optional.of(
          call.arguments().stream()
              .map(name -> name instanceof Term.Word word ? word.text() : name.toString())
              .toList());
    }
    return Optional.empty();
  }

  private static void requireKind(Variable variable, boolean classes, boolean vector) {
    VariableKind kind = kind(variable);
    if (classes != (kind == VariableKind.CLASS) || vector && kind != VariableKind.VECTOR) {
      String wanted = classes ? "class" : vector ? "vector" : "scalar";
      String cause =
          "this is for a "
              + wanted
              + ", but "
              + Names.quote(ModelQueries.label(variable))
              + " is of the kind "
              + kind;
      throw InputException.of(
          variable.getMeasure() == Measure.NONE
              ? Message.of(cause)
                  .fixedBy("change this, or on the variable", Fix.set("kind", wanted))
              : Message.of(
                  cause
                      + (kind == VariableKind.CLASS
                          ? "; use classes(..), byTruth(..) or correct()"
                          : "; use a form for a " + kind)));
    }
  }

  /** Returns whether a user judges a position along the truth's course and across it. */
  public static boolean isAlongTrack(Variable variable) {
    return (variable.getMeasure() == Measure.POSITION
            || variable.getMeasure() == Measure.POSITION3D)
        && variable.eContainer() instanceof Assessment assessment
        && ModelQueries.all(assessment, Acceptance.class).stream()
            .anyMatch(
                acceptance ->
                    acceptance.eContainer() instanceof Requirement requirement
                        && requirement.getVariable() == variable
                        && String.valueOf(acceptance.getFunction())
                            .matches("(?s).*axes\\s*=\\s*\\[[^\\]]*\\b(along|cross)\\b.*"));
  }
}

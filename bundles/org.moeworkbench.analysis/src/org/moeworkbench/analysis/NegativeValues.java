package org.moeworkbench.analysis;

import java.util.Objects;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.distribution.FuzzyNumber;
import org.moeworkbench.math.distribution.NumericBelief;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.ProbableValue;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.model.VariableKind;

/** Judges whether a quantity can be negative, which no model says outright. */
final class NegativeValues {

  /** A normal distribution of a mass or a price has a tail below 0 that means nothing. */
  private static final double MOST_IN_A_TAIL = 0.01;

  private NegativeValues() {}

  /** Returns whether anything shows that what a user's function judges can be negative. */
  static boolean arePossible(Findings findings, AssessedNode requirement, int user) {
    AssessedVariable variable = Objects.requireNonNull(requirement.variable());
    if (variable.kind() == VariableKind.VECTOR
        || requirement.functions().get(user).function() instanceof ScalarFunction.Magnitude) {
      return false;
    }
    return variable.kind() == VariableKind.ANGLE
        || variable.unit().symbol().startsWith("dB")
        || findings.model().rootsOf(variable).stream().anyMatch(AssessedVariable::isSignedError)
        || findings.byScenario().stream()
            .flatMap(scenario -> scenario.stated().stream())
            .flatMap(own -> Stream.ofNullable(own.get(variable.index())))
            .anyMatch(stated -> isOftenNegative(stated.observation()));
  }

  private static boolean isOftenNegative(Observation observation) {
    if (observation instanceof ProbableValue unknown) {
      return isOftenNegative(unknown.believed());
    }
    return observation instanceof NumericBelief belief && belief.least() < 0
        || observation instanceof FuzzyNumber number && number.least() < 0
        || observation instanceof NumericObservation observed
            && Overlap.of(
                    new Surface.OnLine(
                        new ScalarFunction.Window(-Double.MAX_VALUE, -Double.MIN_VALUE)),
                    observed.distribution())
                > MOST_IN_A_TAIL;
  }
}

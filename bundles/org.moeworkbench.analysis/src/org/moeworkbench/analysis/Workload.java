package org.moeworkbench.analysis;

import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.model.Rule;

/**
 * Roughly what one evaluation of a model costs, in steps of which a core does some twenty million a
 * second. It comes from the model's size and not from a clock, so that what is done by default is
 * the same on every machine.
 *
 * @param combining the steps to combine every system's stated scores and runs in one view
 * @param sampling those to combine the samples' scores
 * @param integrating those to work out every stated integral in one view
 */
public record Workload(double combining, double sampling, double integrating) {
  private static final int STEPS_IN_A_NODE = 6;
  private static final int STEPS_IN_A_POINT = 30;
  private static final int STEPS_IN_A_LINE = 1000;
  private static final int FACTOR_FOR_AN_AXIS = 100;
  private static final int MOST_AXES = 3;

  /** Measures a model by what it gave. */
  public static Workload of(Findings findings) {
    AssessedModel model = findings.model();
    double combining = 0;
    double sampling = 0;
    double integrating = 0;
    for (ScenarioFindings found : findings.byScenario()) {
      combining +=
          (double) STEPS_IN_A_NODE
              * model.nodes().size()
              * model.systems().size()
              * Math.max(1, found.outcome().runs());
      double samples =
          found.tracks().stream()
              .flatMap(tracks -> tracks.counts().stream())
              .mapToDouble(counts -> counts.scored() + counts.missed())
              .sum();
      for (AssessedNode node : model.nodes()) {
        AssessedVariable variable = node.variable();
        if (variable != null) {
          sampling += variable.isPerSample() ? samples / 2 : 0;
          integrating +=
              model.systems().stream()
                  .flatMap(system -> found.stated(system, variable).stream())
                  .mapToDouble(stated -> steps(stated.observation()))
                  .sum();
        }
      }
    }
    return new Workload(combining, sampling, integrating);
  }

  private static double steps(Observation observation) {
    if (observation instanceof NumericObservation observed) {
      return observed.distribution() instanceof DiscreteDistribution points
          ? STEPS_IN_A_POINT + points.chances().length
          : STEPS_IN_A_LINE
              * Math.pow(
                  FACTOR_FOR_AN_AXIS, Math.min(MOST_AXES, observed.distribution().dimension()) - 1);
    }
    return observation instanceof ClassDistribution ? STEPS_IN_A_POINT : 10 * STEPS_IN_A_LINE;
  }

  /**
   * Returns the steps to evaluate under other weights. Integrals must be redone for a joint goal,
   * and for users at an order between 1 and all.
   */
  public double reweighting(AssessedModel model, AssessedView view) {
    boolean reintegrates =
        view.order() > 1 && !view.needsAllUsers()
            || model.nodes().stream().anyMatch(node -> node.rule() == Rule.JOINT);
    return combining + sampling + (reintegrates ? integrating : 0);
  }
}

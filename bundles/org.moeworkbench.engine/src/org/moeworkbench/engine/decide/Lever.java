package org.moeworkbench.engine.decide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ViewPlan;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.notation.Parameters;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.notation.Values;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;

/**
 * A weight or a function's width, which a sensitivity analysis multiplies by factors.
 *
 * @param path as {@code --set} takes it
 * @param value what it is at a factor. For a function with no one parameter for its width, that is
 *     the factor itself, in the unit {@link #TIMES}.
 * @param text what is assigned to the path for a value
 */
public record Lever(
    String path,
    boolean isWeight,
    Unit unit,
    DoubleUnaryOperator value,
    DoubleFunction<String> text) {
  /** The unit of a value that is a multiple of a function's present width. */
  public static final Unit TIMES = Unit.NONE.named("× its width");

  /** Returns its value in the model. */
  public double present() {
    return value.applyAsDouble(1);
  }

  /** Returns the assignment of a value. */
  public String assignment(double to) {
    return path + "=" + text.apply(to);
  }

  /** Returns those that bear on a focus: the weights, from the top down, and then the widths. */
  static List<Lever> all(Study study, Focus focus) {
    Findings present = study.present();
    Plan plan = present.plan();
    ViewPlan view = plan.views().get(focus.view());
    List<Lever> levers = new ArrayList<>();
    if (focus.scenario() == null && plan.scenarios().size() > 1) {
      plan.scenarios()
          .forEach(
              scenario -> levers.add(weight(scenario.name().id() + ".weight", scenario.weight())));
    }
    for (int i = 0; view.order() < view.users().length && i < view.users().length; i++) {
      levers.add(
          weight(view.name().id() + "." + present.views().get(view.users()[i]), view.weights()[i]));
    }
    List<NodePlan> subtree =
        focus.subtree(present).stream().sorted(Comparator.comparingInt(NodePlan::depth)).toList();
    for (NodePlan goal : subtree) {
      List<NodePlan> children =
          goal.children().stream()
              .filter(child -> present.counts(focus.view(), child))
              .map(plan.nodes()::get)
              .toList();
      if (children.size() > 1) {
        children.forEach(
            child -> levers.add(weight(child.name().id() + ".weight", child.weight())));
      }
    }
    for (NodePlan node : subtree) {
      for (int user : view.users()) {
        NodePlan.Demand demand = node.functions().get(user);
        if (demand != null && !(demand.function() instanceof ClassFunction)) {
          levers.add(
              width(
                  node.name().id() + "." + present.views().get(user),
                  demand,
                  Objects.requireNonNull(node.variable()).unit()));
        }
      }
    }
    return levers;
  }

  /** No factor moves a weight of 0, so it rises by what the factor has above 1. */
  private static Lever weight(String path, double weight) {
    return new Lever(
        path,
        true,
        Unit.NONE,
        factor -> weight > 0 ? weight * factor : Math.max(0, factor - 1),
        Numbers::exact);
  }

  private static Lever width(String path, NodePlan.Demand demand, Unit unit) {
    Map<String, Term.Quantity> parameters = Parameters.of(Term.parse(demand.text()));
    ToDoubleFunction<String> number =
        name -> Values.quantity(parameters.get(name).toString(), unit);
    for (String name : List.of("s", "a", "worst")) {
      if (parameters.containsKey(name)) {
        double from = parameters.containsKey("best") ? number.applyAsDouble("best") : 0;
        double to = number.applyAsDouble(name);
        return new Lever(
            path + "." + name,
            false,
            unit,
            factor -> factor == 1 ? to : from + (to - from) * factor,
            Numbers::exact);
      }
    }
    return new Lever(
        path, false, TIMES, factor -> factor, factor -> Stretch.ofWidth(demand.function(), factor));
  }
}

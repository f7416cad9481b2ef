package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.variant.NodeVariant;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.notation.TermParameters;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.meta.FieldValues;

/**
 * A weight or a function's width, which a sensitivity analysis multiplies by factors.
 *
 * @param path as {@code --set} takes it
 * @param index of its scenario, its member in the view, or its node
 * @param user whose function it is the width of
 * @param value what it is at a factor. For a function with no one parameter for its width, that is
 *     the factor itself, in the unit {@link #TIMES}.
 * @param function for a width, the notation of the whole function at a value
 */
public record SensitivityFactor(
    String path,
    Kind kind,
    int index,
    int user,
    Unit unit,
    DoubleUnaryOperator value,
    DoubleFunction<String> function) {
  /** The unit of a value that is a multiple of a function's present width. */
  public static final Unit TIMES = Unit.NONE.named("× its width");

  /** What it is the weight of, or that it is a width. */
  public enum Kind {
    SCENARIO,
    MEMBER,
    NODE,
    WIDTH
  }

  /** Returns whether it is a weight. */
  public boolean isWeight() {
    return kind != Kind.WIDTH;
  }

  /** Returns whether it is a weight that may be 0, which the last weight of a goal may not. */
  boolean mayBeZero(AssessedModel model) {
    return isWeight()
        && (kind != Kind.NODE
            || model.nodes().get(model.nodes().get(index).parent()).children().stream()
                .anyMatch(child -> child != index && model.nodes().get(child).weight() > 0));
  }

  /**
   * Returns whether its effect can be followed up one path of the hierarchy, at next to no cost.
   */
  boolean movesOnePath(Findings present) {
    return (kind == Kind.NODE || kind == Kind.WIDTH)
        && NodeVariant.suits(present, present.model().nodes().get(index));
  }

  /** Returns its name for people, such as "Price › weight". */
  public String label(AssessedModel model, AssessedView view) {
    return switch (kind) {
      case SCENARIO -> model.scenarios().get(index).label() + " › weight";
      case MEMBER -> view.label() + " › " + model.user(view.members().get(index)).label();
      case NODE -> model.nodes().get(index).label() + " › weight";
      case WIDTH ->
          model.nodes().get(index).label()
              + " › "
              + model.views().get(user).label()
              + (path.endsWith(".worst") && unit != TIMES ? " › useless at" : " › width");
    };
  }

  /** Returns the least value that makes sense: 0 for a ramp's end, unless it may be negative. */
  double least(Findings findings) {
    return kind == Kind.WIDTH
            && present() >= 0
            && value.applyAsDouble(FactorEffect.WIDEST) < 0
            && !NegativeValues.arePossible(findings, findings.model().nodes().get(index), user)
        ? 0
        : Double.NEGATIVE_INFINITY;
  }

  /** Returns its value in the model. */
  public double present() {
    return value.applyAsDouble(1);
  }

  /** Returns the assignment of a value. */
  public String assignment(double to) {
    return path + "=" + (unit == TIMES ? function.apply(to) : Numbers.exact(to));
  }

  /** Returns a model in which it has a value, or refuses one that it cannot have. */
  AssessedModel in(AssessedModel model, AssessedView view, double to) {
    List<AssessedScenario> scenarios = new ArrayList<>(model.scenarios());
    List<AssessedView> views = new ArrayList<>(model.views());
    List<AssessedNode> nodes = new ArrayList<>(model.nodes());
    switch (kind) {
      case SCENARIO ->
          scenarios.set(index, new AssessedScenario(index, scenarios.get(index).name(), to));
      case MEMBER -> {
        FieldValues.number(MoePackage.Literals.MEMBER__WEIGHT, to);
        List<AssessedView.Member> members = new ArrayList<>(view.members());
        members.set(index, new AssessedView.Member(members.get(index).user(), to));
        views.set(
            view.index(), new AssessedView(view.index(), view.name(), true, members, view.order()));
      }
      case NODE, WIDTH -> nodes.set(index, in(nodes.get(index), to));
    }
    return model.with(views, nodes, scenarios);
  }

  /** Returns its node with a value. */
  AssessedNode in(AssessedNode node, double to) {
    if (isWeight()) {
      return node.with(index, to, node.functions());
    }
    String text = function.apply(to);
    SortedMap<Integer, AssessedNode.Demand> functions = new TreeMap<>(node.functions());
    functions.put(
        user,
        new AssessedNode.Demand(
            FunctionNotation.read(text, Objects.requireNonNull(node.variable()).unit()), text));
    return node.with(index, node.weight(), functions);
  }

  /** Returns those that bear on a focus, from the top of the hierarchy down. */
  static List<SensitivityFactor> all(Findings present, QuestionFocus focus) {
    AssessedModel model = present.model();
    AssessedView view = focus.view();
    List<String> views = present.views();
    List<SensitivityFactor> factors = new ArrayList<>();
    for (int i = 0;
        focus.scenario() == null && model.scenarios().size() > 1 && i < model.scenarios().size();
        i++) {
      factors.add(
          weight(
              model.scenarios().get(i).id() + ".weight",
              Kind.SCENARIO,
              i,
              model.scenarios().get(i).weight()));
    }
    for (int i = 0; !view.needsAllUsers() && i < view.members().size(); i++) {
      factors.add(
          weight(
              view.id() + "." + views.get(view.members().get(i).user()),
              Kind.MEMBER,
              i,
              view.members().get(i).weight()));
    }
    for (AssessedNode node :
        focus.subtree(present).stream()
            .sorted(Comparator.comparingInt(AssessedNode::depth))
            .toList()) {
      List<AssessedNode> children =
          model.children(node).stream().filter(child -> present.counts(view, child)).toList();
      if (children.size() > 1) {
        children.forEach(
            child ->
                factors.add(
                    weight(child.id() + ".weight", Kind.NODE, child.index(), child.weight())));
      }
      for (AssessedView.Member member : view.members()) {
        int user = member.user();
        AssessedNode.Demand demand = node.functions().get(user);
        if (demand != null && !(demand.function() instanceof ClassFunction)) {
          factors.add(width(node.id() + "." + views.get(user), node, user));
        }
      }
    }
    return factors;
  }

  /** No factor moves a weight of 0, so it rises by what the factor has above 1. */
  private static SensitivityFactor weight(String path, Kind kind, int index, double weight) {
    return new SensitivityFactor(
        path,
        kind,
        index,
        -1,
        Unit.NONE,
        factor -> weight > 0 ? weight * factor : Math.max(0, factor - 1),
        value -> "");
  }

  private static SensitivityFactor width(String path, AssessedNode node, int user) {
    AssessedNode.Demand demand = node.functions().get(user);
    Unit unit = Objects.requireNonNull(node.variable()).unit();
    Term term = Term.parse(demand.text());
    Map<String, Term.Quantity> parameters = TermParameters.of(term);
    ToDoubleFunction<String> number =
        name -> TermValues.quantity(parameters.get(name).toString(), unit);
    for (String name : List.of("s", "a", "worst")) {
      if (parameters.containsKey(name)) {
        double from = parameters.containsKey("best") ? number.applyAsDouble("best") : 0;
        double to = number.applyAsDouble(name);
        return new SensitivityFactor(
            path + "." + name,
            Kind.WIDTH,
            node.index(),
            user,
            unit,
            factor -> factor == 1 ? to : from + (to - from) * factor,
            value -> TermParameters.with(term, name, new Term.Quantity(value, "")).toString());
      }
    }
    return new SensitivityFactor(
        path,
        Kind.WIDTH,
        node.index(),
        user,
        TIMES,
        factor -> factor,
        factor -> FunctionWidening.ofWidth(demand.function(), factor));
  }
}

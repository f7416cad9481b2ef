package org.moeworkbench.analysis.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;

/**
 * The weights that bear on a question, in families of siblings. A weighting is an array with a
 * number for each.
 */
public final class Weights {
  /** What a weight belongs to. */
  public enum Owner {
    SCENARIO,
    MEMBER,
    NODE
  }

  /**
   * One weight.
   *
   * @param path as {@code --set} takes it
   * @param index of its scenario, its member in the view, or its node
   * @param family the name of what its siblings share
   * @param familyTotal the sum of its own and its siblings' values
   */
  public record Weight(
      String path,
      String label,
      String family,
      Owner owner,
      int index,
      double value,
      double familyTotal) {}

  private final AssessedModel model;
  private final AssessedView view;
  private final List<Weight> all = new ArrayList<>();
  private final List<Integer> familyEnds = new ArrayList<>();

  /** A weight of 0 says that something does not count, so it is left at 0. */
  Weights(Findings findings, QuestionFocus focus) {
    model = findings.model();
    view = focus.view();
    if (focus.scenario() == null) {
      addFamily(
          model.scenarios().stream()
              .map(
                  each ->
                      new Weight(
                          each.id() + ".weight",
                          each.label(),
                          "scenarios",
                          Owner.SCENARIO,
                          each.index(),
                          each.weight(),
                          0)));
    }
    if (view.members().stream().anyMatch(member -> model.weightMatters(view, member))) {
      addFamily(
          IntStream.range(0, view.members().size())
              .mapToObj(
                  index -> {
                    AssessedView.Member member = view.members().get(index);
                    return new Weight(
                        view.id() + "." + model.user(member).id(),
                        model.user(member).label(),
                        view.label(),
                        Owner.MEMBER,
                        index,
                        member.weight(),
                        0);
                  }));
    }
    for (AssessedNode goal : focus.subtree(findings)) {
      addFamily(
          model.children(goal).stream()
              .filter(child -> findings.counts(view, child))
              .map(
                  child ->
                      new Weight(
                          child.id() + ".weight",
                          child.label(),
                          goal.label(),
                          Owner.NODE,
                          child.index(),
                          child.weight(),
                          0)));
    }
  }

  private void addFamily(Stream<Weight> members) {
    List<Weight> family = members.filter(weight -> weight.value > 0).toList();
    double total = family.stream().mapToDouble(Weight::value).sum();
    if (family.size() > 1) {
      family.forEach(
          own ->
              all.add(
                  new Weight(
                      own.path, own.label, own.family, own.owner, own.index, own.value, total)));
      familyEnds.add(all.size());
    }
  }

  List<Weight> all() {
    return all;
  }

  /** Returns the model's own weighting. */
  double[] present() {
    return all.stream().mapToDouble(Weight::value).toArray();
  }

  /** Draws a weighting, in which each family keeps its sum. */
  double[] draw(WeightDoubt doubt, DoubleSupplier uniform) {
    double[] values = new double[all.size()];
    int start = 0;
    for (int end : familyEnds) {
      double total = 0;
      for (int i = start; i < end; i++) {
        values[i] = doubt.draw(all.get(i).value, uniform.getAsDouble());
        total += values[i];
      }
      for (int i = start; i < end; i++) {
        values[i] = doubt.isNone() ? all.get(i).value : values[i] * all.get(i).familyTotal / total;
      }
      start = end;
    }
    return values;
  }

  /** Returns the model with a weighting. */
  AssessedModel model(double[] values) {
    List<AssessedScenario> scenarios = new ArrayList<>(model.scenarios());
    List<AssessedView.Member> members = new ArrayList<>(view.members());
    List<AssessedNode> nodes = new ArrayList<>(model.nodes());
    for (int i = 0; i < values.length; i++) {
      int index = all.get(i).index;
      switch (all.get(i).owner) {
        case SCENARIO ->
            scenarios.set(
                index, new AssessedScenario(index, scenarios.get(index).name(), values[i]));
        case MEMBER ->
            members.set(index, new AssessedView.Member(members.get(index).user(), values[i]));
        case NODE ->
            nodes.set(index, nodes.get(index).with(index, values[i], nodes.get(index).functions()));
      }
    }
    List<AssessedView> views = new ArrayList<>(model.views());
    views.set(
        view.index(),
        new AssessedView(view.index(), view.name(), view.isGroup(), members, view.order()));
    return model.with(views, nodes, scenarios);
  }
}

package org.moeworkbench.engine.variant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedRescorer;
import org.moeworkbench.model.Rule;

/**
 * The MOEs of a model of stated evidence in which one node has another weight or other functions.
 * Only the goals above it move, so an answer costs the depth of the tree and not its size. It takes
 * no drawn figures.
 */
public final class NodeVariant implements ChangedMoes {
  private final Base base;
  private final AssessedNode changed;

  /** What all such variants of one model share. */
  static final class Base {
    private record Place(int scenario, int system, int view, boolean atLowerBounds) {}

    private final Findings present;
    private final ScoringContext context;
    private final double[] shares;
    private final Map<Place, SiblingSums> sums = new ConcurrentHashMap<>();

    Base(Findings present, ScoringContext context, double[] shares) {
      this.present = present;
      this.context = context;
      this.shares = shares;
    }

    private double moe(Place place, AssessedNode node) {
      Outcome outcome = present.byScenario().get(place.scenario).outcome();
      AssessedSystem system = present.model().systems().get(place.system);
      AssessedView view = present.model().views().get(place.view);
      return place.atLowerBounds
          ? outcome.bounds(system, view, node).low()
          : outcome.mean(system, view, node);
    }

    private SiblingSums sums(Place place) {
      return sums.computeIfAbsent(
          place,
          key ->
              new SiblingSums(
                  present.model(),
                  context.hierarchies().get(place.view),
                  node -> moe(place, node)));
    }
  }

  NodeVariant(Base base, AssessedNode changed) {
    this.base = base;
    this.changed = changed;
  }

  /**
   * Returns whether a node's change can be followed in this way: not through samples, nor through a
   * joint goal.
   */
  public static boolean suits(Findings present, AssessedNode node) {
    List<AssessedNode> nodes = present.model().nodes();
    for (int above = node.parent(); above >= 0; above = nodes.get(above).parent()) {
      if (nodes.get(above).rule() == Rule.JOINT) {
        return false;
      }
    }
    return !present.isSampled();
  }

  /** Returns the changed node and the goals above it, which are all that can have moved. */
  public List<AssessedNode> path() {
    List<AssessedNode> path = new ArrayList<>();
    for (int at = changed.index(); at >= 0; at = node(at).parent()) {
      path.add(node(at));
    }
    return path;
  }

  private AssessedNode node(int index) {
    return index == changed.index() ? changed : base.present.model().nodes().get(index);
  }

  @Override
  public double[] scenarioShares() {
    return base.shares;
  }

  @Override
  public boolean counts(AssessedView view, AssessedNode node) {
    ViewHierarchy hierarchy = base.context.hierarchies().get(view.index());
    if (!base.present.model().isWithin(changed, node)) {
      return hierarchy.counts(node.index());
    }
    boolean counts = hierarchy.counts(changed.index());
    for (int at = changed.index(); at != node.index(); at = node(at).parent()) {
      counts = goalCounts(hierarchy, node(at), counts);
    }
    return counts;
  }

  private static boolean goalCounts(
      ViewHierarchy hierarchy, AssessedNode child, boolean childCounts) {
    int[] counting = hierarchy.combination(child.parent()).children();
    return childCounts && child.weight() > 0
        || counting.length > 1
        || counting.length == 1 && counting[0] != child.index();
  }

  @Override
  public double moe(
      double[] shares,
      AssessedSystem system,
      AssessedView view,
      AssessedNode node,
      Variant.Figures figures) {
    double sum = 0;
    for (int scenario = 0; scenario < shares.length; scenario++) {
      Base.Place place =
          new Base.Place(scenario, system.index(), view.index(), figures.atLowerBounds());
      sum += shares[scenario] == 0 ? 0 : shares[scenario] * moeAt(place, node);
    }
    return Math.min(1, sum);
  }

  private double moeAt(Base.Place place, AssessedNode top) {
    if (!base.present.model().isWithin(changed, top)) {
      return base.moe(place, top);
    }
    ViewHierarchy hierarchy = base.context.hierarchies().get(place.view);
    SiblingSums sums = base.sums(place);
    boolean counts = hierarchy.counts(changed.index());
    double moe = ownMoe(place);
    for (int at = changed.index(); at != top.index(); at = node(at).parent()) {
      AssessedNode child = node(at);
      moe = sums.goalWith(node(child.parent()).rule(), at, counts ? child.weight() : 0, moe);
      counts = goalCounts(hierarchy, child, counts);
    }
    return moe;
  }

  private double ownMoe(Base.Place place) {
    AssessedNode before = base.present.model().nodes().get(changed.index());
    double moe = base.moe(place, before);
    if (changed.functions() == before.functions()
        || Double.isNaN(moe)
        || base.present.model().views().get(place.view).members().stream()
            .allMatch(
                member ->
                    changed.functions().get(member.user())
                        == before.functions().get(member.user()))) {
      return moe;
    }
    return new StatedRescorer(
            base.context,
            base.context.plan().scenarios().get(place.scenario),
            place.system,
            place.view)
        .score(changed, place.atLowerBounds);
  }
}

package org.moeworkbench.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.engine.variant.ChangedMoes;
import org.moeworkbench.engine.variant.NodeVariant;
import org.moeworkbench.engine.variant.Variant;

/**
 * The systems' competition in variants of a model, by the rules of {@link Contest}. Threads may
 * share it.
 */
public final class VariantContest {
  private final QuestionFocus focus;
  private final Contest contest;
  private final List<AssessedSystem> systems;
  private final List<AssessedNode> withThresholds;
  private final AssessedModel model;
  private final Map<AssessedSystem, List<AssessedNode>> missedBySystem = new HashMap<>();

  /** Takes the findings of the model as it stands. */
  public VariantContest(Findings findings, QuestionFocus focus) {
    this.focus = focus;
    model = findings.model();
    contest = focus.contest(findings);
    systems = model.systems();
    withThresholds =
        model.nodes().stream()
            .filter(node -> node.hasThreshold() && model.isWithin(node, focus.node()))
            .toList();
    for (AssessedSystem system : systems) {
      missedBySystem.put(
          system,
          withThresholds.stream()
              .filter(
                  node ->
                      model.views().stream()
                          .anyMatch(
                              view ->
                                  findings.counts(view, node)
                                      && node.misses(
                                          findings.overall().bounds(system, view, node).low())))
              .toList());
    }
  }

  /** Returns a system's MOE on the focus's node; NaN if it has none. */
  public double moe(ChangedMoes variant, AssessedSystem system, Variant.Figures taken) {
    return variant.moe(
        focus.scenarioShares(model, variant.scenarioShares()),
        system,
        focus.view(),
        focus.node(),
        taken);
  }

  /** Returns whether a system meets every threshold at or below the node, in every view. */
  public boolean qualifies(Variant variant, AssessedSystem system, Variant.Figures taken) {
    return meets(withThresholds, variant, system, taken);
  }

  private boolean meets(
      List<AssessedNode> nodes, ChangedMoes variant, AssessedSystem system, Variant.Figures taken) {
    double[] shares = variant.scenarioShares();
    for (AssessedNode node : nodes) {
      for (AssessedView view : model.views()) {
        if (variant.counts(view, node)
            && node.misses(variant.moe(shares, system, view, node, taken))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Ranks the systems as an evaluation would. */
  public Ranking ranking(Variant variant) {
    return ranking(
        moes(variant), system -> qualifies(variant, system, Variant.Figures.LOWER_BOUNDS));
  }

  /** Does the same where one node has changed, so that a threshold met elsewhere is still met. */
  public Ranking ranking(NodeVariant variant) {
    List<AssessedNode> moved =
        variant.path().stream()
            .filter(node -> node.hasThreshold() && model.isWithin(node, focus.node()))
            .toList();
    return ranking(
        moes(variant),
        system ->
            meets(missedBySystem.get(system), variant, system, Variant.Figures.LOWER_BOUNDS)
                && meets(moved, variant, system, Variant.Figures.LOWER_BOUNDS));
  }

  private double[] moes(ChangedMoes variant) {
    double[] moes = new double[systems.size()];
    Arrays.setAll(moes, system -> moe(variant, systems.get(system), Variant.Figures.AS_STATED));
    return moes;
  }

  /** Ranks them by MOEs that are given by system. */
  Ranking ranking(double[] moes, Predicate<AssessedSystem> meetsThresholds) {
    List<AssessedSystem> ranked =
        systems.stream()
            .filter(system -> !Double.isNaN(moes[system.index()]))
            .sorted(Comparator.comparingDouble(system -> -moes[system.index()]))
            .toList();
    List<AssessedSystem> contenders = Contest.contenders(ranked, meetsThresholds);
    return new Ranking(
        moes, contenders, contest.tiedForFirst(contenders, system -> moes[system.index()]));
  }

  /**
   * How the systems stand.
   *
   * @param moes by system
   * @param contenders those that may win, highest first
   * @param winners those of them that share the highest MOE
   */
  public record Ranking(
      double[] moes, List<AssessedSystem> contenders, List<AssessedSystem> winners) {}
}

package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.engine.plan.Audience;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.VariablePlan;
import org.moeworkbench.math.function.Alignment;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.match.Samples;

/**
 * Scores one system's samples of one run, batch by batch, into tallies. It can be cleared and used
 * again, but not by two threads.
 */
public final class RunScorer implements Consumer<Samples> {
  private final Schedule schedule;
  private final TimeGrid grid;
  private final List<NodePlan> nodes;
  private final Map<Integer, SampleScorer> scorers = new LinkedHashMap<>();
  private final boolean zero;

  /** By node, view and sample. */
  private final double[][][] scores;

  /** By rule for misses (skip, zero), node and frame, for the view at hand. */
  private final double[][][] frameScores;

  private final double[][] tallies;
  private final double[][] cells;
  private int[] cellOfFrame = new int[0];
  private int[] misses = new int[0];

  /** Prepares a scorer for each requirement. Faults go to the context's problems. */
  public RunScorer(Schedule schedule, TimeGrid grid) {
    this.schedule = schedule;
    this.grid = grid;
    Context context = schedule.context();
    nodes = context.plan().nodes();
    zero = schedule.scenario().missing() == Missing.ZERO;
    scores = new double[nodes.size()][context.hierarchies().size()][0];
    frameScores = new double[2][nodes.size()][0];
    tallies = new double[2][schedule.tallySize()];
    cells = new double[grid.cells() + 1][schedule.tallySize()];
    for (NodePlan node : nodes) {
      VariablePlan variable = node.variable();
      if (variable != null && !node.functions().isEmpty() && schedule.measurand(variable) >= 0) {
        context
            .problems()
            .check(
                node.name().source(),
                "",
                () -> scorers.put(node.index(), scorer(context, node, variable)));
      }
    }
  }

  private SampleScorer scorer(Context context, NodePlan node, VariablePlan variable) {
    Audience[] audiences =
        context.plan().views().stream()
            .map(view -> node.audience(view).orElse(null))
            .toArray(Audience[]::new);
    int measurand = schedule.measurand(variable);
    int size = variable.measurand().orElseThrow().size();
    if (size == 0) {
      return new IdentityScorer(context, node, audiences, measurand);
    }
    if (size == 1) {
      context.checkSigned(node);
    }
    Alignment alignment =
        Alignment.of(
            node.functions().values().stream().map(NodePlan.Demand::function).toList(),
            size,
            Measurand.axes(size));
    if (!alignment.dropped().isEmpty()) {
      context
          .notes()
          .add(
              node.name().id()
                  + " is judged on the axes that it shares with "
                  + Names.list(Measurand.axes(size))
                  + "; integrated out: "
                  + Names.list(alignment.dropped()));
    }
    ReferencePlan reference = schedule.scenario().references().get(variable.index());
    return reference == null
        ? new ErrorScorer(audiences, measurand, size, schedule.factor(variable))
        : new BlurredScorer(node, audiences, reference, measurand, size, schedule.factor(variable));
  }

  /** Forgets the run so far. */
  public void clear() {
    for (double[] tally : tallies) {
      Arrays.fill(tally, 0);
    }
    for (double[] cell : cells) {
      Arrays.fill(cell, 0);
    }
  }

  /** Returns the run's tally under the scenario's rule for misses, or under the other. */
  public double[] tally(boolean ownRule) {
    return tallies[ownRule == zero ? 1 : 0];
  }

  /**
   * Returns the tally of each cell of the grid, under the scenario's rule. One more takes what lies
   * past it.
   */
  public double[][] cells() {
    return cells;
  }

  /** Returns a node's score for each sample of the last batch; empty if it has none per sample. */
  public double[] scores(int view, int node) {
    return scores[node][view];
  }

  /** Returns the cell of a frame of the last batch. */
  public int cellOf(int frame) {
    return cellOfFrame[frame];
  }

  @Override
  @NonNullByDefault({})
  public void accept(Samples samples) {
    makeRoom(samples);
    count(samples);
    scorers.forEach((node, scorer) -> scorer.score(samples, scores[node]));
    for (int view = 0; view < scores[0].length; view++) {
      for (int node : schedule.timed(view)) {
        Mix mix = nodes.get(node).isGoal() ? schedule.timedMix(view, node) : null;
        if (mix != null && schedule.level(view, node) == Level.FRAME) {
          for (double[][] byNode : frameScores) {
            combine(mix, child -> byNode[child], samples.frames(), byNode[node]);
          }
        } else {
          int at = view;
          if (mix != null) {
            combine(mix, child -> scores[child][at], samples.size(), scores[node][view]);
          }
          averageTargets(samples, scores[node][view], frameScores[0][node], frameScores[1][node]);
        }
        addFrames(samples.frames(), node, 2 * schedule.slot(view, node));
      }
    }
  }

  private void makeRoom(Samples samples) {
    for (int view = 0; view < scores[0].length; view++) {
      for (int node : schedule.timed(view)) {
        if (schedule.level(view, node) == Level.SAMPLE
            && scores[node][view].length < samples.size()) {
          scores[node][view] = new double[samples.size() + samples.size() / 8];
        }
        for (double[][] byNode : frameScores) {
          byNode[node] =
              byNode[node].length < samples.frames() ? new double[samples.frames()] : byNode[node];
        }
      }
    }
    if (misses.length < samples.frames()) {
      misses = new int[samples.frames()];
      cellOfFrame = new int[samples.frames()];
    }
  }

  private void count(Samples samples) {
    int[] ends = samples.frameEnds();
    long start = samples.truth().firstTime();
    for (int frame = 0, i = 0; frame < samples.frames(); frame++) {
      int first = i;
      misses[frame] = 0;
      for (; i < ends[frame]; i++) {
        misses[frame] += samples.rows()[i] < 0 ? 1 : 0;
      }
      cellOfFrame[frame] = Math.min(grid.cells(), grid.cell(samples.time(frame) - start));
      for (int which = 0; which <= tallies.length; which++) {
        double[] tally = which < tallies.length ? tallies[which] : cells[cellOfFrame[frame]];
        tally[schedule.place(Schedule.Count.SCORED)] += i - first - misses[frame];
        tally[schedule.place(Schedule.Count.MISSED)] += misses[frame];
        tally[schedule.place(Schedule.Count.FALSE)] += samples.falseReports(frame);
        tally[schedule.place(Schedule.Count.FRAMES)]++;
        tally[schedule.place(Schedule.Count.BREAKS)] += samples.breaks(frame);
      }
    }
  }

  private static void combine(Mix mix, IntFunction<double[]> scoresOf, int count, double[] into) {
    double[][] children = new double[mix.children().length][];
    for (int k = 0; k < children.length; k++) {
      children[k] = scoresOf.apply(mix.children()[k]);
    }
    double[] values = new double[children.length];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = children[k][i];
      }
      into[i] = mix.ofSample(values);
    }
  }

  private void averageTargets(
      Samples samples, double[] values, double[] skipping, double[] zeroing) {
    int[] ends = samples.frameEnds();
    double[] weights = samples.weights();
    for (int frame = 0, i = 0; frame < samples.frames(); frame++) {
      double sum = 0;
      double weight = 0;
      for (; i < ends[frame]; i++) {
        if (!Double.isNaN(values[i])) {
          sum += weights[i] * values[i];
          weight += weights[i];
        }
      }
      skipping[frame] = sum / weight;
      zeroing[frame] = sum / (weight + misses[frame]);
    }
  }

  private void addFrames(int count, int node, int place) {
    for (int rule = 0; rule < 2; rule++) {
      double[] values = frameScores[rule][node];
      boolean own = zero == (rule == 1);
      double sum = 0;
      int present = 0;
      for (int frame = 0; frame < count; frame++) {
        if (!Double.isNaN(values[frame])) {
          sum += values[frame];
          present++;
          if (own) {
            cells[cellOfFrame[frame]][place] += values[frame];
            cells[cellOfFrame[frame]][place + 1]++;
          }
        }
      }
      tallies[rule][place] += sum;
      tallies[rule][place + 1] += present;
    }
  }
}

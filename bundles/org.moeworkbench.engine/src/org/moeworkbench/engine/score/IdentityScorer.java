package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.math.function.Columns;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.match.Samples;

/** Scores reported classes or their probabilities against the true class, equation (14). */
final class IdentityScorer implements SampleScorer {
  private final ScoringContext context;
  private final AssessedNode node;
  private final InterestedUsers[] usersByView;
  private final int[] caringViews;
  private final int measurand;
  private List<String> trueClasses = List.of();
  private List<String> reportedClasses = List.of();

  private List<String> chanceKeys = List.of();

  /**
   * By view, rows with a value for each reported class: one of NaN, and then one for each true
   * class as it is met.
   */
  private final double[][] acceptances;

  /** Where each true class's row starts; 0 until it is met. */
  private int[] startsByTruth = new int[0];

  private int filled;

  // By sample.
  private int[] starts = new int[0];
  private double[] chances = new double[0];

  IdentityScorer(
      ScoringContext context, AssessedNode node, InterestedUsers[] usersByView, int measurand) {
    this.context = context;
    this.node = node;
    this.usersByView = usersByView;
    caringViews =
        IntStream.range(0, usersByView.length).filter(view -> usersByView[view] != null).toArray();
    this.measurand = measurand;
    acceptances = new double[usersByView.length][];
    Arrays.fill(acceptances, new double[] {Double.NaN});
  }

  @Override
  public void remarkOn(Samples samples) {
    if (!samples.truth().classes().equals(trueClasses)
        || !samples.estimate().classes().equals(reportedClasses)) {
      learnClasses(samples);
    }
  }

  @Override
  public void score(Samples samples, double[][] byView) {
    remarkOn(samples);
    int count = samples.size();
    if (chances.length < count) {
      chances = new double[count + count / 8];
      starts = new int[chances.length];
    }
    double[] truths = samples.errors(measurand)[0];
    for (int i = 0; i < count; i++) {
      starts[i] = Double.isNaN(truths[i]) ? 0 : startOf((int) truths[i]);
    }
    Rows rows = samples.estimate().rows();
    if (rows.has(Recording.CLASS)) {
      scoreLabels(samples, rows.column(Recording.CLASS), byView);
    } else {
      scoreChances(samples, rows, byView);
    }
  }

  private void scoreLabels(Samples samples, DoubleColumn labels, double[][] byView) {
    int[] rows = samples.rows();
    for (int i = 0; i < samples.size(); i++) {
      // A blank label counts as 0 here, and its sample starts among the NaNs.
      int place = starts[i] + (int) labels.get(rows[i]);
      for (int view : caringViews) {
        byView[view][i] = acceptances[view][place];
      }
    }
  }

  private void scoreChances(Samples samples, Rows rows, double[][] byView) {
    int count = samples.size();
    for (int view : caringViews) {
      Arrays.fill(byView[view], 0, count, 0);
      Columns.copyGaps(samples.errors(measurand)[0], count, byView[view]);
    }
    for (int reported = 0; reported < reportedClasses.size(); reported++) {
      rows.column(chanceKeys.get(reported)).gather(samples.rows(), count, chances);
      for (int view : caringViews) {
        addAccepted(acceptances[view], reported, count, byView[view]);
      }
    }
  }

  private void addAccepted(double[] accepted, int reported, int count, double[] scores) {
    for (int i = 0; i < count; i++) {
      scores[i] += chances[i] * accepted[starts[i] + reported];
    }
  }

  private void learnClasses(Samples samples) {
    trueClasses = samples.truth().classes();
    reportedClasses = samples.estimate().classes();
    chanceKeys = IntStream.range(0, reportedClasses.size()).mapToObj(Recording::chanceKey).toList();
    startsByTruth = new int[trueClasses.size()];
    filled = Math.max(1, reportedClasses.size());
    for (int view : caringViews) {
      acceptances[view] = new double[filled];
      Arrays.fill(acceptances[view], Double.NaN);
    }
    context.checkClasses(node, reportedClasses);
    if (!reportedClasses.isEmpty()
        && trueClasses.stream()
            .noneMatch(name -> reportedClasses.stream().anyMatch(name::equalsIgnoreCase))) {
      context
          .problems()
          .warn(
              context.placeOf(node),
              "",
              "none of the reported classes ("
                  + Names.list(reportedClasses)
                  + ") is among the true ones ("
                  + Names.list(trueClasses)
                  + "); check the class columns");
    }
  }

  private int startOf(int truth) {
    if (startsByTruth[truth] == 0) {
      addRow(truth);
    }
    return startsByTruth[truth];
  }

  private void addRow(int truth) {
    int start = filled;
    filled += reportedClasses.size();
    for (int view : caringViews) {
      if (acceptances[view].length < filled) {
        acceptances[view] = Arrays.copyOf(acceptances[view], filled + filled / 2);
      }
      for (int reported = 0; reported < reportedClasses.size(); reported++) {
        acceptances[view][start + reported] =
            usersByView[view].acceptance(reportedClasses.get(reported), trueClasses.get(truth));
      }
    }
    startsByTruth[truth] = start;
  }
}

package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.math.function.Matrices;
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

  /** By true class, view and reported class; filled as true classes are met. */
  private double[][][] acceptances = new double[0][][];

  IdentityScorer(
      ScoringContext context, AssessedNode node, InterestedUsers[] usersByView, int measurand) {
    this.context = context;
    this.node = node;
    this.usersByView = usersByView;
    caringViews =
        IntStream.range(0, usersByView.length).filter(view -> usersByView[view] != null).toArray();
    this.measurand = measurand;
  }

  @Override
  public void score(Samples samples, double[][] byView) {
    if (!samples.truth().classes().equals(trueClasses)
        || !samples.estimate().classes().equals(reportedClasses)) {
      learnClasses(samples);
    }
    Rows rows = samples.estimate().rows();
    DoubleColumn labels = rows.column(Recording.CLASS);
    DoubleColumn[] chances =
        new DoubleColumn[rows.has(Recording.CLASS) ? 0 : reportedClasses.size()];
    Arrays.setAll(chances, k -> rows.column(Recording.chanceKey(k)));
    double[] truths = samples.errors(measurand)[0];
    int[] rowOfSample = samples.rows();
    double[] reported = new double[chances.length];
    for (int i = 0; i < samples.size(); i++) {
      if (Double.isNaN(truths[i])) {
        for (int view : caringViews) {
          byView[view][i] = Double.NaN;
        }
        continue;
      }
      for (int k = 0; k < chances.length; k++) {
        reported[k] = chances[k].get(rowOfSample[i]);
      }
      double[][] accepted = acceptances((int) truths[i]);
      for (int view : caringViews) {
        byView[view][i] =
            chances.length == 0
                ? accepted[view][(int) labels.get(rowOfSample[i])]
                : Matrices.dot(reported, accepted[view]);
      }
    }
  }

  private void learnClasses(Samples samples) {
    trueClasses = samples.truth().classes();
    reportedClasses = samples.estimate().classes();
    acceptances = new double[trueClasses.size()][][];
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

  private double[][] acceptances(int truth) {
    if (acceptances[truth] == null) {
      acceptances[truth] =
          Stream.of(usersByView)
              .map(
                  interestedUsers ->
                      interestedUsers == null
                          ? null
                          : reportedClasses.stream()
                              .mapToDouble(
                                  name -> interestedUsers.acceptance(name, trueClasses.get(truth)))
                              .toArray())
              .toArray(double[][]::new);
    }
    return acceptances[truth];
  }
}

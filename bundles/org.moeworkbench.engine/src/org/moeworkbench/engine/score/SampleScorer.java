package org.moeworkbench.engine.score;

import org.moeworkbench.tracks.match.Samples;

/** Scores the samples of one requirement, in every view at once. Not for two threads. */
interface SampleScorer {
  /**
   * Fills, for each view that cares, each sample's score; NaN for a miss or a sample that lacks the
   * variable.
   */
  void score(Samples samples, double[][] byView);
}

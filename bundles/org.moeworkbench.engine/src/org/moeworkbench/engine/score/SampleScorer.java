package org.moeworkbench.engine.score;

import org.moeworkbench.tracks.match.Samples;

/** Scores the samples of one requirement, in every view at once. Not for two threads. */
interface SampleScorer {
  /** Fills, for each view that cares, each sample's score; NaN for one that lacks the variable. */
  void score(Samples samples, double[][] byView);

  /** Makes the remarks that scoring some samples would, when their scores are known already. */
  default void remarkOn(Samples samples) {}
}

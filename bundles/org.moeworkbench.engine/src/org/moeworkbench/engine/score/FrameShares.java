package org.moeworkbench.engine.score;

import org.moeworkbench.math.function.Columns;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.Samples;

/**
 * What each sample of a batch counts for in its frame's mean. That is the same for all the nodes
 * that lack a score in the same samples, so it is worked out once for them. The arrays are used
 * again for the next batch.
 */
final class FrameShares {
  private int[] samplesWithScore = new int[0];
  private double[] shares = new double[0];

  /** For each frame, the index in those two arrays after its last sample. */
  private int[] ends = new int[0];

  /** For each frame, 0 if it has a mean and NaN if not. */
  private double[] bases = new double[0];

  private double[] taken = new double[0];
  private int frames;
  private int framesWithMean;

  /**
   * Works out the shares for the nodes that lack a score where this one does.
   *
   * @param rule misses count as samples that score 0 unless it leaves them out
   */
  void take(Samples samples, double[] scores, Missing rule) {
    frames = samples.frames();
    taken = scores;
    if (shares.length < samples.size() || ends.length < frames) {
      samplesWithScore = new int[samples.size() + samples.size() / 8];
      shares = new double[samplesWithScore.length];
      ends = new int[frames];
      bases = new double[frames];
    }
    int[] frameEnds = samples.frameEnds();
    double[] weights = samples.weights();
    int missWeight = rule == Missing.ZERO ? 1 : 0;
    int count = 0;
    framesWithMean = 0;
    for (int frame = 0, i = 0; frame < frames; frame++) {
      int first = count;
      double total = missWeight * samples.misses(frame);
      for (; i < frameEnds[frame]; i++) {
        if (!Double.isNaN(scores[i])) {
          samplesWithScore[count] = i;
          shares[count++] = weights[i];
          total += weights[i];
        }
      }
      for (int k = first; k < count; k++) {
        shares[k] /= total;
      }
      ends[frame] = count;
      bases[frame] = total > 0 ? 0 : Double.NaN;
      framesWithMean += total > 0 ? 1 : 0;
    }
  }

  /** Returns whether other scores are lacking in just the same samples. */
  boolean serves(double[] other, int count) {
    for (int i = 0; i < count; i++) {
      if (Double.isNaN(taken[i]) != Double.isNaN(other[i])) {
        return false;
      }
    }
    return true;
  }

  int framesWithMean() {
    return framesWithMean;
  }

  /** Returns the sum of the frames' means. */
  double sumOfMeans(double[] scores) {
    return Columns.weightedTotal(
        scores, samplesWithScore, shares, frames == 0 ? 0 : ends[frames - 1]);
  }

  /** Fills in each frame's mean; NaN where it has none. */
  void means(double[] scores, double[] into) {
    for (int frame = 0, k = 0; frame < frames; frame++) {
      double sum = bases[frame];
      for (; k < ends[frame]; k++) {
        sum += shares[k] * scores[samplesWithScore[k]];
      }
      into[frame] = sum;
    }
  }
}

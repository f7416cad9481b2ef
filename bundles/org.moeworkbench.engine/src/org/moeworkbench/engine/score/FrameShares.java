package org.moeworkbench.engine.score;

import java.util.Arrays;
import org.moeworkbench.math.function.Columns;
import org.moeworkbench.math.function.Gaps;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.Samples;

/**
 * What each sample of a batch counts for in its frame's mean. That is the same for all the nodes
 * that lack a score in the same samples, so it is worked out once for them. The arrays are used
 * again for the next batch.
 */
final class FrameShares {
  private final Gaps gaps = new Gaps();

  /** By sample; those of the gaps mean nothing. */
  private double[] shares = new double[0];

  /** For each frame, the weight of all that counts in it. */
  private double[] totals = new double[0];

  private double[] ones = new double[0];
  private int[] frameEnds = new int[0];
  private int frames;
  private int framesWithMean;

  /** What the shares come to, rounding and all, if each frame's make 1; and else NaN. */
  private double sumOfShares;

  /**
   * Works out the shares for the nodes that lack a score where this one does.
   *
   * @param rule misses count as samples that score 0 unless it leaves them out
   */
  void take(Samples samples, double[] scores, Missing rule) {
    frames = samples.frames();
    frameEnds = samples.frameEnds();
    int size = samples.size();
    if (shares.length < size) {
      shares = new double[size + size / 8];
      ones = new double[shares.length];
      Arrays.fill(ones, 1);
    }
    totals = totals.length < frames ? new double[frames + frames / 8] : totals;
    gaps.find(scores, size);
    System.arraycopy(samples.frameWeights(), 0, totals, 0, frames);
    int[] frameOfSample = samples.frameOfSample();
    for (int gap = 0, done = -1; gap < gaps.count(); gap++) {
      int frame = frameOfSample[gaps.place(gap)];
      if (frame != done) {
        totals[frame] = weightWithScore(samples, scores, frame);
        done = frame;
      }
    }
    int missWeight = rule == Missing.ZERO ? 1 : 0;
    int withMean = 0;
    for (int frame = 0; frame < frames; frame++) {
      totals[frame] += missWeight * samples.misses(frame);
      withMean += totals[frame] > 0 ? 1 : 0;
    }
    framesWithMean = withMean;
    double[] weights = samples.weights();
    for (int i = 0; i < size; i++) {
      shares[i] = weights[i] / totals[frameOfSample[i]];
    }
    sumOfShares = missWeight * samples.misses() == 0 ? gaps.dot(ones, shares) : Double.NaN;
  }

  private static double weightWithScore(Samples samples, double[] scores, int frame) {
    double sum = 0;
    for (int i = samples.frameStart(frame); i < samples.frameEnds()[frame]; i++) {
      sum += Double.isNaN(scores[i]) ? 0 : samples.weights()[i];
    }
    return sum;
  }

  /** Returns whether other scores are lacking in just the same samples. */
  boolean serves(double[] other) {
    return gaps.areAllIn(other) && !Double.isNaN(sumOfMeans(other));
  }

  int framesWithMean() {
    return framesWithMean;
  }

  /** Returns the sum of the frames' means. Scores that are all 1 give exactly 1 a frame. */
  double sumOfMeans(double[] scores) {
    double sum = gaps.dot(scores, shares);
    return sumOfShares > 0 ? sum / sumOfShares * framesWithMean : sum;
  }

  /** Fills in each frame's mean; NaN where it has none. */
  void means(double[] scores, double[] into) {
    for (int frame = 0, from = 0, gap = 0; frame < frames; frame++) {
      double sum = totals[frame] > 0 ? 0 : Double.NaN;
      for (; gap < gaps.count() && gaps.place(gap) < frameEnds[frame]; gap++) {
        sum += Columns.dot(scores, shares, from, gaps.place(gap));
        from = gaps.place(gap) + 1;
      }
      into[frame] = sum + Columns.dot(scores, shares, from, frameEnds[frame]);
      from = frameEnds[frame];
    }
  }
}

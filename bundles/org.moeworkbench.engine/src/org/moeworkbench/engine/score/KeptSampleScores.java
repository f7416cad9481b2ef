package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.tracks.match.Samples;

/** One requirement's scores of batches of samples. Threads may share it. */
final class KeptSampleScores {

  /** About what a batch takes beside its numbers, counted in numbers. */
  private static final int BATCH_SIZE = 40;

  /** How a batch is known again. */
  enum Recognition {
    /** For a scorer that integrates for each sample, so that comparing all of them is cheap. */
    BY_NUMBERS,
    /** For the others. Only samples that are themselves kept can be known so. */
    BY_IDENTITY
  }

  /** The errors by axis, and then any deviations of the reference. */
  private record Batch(double[][] columns) {

    static Batch of(Samples samples, int measurand) {
      return new Batch(
          Stream.concat(
                  Stream.of(samples.errors(measurand)), Stream.of(samples.deviations(measurand)))
              .map(column -> Arrays.copyOf(column, samples.size()))
              .toArray(double[][]::new));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Batch batch && Arrays.deepEquals(columns, batch.columns);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(columns);
    }
  }

  private final List<Object> basis;
  private final Recognition recognition;
  private final Map<Object, double[][]> scores = new ConcurrentHashMap<>();
  private final AtomicLong size = new AtomicLong();

  /** Takes all that the scores depend on beside the batch. */
  KeptSampleScores(List<Object> basis, Recognition recognition) {
    this.recognition = recognition;
    this.basis = basis;
  }

  /** Returns whether they were made from the same, and take no more than so many numbers. */
  boolean serve(List<Object> wanted, long room) {
    return basis.equals(wanted) && size.get() <= room;
  }

  /**
   * Returns a scorer that asks another only for the batches that it has not met or had no room for.
   *
   * @param views those whose scores the other fills in
   */
  SampleScorer before(SampleScorer scorer, int measurand, int[] views, long room) {
    return (samples, byView) -> {
      if (recognition == Recognition.BY_IDENTITY && !samples.isKept(measurand)) {
        scorer.score(samples, byView);
        return;
      }
      Object batch =
          recognition == Recognition.BY_NUMBERS
              ? Batch.of(samples, measurand)
              : samples.errors(measurand);
      double[][] known = scores.get(batch);
      if (known != null) {
        scorer.remarkOn(samples);
        for (int i = 0; i < views.length; i++) {
          System.arraycopy(known[i], 0, byView[views[i]], 0, samples.size());
        }
        return;
      }
      scorer.score(samples, byView);
      int columns = views.length + (batch instanceof Batch copy ? copy.columns.length : 0);
      long more = BATCH_SIZE + (long) samples.size() * columns;
      if (size.getAndUpdate(taken -> taken + more <= room ? taken + more : taken) + more <= room) {
        scores.put(
            batch,
            Arrays.stream(views)
                .mapToObj(view -> Arrays.copyOf(byView[view], samples.size()))
                .toArray(double[][]::new));
      }
    };
  }
}

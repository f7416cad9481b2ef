package org.moeworkbench.tracks.match;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.moeworkbench.math.Tasks;

/**
 * Matches on a thread of its own, a few batches ahead of the caller's, which takes them in order.
 */
final class MatchingAhead {
  private static final int BATCHES_AHEAD = 16;
  private static final long PATIENCE_MILLIS = 1;

  private MatchingAhead() {}

  static MatchSummary match(Trial trial, Consumer<Samples> taker) {
    BlockingQueue<Samples> ready = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    FutureTask<MatchSummary> matching =
        new FutureTask<>(() -> new Matching(trial, batch -> handOver(batch, ready), null).run());
    Tasks.start(matching);
    try {
      while (!matching.isDone() || !ready.isEmpty()) {
        Samples batch = ready.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        if (batch != null) {
          taker.accept(batch);
        }
      }
      return Tasks.await(matching);
    } catch (InterruptedException e) {
      throw cancelled();
    } finally {
      matching.cancel(true);
    }
  }

  private static void handOver(Samples batch, BlockingQueue<Samples> ready) {
    try {
      ready.put(batch);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }
}

package org.moeworkbench.engine.lots;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.moeworkbench.math.Tasks;

/** Makes lots on so many threads of this machine. */
public record LocalThreads(int threads) implements LotRunner {
  private static final int STOPPING_SECONDS = 4;

  @Override
  public <T> void run(Lots<T> lots, Consumer<T> taker) {
    if (lots.isOrdered()) {
      Tasks.inOrder(lots.count(), threads, lots::make, taker);
    } else if (lots.count() > 0) {
      runAsTheyFinish(lots, taker);
    }
  }

  private <T> void runAsTheyFinish(Lots<T> lots, Consumer<T> taker) {
    int count = lots.count();
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), Tasks::thread);
    try {
      CompletionService<T> finished = new ExecutorCompletionService<>(pool);
      for (int started = 0, ended = 0; ended < count; ) {
        if (started < count && started - ended < threads) {
          int lot = started++;
          finished.submit(() -> lots.make(lot));
        } else {
          taker.accept(Tasks.await(finished.take()));
          ended++;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      stop(pool);
    }
  }

  /** Waits while the threads end their programs, even if this one has been interrupted. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(STOPPING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

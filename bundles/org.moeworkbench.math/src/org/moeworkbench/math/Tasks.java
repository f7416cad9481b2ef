package org.moeworkbench.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs work on another thread, and hands back its result or its exception unchanged. */
public final class Tasks {
  private Tasks() {}

  /** Returns a thread that does not keep the program alive. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "moe worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts work on a thread of its own. */
  public static void start(Runnable work) {
    thread(work).start();
  }

  /**
   * Waits for a result.
   *
   * @throws CancellationException if the waiting thread is interrupted
   */
  public static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    }
  }

  /**
   * Does numbered jobs on some threads and hands their results over in order, so that the outcome
   * does not depend on the threads. Only a few results are held at a time.
   */
  public static <T> void inOrder(int jobs, int threads, IntFunction<T> job, Consumer<T> taker) {
    if (threads == 1 || jobs <= 1) {
      for (int i = 0; i < jobs && Cancellation.proceed(); i++) {
        taker.accept(job.apply(i));
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, jobs), Tasks::thread);
    try {
      Deque<Future<T>> pending = new ArrayDeque<>();
      for (int next = 0; Cancellation.proceed() && (next < jobs || !pending.isEmpty()); ) {
        if (next < jobs && pending.size() < 4 * threads) {
          int number = next++;
          pending.add(pool.submit(() -> job.apply(number)));
        } else {
          taker.accept(await(pending.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }
}

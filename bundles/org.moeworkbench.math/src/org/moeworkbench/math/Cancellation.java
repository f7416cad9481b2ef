package org.moeworkbench.math;

import java.util.concurrent.CancellationException;

/** Lets long work stop when its thread is interrupted. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Returns true, for use in a loop's condition.
   *
   * @throws CancellationException if the thread has been interrupted
   */
  public static boolean proceed() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    return true;
  }
}

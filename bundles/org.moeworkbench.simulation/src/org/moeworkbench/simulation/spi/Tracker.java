package org.moeworkbench.simulation.spi;

import java.util.Map;

/**
 * Turns the test-bed's plots into tracks. It never sees the truth.
 *
 * <p>Register it as a service: with Declarative Services for OSGi, and in {@code META-INF/services}
 * for a class path. Threads share one instance, so it must keep its state within {@link #track},
 * and equal runs must give equal tracks.
 */
public interface Tracker {
  /** Returns the name by which a system's attribute {@code tracker} chooses it. */
  String name();

  /** Returns its parameters with their defaults; NaN for one that each system must state. */
  Map<String, Double> parameters();

  /**
   * Tracks one run.
   *
   * @throws InputException if a parameter has a value that it cannot take
   */
  void track(TrackerRun run);
}

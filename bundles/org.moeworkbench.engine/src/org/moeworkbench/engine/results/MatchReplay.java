package org.moeworkbench.engine.results;

import java.util.function.Consumer;
import org.moeworkbench.engine.elements.AssessedSystem;

/**
 * Tells what became of every report. That is too much to keep, so it goes through the evidence
 * again.
 */
@FunctionalInterface
public interface MatchReplay {
  /**
   * A pair, a miss, a false report or an unscored one.
   *
   * @param time in nanoseconds
   * @param target its id, or empty
   * @param track its id, or empty
   * @param line of the report in its file, or 0
   * @param distance of a pair, or NaN
   */
  record Entry(
      AssessedSystem system,
      String run,
      long time,
      String outcome,
      String target,
      String track,
      int line,
      double distance) {}

  /** Hands over every entry of recordings, or those of a simulation's first run. */
  void replay(Consumer<Entry> taker);
}

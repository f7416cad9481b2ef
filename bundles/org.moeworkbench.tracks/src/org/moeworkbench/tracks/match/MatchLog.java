package org.moeworkbench.tracks.match;

/** Is told what became of every report, and of every miss. */
@FunctionalInterface
public interface MatchLog {
  /** The outcomes. */
  enum Outcome {
    PAIR,
    MISS,
    FALSE,
    UNSCORED
  }

  /**
   * Takes one outcome.
   *
   * @param time the report's, or for a miss the frame's
   * @param target an index into the truth's ids, or -1
   * @param row in the estimate, or -1
   * @param distance of a pair, or NaN
   */
  void add(Outcome outcome, long time, int target, int row, double distance);
}

package org.moeworkbench.engine.evidence;

import java.util.function.Consumer;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Samples;
import org.moeworkbench.tracks.match.Trial;

/** One system's samples in one run. */
public interface SystemSamples {
  /** Returns those that a trial's matching gives. */
  static SystemSamples of(Trial trial) {
    return new MatchedSamples(trial);
  }

  /** Returns the trial. */
  Trial trial();

  /** Returns roughly how many samples and rows it holds. */
  long weight();

  /** Has it keep the samples, in place of matching them anew each time. */
  void keepSamples();

  /** Returns the same reports as they would be matched under a required period. */
  SystemSamples onGrid(long period);

  /** Hands over the samples, and returns their counts. */
  MatchSummary deliver(Consumer<Samples> taker);

  /** Hands over those that pairing every track with every target would give. */
  void deliverEqually(Consumer<Samples> taker);
}

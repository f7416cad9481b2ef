package org.moeworkbench.engine.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.match.Samples;
import org.moeworkbench.tracks.match.Trial;

/**
 * One system's samples in one run. It matches them anew each time, unless it is told to keep them.
 */
public final class SystemSamples {
  private final Trial trial;
  private boolean keep;
  private final List<Samples> kept = new ArrayList<>();
  private @Nullable MatchSummary summary;
  private @Nullable SystemSamples regridded;

  /** Takes the trial that it matches. */
  public SystemSamples(Trial trial) {
    this.trial = trial;
  }

  /** Returns the trial. */
  public Trial trial() {
    return trial;
  }

  /** Returns roughly how many samples and rows it holds. */
  long weight() {
    long targets =
        trial.rules().pairing() == Pairing.EQUAL ? trial.truth().recording().ids().size() : 1;
    return trial.estimate().size() * targets + trial.truth().recording().size();
  }

  synchronized void keepSamples() {
    keep = true;
  }

  /** Returns the same reports as they would be matched under a required period. */
  public synchronized SystemSamples onGrid(long period) {
    SystemSamples systemSamples = regridded;
    if (systemSamples == null || systemSamples.trial.rules().period() != period) {
      systemSamples = new SystemSamples(trial.onGrid(period));
      systemSamples.keep = keep;
      regridded = systemSamples;
    }
    return systemSamples;
  }

  /** Hands over the samples, and returns their counts. */
  public synchronized MatchSummary deliver(Consumer<Samples> taker) {
    if (!keep) {
      return trial.match(taker);
    }
    MatchSummary counts = summary;
    if (counts == null) {
      kept.clear();
      counts = trial.match(kept::add);
      summary = counts;
    }
    kept.forEach(taker);
    return counts;
  }
}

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
final class MatchedSamples implements SystemSamples {
  private final Trial trial;
  private boolean keep;
  private final List<Samples> kept = new ArrayList<>();
  private @Nullable MatchSummary summary;
  private @Nullable MatchedSamples regridded;

  MatchedSamples(Trial trial) {
    this.trial = trial;
  }

  @Override
  public Trial trial() {
    return trial;
  }

  @Override
  public long weight() {
    long targets =
        trial.rules().pairing() == Pairing.EQUAL ? trial.truth().recording().ids().size() : 1;
    return trial.estimate().size() * targets + trial.truth().recording().size();
  }

  @Override
  public synchronized void keepSamples() {
    keep = true;
  }

  @Override
  public synchronized MatchedSamples onGrid(long period) {
    MatchedSamples samples = regridded;
    if (samples == null || samples.trial.rules().period() != period) {
      samples = new MatchedSamples(trial.onGrid(period));
      samples.keep = keep;
      regridded = samples;
    }
    return samples;
  }

  @Override
  public void deliverEqually(Consumer<Samples> taker) {
    trial.matchEqually(taker);
  }

  @Override
  public synchronized MatchSummary deliver(Consumer<Samples> taker) {
    if (!keep) {
      return trial.match(taker);
    }
    MatchSummary counts = summary;
    if (counts == null) {
      kept.clear();
      counts = trial.match(kept::add);
      kept.forEach(Samples::markKept);
      summary = counts;
    }
    kept.forEach(taker);
    return counts;
  }
}

package org.moeworkbench.tracks.match;

import java.util.List;
import org.moeworkbench.tracks.Measurand;

/**
 * How an estimate is set against its truth.
 *
 * @param gate in the recordings' unit of length; NaN for none
 * @param period the required time between reports; 0 to take the frames from the reports
 */
public record MatchRules(Pairing pairing, double gate, long period, List<Measurand> measurands) {
  boolean hasGate() {
    return !Double.isNaN(gate);
  }

  /** Distance includes height when that is the only position that is scored. */
  boolean isSpatial() {
    return !measurands.contains(Measurand.POSITION)
        && measurands.stream().anyMatch(Measurand::isPosition);
  }
}

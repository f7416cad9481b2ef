package org.moeworkbench.tracks.match;

import java.util.List;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Measurand;

/**
 * How an estimate is set against its truth.
 *
 * @param gate in the recordings' unit of length; NaN for none
 * @param leastOverlap of a pair of boxes, under {@link Pairing#IOU}
 * @param period the required time between reports; 0 to take the frames from the reports
 */
public record MatchRules(
    Pairing pairing, double gate, double leastOverlap, long period, List<Measurand> measurands) {
  /** Makes rules with the usual least overlap. */
  public MatchRules(Pairing pairing, double gate, long period, List<Measurand> measurands) {
    this(pairing, gate, Boxes.USUAL_LEAST_OVERLAP, period, measurands);
  }

  boolean hasGate() {
    return !Double.isNaN(gate);
  }

  /** Distance includes height when that is the only position that is scored. */
  boolean isSpatial() {
    return measurands.stream().noneMatch(measurand -> measurand.size() == 2)
        && measurands.stream().anyMatch(Measurand::hasHeight);
  }
}

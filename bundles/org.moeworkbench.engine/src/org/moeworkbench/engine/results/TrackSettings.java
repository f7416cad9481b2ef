package org.moeworkbench.engine.results;

import java.util.List;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Missing;

/**
 * How a recorded or simulated scenario's samples were got.
 *
 * @param isRandom whether the seed decides them
 * @param association its name; empty for one track and one target
 * @param gate in the unit of length; NaN for none
 * @param framesDiffer whether the systems were judged on different frames in the first run
 * @param hasTime false for files whose rows have none
 * @param filesTaken for each file of the first run, the format, columns and units that were taken
 */
public record TrackSettings(
    int runs,
    long seed,
    boolean isRandom,
    Missing missing,
    String association,
    double gate,
    Unit lengthUnit,
    boolean framesDiffer,
    boolean hasTime,
    List<String> filesTaken) {}

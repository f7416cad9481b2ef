package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.tracks.adjust.FittedEstimate;
import org.moeworkbench.tracks.adjust.Misfit;
import org.moeworkbench.tracks.read.FileReading;

/**
 * What reading and adjusting one system's recording of one run has left to say.
 *
 * @param readings its truth's and its own
 */
public record TrialRemarks(
    List<FileReading> readings, Optional<FittedEstimate> fit, List<Misfit> misfits) {}

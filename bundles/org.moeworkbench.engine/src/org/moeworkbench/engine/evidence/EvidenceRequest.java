package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * What an evaluation asks of a provider.
 *
 * @param measurands gives what the requirements need, among what the provider can measure
 * @param unstated gives the variables that the requirements need of a system, and that are neither
 *     stated nor measured
 * @param judgesTracks whether any requirement rests on a measure
 * @param problems takes the faults that planning finds
 */
public record EvidenceRequest(
    Assessment assessment,
    Function<Predicate<Measurand>, RequiredMeasurands> measurands,
    IntFunction<List<AssessedVariable>> unstated,
    boolean judgesTracks,
    Options options,
    long seed,
    Problems problems) {}

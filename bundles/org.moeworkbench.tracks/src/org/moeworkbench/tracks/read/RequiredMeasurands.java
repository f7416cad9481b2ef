package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;

/**
 * What is to be read from the files of a trial.
 *
 * @param units for each measurand, the unit that its errors are wanted in
 * @param deviations for a measurand whose reference error comes from the truth's columns, their
 *     names; an empty list for the usual names
 * @param classes those that the user functions name
 */
public record RequiredMeasurands(
    List<Measurand> measurands,
    List<Unit> units,
    Map<Measurand, List<String>> deviations,
    Set<String> classes) {}

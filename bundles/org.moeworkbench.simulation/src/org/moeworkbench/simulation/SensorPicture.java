package org.moeworkbench.simulation;

import java.util.List;

/** What the sensors made of one run, in order of frames, with the names of its labels. */
public record SensorPicture(
    List<Contact> contacts, List<TriangulatedPlot> plots, List<String> labels) {}

package org.moeworkbench.simulation;

import java.util.List;

/** What the sensors made of one run, in order of frames, with the names of its labels. */
public record Picture(List<Contact> contacts, List<Plot> plots, List<String> labels) {}

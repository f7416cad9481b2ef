package org.moeworkbench.simulation;

/**
 * What one sensor hears of one source in one frame.
 *
 * @param label the target's index; past the targets, a false contact's own
 * @param bearing in radians clockwise from north
 * @param identity the probabilities of {@link TestBed#CLASSES}
 */
public record Contact(int frame, Sonar sensor, int label, double bearing, double[] identity) {}

package org.moeworkbench.simulation;

/**
 * A fixed passive sensor.
 *
 * @param bearingSd in degrees
 * @param identityAccuracy what its identity vector gives the true class before noise
 * @param identityNoise the deviation of the noise on the logarithm of each probability
 * @param falseRate the mean number of false contacts in a frame
 * @param range beyond which it detects nothing
 */
public record Sonar(
    String id,
    double x,
    double y,
    double bearingSd,
    double detectionProbability,
    double identityAccuracy,
    double identityNoise,
    double falseRate,
    double range) {}

package org.moeworkbench.simulation.spi;

import java.util.List;

/**
 * One run of the test-bed, as a tracker sees it. Lengths are in metres and times in seconds; x is
 * east and y north.
 *
 * @noimplement Later releases may add methods.
 */
public interface TrackerRun {
  /** Returns the system's value for one of the tracker's parameters. */
  double parameter(String name);

  /** Returns the number of frames. */
  int frames();

  /** Returns the time between two frames. */
  double period();

  /** Returns the plots of a frame, counted from 0. */
  List<Plot> plots(int frame);

  /**
   * Reports a track's state in a frame. Each track's reports must come in order of frames.
   *
   * @param label that of the plots which the track follows
   * @param speed NaN if it is not known
   * @param heading in degrees clockwise from north; NaN if it is not known
   * @param identity the probabilities of enemy, neutral and friend
   */
  void report(
      int frame, int label, double x, double y, double speed, double heading, double[] identity);
}

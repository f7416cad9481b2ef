package org.moeworkbench.engine.score;

import org.moeworkbench.tracks.match.Samples;

/** Counts what happened in the frames of a batch, beside the scores. */
final class FrameEvents {
  private FrameEvents() {}

  /** Adds all the frames' events to a run's tally. */
  static void addAll(Samples samples, Tallies run) {
    int falseReports = 0;
    int breaks = 0;
    for (int frame = 0; frame < samples.frames(); frame++) {
      falseReports += samples.falseReports(frame);
      breaks += samples.breaks(frame);
    }
    run.addEvents(0, Tallies.Event.SCORED, samples.size());
    run.addEvents(0, Tallies.Event.MISSED, samples.misses());
    run.addEvents(0, Tallies.Event.FALSE_REPORT, falseReports);
    run.addEvents(0, Tallies.Event.FRAME, samples.frames());
    run.addEvents(0, Tallies.Event.BREAK, breaks);
  }

  /** Adds one frame's events to a row. */
  static void add(Samples samples, int frame, Tallies rows, int row) {
    int size = samples.frameEnds()[frame] - samples.frameStart(frame);
    rows.addEvents(row, Tallies.Event.SCORED, size);
    rows.addEvents(row, Tallies.Event.MISSED, samples.misses(frame));
    rows.addEvents(row, Tallies.Event.FALSE_REPORT, samples.falseReports(frame));
    rows.addEvents(row, Tallies.Event.FRAME, 1);
    rows.addEvents(row, Tallies.Event.BREAK, samples.breaks(frame));
  }
}

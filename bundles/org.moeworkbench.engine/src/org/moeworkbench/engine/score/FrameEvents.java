package org.moeworkbench.engine.score;

import org.moeworkbench.tracks.match.Samples;

/** Counts what happened in the frames of a batch, beside the scores. */
final class FrameEvents {
  private FrameEvents() {}

  /** Fills in each frame's number of missed targets. */
  static void countMisses(Samples samples, int[] misses) {
    int[] ends = samples.frameEnds();
    int[] rows = samples.rows();
    for (int frame = 0, i = 0; frame < samples.frames(); frame++) {
      misses[frame] = 0;
      for (; i < ends[frame]; i++) {
        misses[frame] += rows[i] < 0 ? 1 : 0;
      }
    }
  }

  /** Adds all the frames' events to a run's tally. */
  static void addAll(Samples samples, int[] misses, Tallies run) {
    int missed = 0;
    int falseReports = 0;
    int breaks = 0;
    for (int frame = 0; frame < samples.frames(); frame++) {
      missed += misses[frame];
      falseReports += samples.falseReports(frame);
      breaks += samples.breaks(frame);
    }
    run.addEvents(
        0,
        Tallies.Event.SCORED,
        (samples.frames() == 0 ? 0 : samples.frameEnds()[samples.frames() - 1]) - missed);
    run.addEvents(0, Tallies.Event.MISSED, missed);
    run.addEvents(0, Tallies.Event.FALSE_REPORT, falseReports);
    run.addEvents(0, Tallies.Event.FRAME, samples.frames());
    run.addEvents(0, Tallies.Event.BREAK, breaks);
  }

  /** Adds one frame's events to a row. */
  static void add(Samples samples, int[] misses, int frame, Tallies rows, int row) {
    int size = samples.frameEnds()[frame] - (frame == 0 ? 0 : samples.frameEnds()[frame - 1]);
    rows.addEvents(row, Tallies.Event.SCORED, size - misses[frame]);
    rows.addEvents(row, Tallies.Event.MISSED, misses[frame]);
    rows.addEvents(row, Tallies.Event.FALSE_REPORT, samples.falseReports(frame));
    rows.addEvents(row, Tallies.Event.FRAME, 1);
    rows.addEvents(row, Tallies.Event.BREAK, samples.breaks(frame));
  }
}

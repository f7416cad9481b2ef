package org.moeworkbench.tracks.match;

import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;

/** One system's estimate set against the truth of one run. Each match gives the same samples. */
public final class Trial {
  private static final long MOST_EQUAL_PAIRS = 100_000;

  /** Fewer reports are matched sooner than a thread is worth. */
  private static final int MANY_REPORTS = 50_000;

  private final InterpolatedTruth truth;
  private final Recording estimate;
  private final MatchRules rules;
  private final FrameTimes frames;
  private final int[] targetOfRow;
  private final boolean parallel;

  /**
   * Cuts the estimate into frames, and refuses a pair of files that cannot be matched.
   *
   * @param gapTimes when the system wrote a row with nothing in it
   */
  public Trial(InterpolatedTruth truth, Recording estimate, long[] gapTimes, MatchRules rules) {
    this(truth, estimate, gapTimes, rules, false);
  }

  /**
   * Makes the same trial, and says whether a second thread may match it while its samples are
   * taken.
   */
  public Trial(
      InterpolatedTruth truth,
      Recording estimate,
      long[] gapTimes,
      MatchRules rules,
      boolean parallel) {
    this.parallel = parallel;
    this.truth = truth;
    this.estimate = estimate;
    this.rules = rules;
    Recording states = truth.recording();
    if (estimate.size() > 0
        && (estimate.lastTime() < states.firstTime() - Times.SAME
            || estimate.firstTime() > states.lastTime() + Times.SAME)) {
      long apart = states.firstTime() - estimate.firstTime();
      OptionalLong zone = Times.zoneNear(apart);
      throw InputException.of(
          Message.of(
                  "the files have no time in common: "
                      + estimate.nature().name()
                      + " runs from "
                      + estimate.span()
                      + ", and "
                      + states.nature().name()
                      + " from "
                      + states.span())
              .fixedBy(
                  zone.isPresent()
                      ? "if they are in different time zones"
                      : "if their clocks differ and their starts should line up",
                  Fix.set("timeOffset", Times.decimal(zone.orElse(apart)) + " s")));
    }
    if (rules.pairing() == Pairing.SINGLE
        && estimate.size() > 0
        && (states.tracksWithRows() > 1 || estimate.tracksWithRows() > 1)) {
      throw InputException.of(
          Message.of(
                  estimate.nature().name()
                      + " has "
                      + Numbers.count(estimate.tracksWithRows(), "track")
                      + " and "
                      + states.nature().name()
                      + " has "
                      + Numbers.count(states.tracksWithRows(), "target")
                      + ", and ids that happen to match prove nothing")
              .fixedBy(
                  "to say how they are paired",
                  estimate.rows().has(Recording.BOX_WIDTH)
                      ? Fix.set("associate", "iou", "label", "nearest", "multiframe", "equal")
                      : Fix.set("associate", "label", "nearest", "multiframe", "equal")));
    }
    frames =
        new FrameTimes(states, estimate, gapTimes, states.nature().numbered() ? 0 : rules.period());
    targetOfRow =
        rules.pairing() == Pairing.MULTIFRAME
            ? MultiframeAssociation.solve(
                frameCursor(row -> {}),
                new Gating(truth, estimate, geometry(), rules.gate()),
                estimate,
                states.ids().size())
            : new int[0];
  }

  /** Returns the truth. */
  public InterpolatedTruth truth() {
    return truth;
  }

  /** Returns the estimate. */
  public Recording estimate() {
    return estimate;
  }

  /** Returns the rules. */
  public MatchRules rules() {
    return rules;
  }

  /** Returns the frames' period in nanoseconds; NaN if they are the truth's. */
  public double period() {
    return frames.period();
  }

  /** Returns the number of frames, with truth or without. */
  public int frameCount() {
    return frames.count();
  }

  /** Returns whether another trial's frames are at the same times. */
  public boolean hasFramesOf(Trial other) {
    boolean same = frames.count() == other.frames.count();
    for (int frame = 0; same && other != this && frame < frames.count(); frame++) {
      same = Math.abs(frames.time(frame) - other.frames.time(frame)) <= Times.SAME;
    }
    return same;
  }

  /** Returns the same trial under a required period. */
  public Trial onGrid(long period) {
    return new Trial(
        truth,
        estimate,
        new long[0],
        new MatchRules(
            rules.pairing(), rules.gate(), rules.leastOverlap(), period, rules.measurands()),
        parallel);
  }

  /** Hands over the samples in order of time, and returns the counts. */
  public MatchSummary match(Consumer<Samples> taker) {
    return parallel && estimate.size() >= MANY_REPORTS
        ? MatchingAhead.match(this, taker)
        : new Matching(this, taker, null).run();
  }

  /** Tells the log what becomes of every report. */
  public void log(MatchLog log) {
    new Matching(this, samples -> {}, log).run();
  }

  /**
   * Hands over the samples that {@link Pairing#EQUAL} would give. Their number grows with the
   * square of the targets', so beyond 100,000 a seeded choice stands for them.
   */
  public void matchEqually(Consumer<Samples> taker) {
    ErrorSampler sampler = sampler(geometry(), taker);
    FrameCursor frameCursor = frameCursor(row -> {});
    SplittableRandom random = new SplittableRandom(1);
    double pairsEach = (double) MOST_EQUAL_PAIRS / Math.max(1, estimate.size());
    while (frameCursor.advance()) {
      if (frameCursor.targetCount() == 0 || random.nextDouble() >= pairsEach) {
        frameCursor.skipReports();
        continue;
      }
      frameCursor.takeReports();
      boolean paired = false;
      for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
        int count = (int) Math.min(frameCursor.targetCount(), Math.max(1, pairsEach));
        paired |=
            pairWithMany(
                frameCursor,
                sampler,
                frameCursor.report(slot),
                random.nextInt(frameCursor.targetCount()),
                count);
      }
      if (!paired && frameCursor.hasTruthAt(frameCursor.time())) {
        sampler.miss(frameCursor.target(0));
      }
      sampler.endFrame(frameCursor.time(), 0, 0);
    }
    sampler.finish();
  }

  /** Pairs a report with so many targets from a slot on, and returns whether any had truth. */
  boolean pairWithMany(
      FrameCursor frameCursor, ErrorSampler sampler, int row, int firstSlot, int count) {
    long time = estimate.rows().times().get(row);
    int present = 0;
    for (int slot = firstSlot; slot < firstSlot + count; slot++) {
      present +=
          frameCursor.locate(frameCursor.target(slot % frameCursor.targetCount()), time) >= 0
              ? 1
              : 0;
    }
    for (int slot = firstSlot; slot < firstSlot + count; slot++) {
      int target = frameCursor.target(slot % frameCursor.targetCount());
      int at = frameCursor.locate(target, time);
      if (at >= 0) {
        sampler.pair(target, at, frameCursor.exactRow(target), row, 1.0 / present);
      }
    }
    return present > 0;
  }

  FrameCursor frameCursor(IntConsumer passedOver) {
    return new FrameCursor(
        truth,
        estimate,
        frames,
        truth.recording().nature().numbered() ? 0 : rules.period(),
        passedOver);
  }

  PositionErrors geometry() {
    return new PositionErrors(truth, estimate, rules.isSpatial());
  }

  ErrorSampler sampler(PositionErrors geometry, Consumer<Samples> taker) {
    return new ErrorSampler(truth, estimate, geometry, rules.measurands(), frames.count(), taker);
  }

  FrameTimes frames() {
    return frames;
  }

  /** Returns the target that multi-frame association gave a row, or -1. */
  int targetOfRow(int row) {
    return targetOfRow[row];
  }

  /** Returns for each track the target that its label, or being the only one, gives it; or -1. */
  int[] targetsByLabel() {
    int[] targets = new int[estimate.ids().size()];
    for (int track = 0; track < targets.length; track++) {
      targets[track] =
          rules.pairing() == Pairing.SINGLE
              ? truth.recording().rows().tracks().get(0)
              : truth.targetWith(estimate.ids().get(track));
    }
    return targets;
  }
}

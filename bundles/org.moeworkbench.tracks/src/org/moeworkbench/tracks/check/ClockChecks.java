package org.moeworkbench.tracks.check;

import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/** Finds what numbers in a time column stand for, and brings an estimate onto its truth's clock. */
public final class ClockChecks {
  private static final long MINUTE = 60 * Times.SECOND;
  private static final long DAY = 86_400 * Times.SECOND;

  /** No trial counts so many seconds from its own start: over three years. */
  private static final long ABSOLUTE = 100_000_000 * Times.SECOND;

  /** From the day 0 of spreadsheets to 1970. */
  private static final long SERIAL_EPOCH = 25_569 * DAY;

  /** As days this is 17 s; as seconds it would be a rate of 5 kHz. */
  private static final long SERIAL_STEP = Times.SECOND / 5000;

  private ClockChecks() {}

  /**
   * Reads a file's numbers as {@code hhmmss} or as a spreadsheet's dates, if its own rows show
   * that.
   */
  public static void checkAlone(Draft file) {
    if (mayBePacked(file) && jumpsAtEachMinute(file.recording())) {
      unpack(file, "it jumps from 59 to 100");
    } else if (mayBeSerial(file) && firstTracksStep(file.recording()) < SERIAL_STEP) {
      readAsSerial(file, "its steps are too small for seconds");
    }
  }

  private static boolean isBareNumber(Draft file) {
    return file.clock().form() == Clock.Form.NUMBER && !file.clock().hasUnit() && !file.isEmpty();
  }

  private static boolean mayBePacked(Draft file) {
    Recording recording = file.recording();
    return isBareNumber(file)
        && recording.firstTime() >= 0
        && recording.lastTime() < 240_000 * Times.SECOND
        && recording
            .rows()
            .times()
            .first(recording.size())
            .allMatch(
                time ->
                    time % (100 * Times.SECOND) < MINUTE && time / (100 * Times.SECOND) % 100 < 60);
  }

  /**
   * Plain seconds at a slow rate may never have 60 to 99 in their last digits, so there must be
   * several steps to a minute.
   */
  private static boolean jumpsAtEachMinute(Recording recording) {
    LongColumn times = recording.rows().times();
    LongSummaryStatistics withinMinutes = new LongSummaryStatistics();
    LongSummaryStatistics acrossMinutes = new LongSummaryStatistics();
    for (int row = 1; row < recording.size(); row++) {
      long step = unpacked(times.get(row)) - unpacked(times.get(row - 1));
      if (step > 0) {
        (step == times.get(row) - times.get(row - 1) ? withinMinutes : acrossMinutes).accept(step);
      }
    }
    return withinMinutes.getCount() >= 4 * acrossMinutes.getCount()
        && acrossMinutes.getMin() <= 1.5 * withinMinutes.getAverage()
        && (times.get(0) >= 10_000 * Times.SECOND || acrossMinutes.getCount() > 2);
  }

  /** Returns the time of day that a number of the form hhmmss stands for. */
  public static long unpacked(long packed) {
    long minutes = packed / (100 * Times.SECOND);
    return (minutes / 100 * 60 + minutes % 100) * MINUTE + packed % (100 * Times.SECOND);
  }

  private static void unpack(Draft file, String because) {
    file.retime(ClockChecks::unpacked, file.clock().readAs(Clock.Form.TIME_OF_DAY));
    settle(file, "hhmmss", because);
  }

  private static boolean mayBeSerial(Draft file) {
    return isBareNumber(file)
        && file.recording().firstTime() > 29_000 * Times.SECOND
        && file.recording().lastTime() < 70_000 * Times.SECOND;
  }

  private static long firstTracksStep(Recording recording) {
    IntColumn order = recording.byTrack();
    LongColumn times = recording.rows().times();
    long[] steps =
        IntStream.range(1, Math.min(200, recording.start(1)))
            .mapToLong(at -> times.get(order.get(at)) - times.get(order.get(at - 1)))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length < 2 ? Long.MAX_VALUE : steps[steps.length / 2];
  }

  /** Spreadsheets keep milliseconds. */
  private static long ofSerial(long days) {
    return Math.round(Times.seconds(days) * 86_400_000) * 1_000_000 - SERIAL_EPOCH;
  }

  private static void readAsSerial(Draft file, String because) {
    file.retime(ClockChecks::ofSerial, file.clock().readAs(Clock.Form.DATED));
    settle(file, "a spreadsheet's count of days", because);
  }

  private static void settle(Draft file, String form, String because) {
    file.settle(
        Names.quote(file.clock().heading()) + " is taken as " + form,
        because,
        file.map("time", file.clock().heading() + " [s]"));
  }

  /** Brings the estimate onto the truth's clock, and then adds the user's offset. */
  public static void agree(Draft truth, Draft estimate, long offset) {
    if (!truth.isEmpty() && !estimate.isEmpty() && truth.clock().form() != Clock.Form.NONE) {
      if (!meet(truth, estimate, offset)) {
        reinterpret(truth, estimate, -offset);
        reinterpret(estimate, truth, offset);
      }
      if (!meet(truth, estimate, offset)
          && !meet(truth, estimate, offset + leap(truth, estimate))) {
        findEpoch(truth, estimate, offset);
      }
      allowForLeapSeconds(truth, estimate);
    }
    estimate.shift(offset);
  }

  private static boolean meet(Draft truth, Draft estimate, long offset) {
    return meet(
        truth.recording(),
        estimate.recording().firstTime() + offset,
        estimate.recording().lastTime() + offset);
  }

  private static boolean meet(Recording recording, long first, long last) {
    return first <= recording.lastTime() + Times.SAME && last >= recording.firstTime() - Times.SAME;
  }

  private static boolean isAbsolute(Draft file) {
    return file.clock().form() == Clock.Form.DATED || file.recording().firstTime() > ABSOLUTE;
  }

  /** Reads bare numbers in the form in which they meet the other file's times. */
  private static void reinterpret(Draft file, Draft other, long offset) {
    long first = file.recording().firstTime();
    long last = file.recording().lastTime();
    long midnight = Math.floorDiv(other.recording().firstTime(), DAY) * DAY + offset;
    String because = "then it meets the times of " + other.name();
    if (mayBeSerial(file)
        && isAbsolute(other)
        && meet(other.recording(), ofSerial(first) + offset, ofSerial(last) + offset)) {
      readAsSerial(file, because);
    } else if (mayBePacked(file)
        && (isAbsolute(other) || other.clock().form() == Clock.Form.TIME_OF_DAY)
        && meet(other.recording(), unpacked(first) + midnight, unpacked(last) + midnight)) {
      unpack(file, because);
    }
  }

  /**
   * Where one file lacks the date, the week or the other's epoch, takes that at which the two meet.
   */
  private static void findEpoch(Draft truth, Draft estimate, long offset) {
    Draft dated =
        truth.recording().firstTime() > estimate.recording().firstTime() ? truth : estimate;
    Draft other = dated == truth ? estimate : truth;
    if (other.clock().form() == Clock.Form.TIME_OF_DAY
        && (isAbsolute(dated) || dated.clock().form() == Clock.Form.TIME_OF_DAY)) {
      shiftByWhole(
          DAY,
          0,
          truth,
          estimate,
          offset,
          "the two files are taken to be of the same day",
          "one has only the time of day");
    } else if (isAbsolute(dated)
        && !isAbsolute(other)
        && (other.clock().form() == Clock.Form.SECONDS_OF_WEEK || other.clock().isGps())) {
      shiftByWhole(
          GpsTime.WEEK,
          dated == truth ? GpsTime.EPOCH : -GpsTime.EPOCH,
          truth,
          estimate,
          offset,
          "the two files are taken to be of the same GPS week",
          "one has only the seconds of the week");
    } else if (isAbsolute(other)
        && other.clock().form() == Clock.Form.NUMBER
        && other.clock().isGps()) {
      long epoch = dated == truth ? GpsTime.EPOCH : -GpsTime.EPOCH;
      if (meet(truth, estimate, offset + epoch + leap(truth, estimate, dated))) {
        other.retime(time -> time + GpsTime.EPOCH, other.clock());
        other.note("its GPS time counts from 1980");
      }
    }
  }

  private static void shiftByWhole(
      long period,
      long phase,
      Draft truth,
      Draft estimate,
      long offset,
      String taken,
      String because) {
    long apart = middle(truth) - middle(estimate) - offset - phase;
    long shift = phase + Math.round((double) apart / period) * period;
    Recording longer = middle(truth) > middle(estimate) ? truth.recording() : estimate.recording();
    if (longer.lastTime() - longer.firstTime() < period
        && (meet(truth, estimate, offset + shift)
            || meet(truth, estimate, offset + shift + leap(truth, estimate)))) {
      long leap = leap(truth, estimate);
      estimate.retime(
          time -> time + shift + leap,
          new Clock(
              estimate.clock().heading(),
              truth.clock().form(),
              leap == 0 ? estimate.clock().scale() : truth.clock().scale(),
              true));
      estimate.settle(
          taken
              + (leap == 0
                  ? ""
                  : ", with GPS time "
                      + Math.abs(leap) / Times.SECOND
                      + " leap seconds ahead of UTC"),
          because,
          Fix.set("timeOffset"));
    }
  }

  private static long middle(Draft file) {
    return file.recording().firstTime() / 2 + file.recording().lastTime() / 2;
  }

  private static long leap(Draft truth, Draft estimate) {
    return leap(
        truth,
        estimate,
        truth.recording().firstTime() > estimate.recording().firstTime() ? truth : estimate);
  }

  /**
   * Returns what brings the estimate onto the truth's scale, if just one of them is in GPS time.
   */
  private static long leap(Draft truth, Draft estimate, Draft dated) {
    Draft gps = truth.clock().isGps() ? truth : estimate;
    Clock other = (gps == truth ? estimate : truth).clock();
    // Bare seconds beside a time of week, or beside a column that is only called so, are most
    // likely on the same clock.
    boolean otherIsUtc =
        other.scale() == Clock.Scale.UTC
            || other.form() == Clock.Form.DATED
            || gps.clock().scale() == Clock.Scale.GPS
                && (isAbsolute(gps) || gps.clock().form() == Clock.Form.TIME_OF_DAY);
    if (!gps.clock().isGps() || other.isGps() || !otherIsUtc) {
      return 0;
    }
    return (gps == truth ? 1 : -1)
        * GpsTime.leadAt(isAbsolute(dated) ? dated.recording().firstTime() : Long.MAX_VALUE);
  }

  private static void allowForLeapSeconds(Draft truth, Draft estimate) {
    long leap = leap(truth, estimate);
    if (leap == 0) {
      return;
    }
    Draft gps = leap > 0 ? truth : estimate;
    Clock other = (leap > 0 ? estimate : truth).clock();
    String taken =
        "its times are moved by "
            + leap / Times.SECOND
            + " leap seconds, from "
            + (leap > 0 ? "UTC to GPS time" : "GPS time to UTC");
    estimate.shift(leap);
    if (!isAbsolute(truth)) {
      estimate.settle(
          taken,
          "that has been the difference from 2017 on, and the files have no date",
          Fix.set("timeOffset"));
    } else if (gps.clock().scale() == Clock.Scale.NAMED_GPS
        || other.scale() == Clock.Scale.UNSTATED && other.form() != Clock.Form.DATED) {
      estimate.settle(
          taken,
          "only " + gps.name() + " names GPS time",
          gps.map("time", gps.clock().heading() + " [UTC]"));
    } else {
      estimate.note(taken);
    }
  }
}

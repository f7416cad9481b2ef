package org.moeworkbench.tracks.match;

import java.util.function.IntToLongFunction;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.LongColumn;

/** A growing list of times, in order. */
final class TimeList {
  private static final int FIRST_ROOM = 256;

  private LongColumn times;
  private int size;

  TimeList(int room) {
    times = new LongColumn(room);
  }

  /** Returns the times of a recording's rows. Of those that count as equal, it has the first. */
  static TimeList distinct(Recording recording) {
    TimeList list = new TimeList(Math.min(recording.size(), FIRST_ROOM));
    Rows rows = recording.rows();
    for (int row = 0; row < rows.size(); ) {
      long time = rows.times().get(row);
      list.add(time);
      row = rows.firstAfter(time + Times.SAME, row + 1);
    }
    return list;
  }

  /** Returns these distinct times together with so many others, which are in order. */
  TimeList with(int count, IntToLongFunction others) {
    if (count == 0) {
      return this;
    }
    TimeList both = new TimeList(size + count);
    for (int own = 0, other = 0; own < size || other < count; ) {
      boolean isOwn = other == count || own < size && get(own) <= others.applyAsLong(other);
      both.addIfNew(isOwn ? get(own++) : others.applyAsLong(other++));
    }
    return both;
  }

  private void addIfNew(long time) {
    if (size == 0 || time - get(size - 1) > Times.SAME) {
      add(time);
    }
  }

  void makeRoom(int more) {
    if (size + more > times.length()) {
      times = times.grownTo(size + Math.max(more, size / 2 + 16));
    }
  }

  void add(long time) {
    makeRoom(1);
    times.set(size++, time);
  }

  long get(int index) {
    return times.get(index);
  }

  int size() {
    return size;
  }
}

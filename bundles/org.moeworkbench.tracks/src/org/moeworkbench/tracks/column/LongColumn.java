package org.moeworkbench.tracks.column;

import java.nio.LongBuffer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A fixed number of longs, at first 0: in an array, or in a {@link ScratchFiles file} if they are
 * many.
 */
public final class LongColumn {
  private static final LongBuffer NO_FILE = LongBuffer.allocate(0);

  // One of the two is empty.
  private final long[] array;
  private final LongBuffer file;

  /** Makes a column of so many values. */
  public LongColumn(int length) {
    long bytes = (long) length * Long.BYTES;
    boolean small = ScratchFiles.fitsInMemory(bytes);
    array = new long[small ? length : 0];
    file = small ? NO_FILE : ScratchFiles.map(bytes).asLongBuffer();
  }

  /** Returns a column of so many values, which a function gives in order. */
  public static LongColumn of(int length, IntToLongFunction values) {
    LongColumn column = new LongColumn(length);
    column.setFirst(length, values);
    return column;
  }

  /** Returns a value. */
  public long get(int index) {
    return index < array.length ? array[index] : file.get(index);
  }

  /** Changes a value. */
  public void set(int index, long value) {
    if (index < array.length) {
      array[index] = value;
    } else {
      file.put(index, value);
    }
  }

  /** Changes so many values from an index on, to the first of an array. */
  public void setFrom(int index, long[] values, int count) {
    if (array.length > 0) {
      System.arraycopy(values, 0, array, index, count);
    } else {
      file.put(index, values, 0, count);
    }
  }

  /** Changes so many values, in order. */
  public void setFirst(int count, IntToLongFunction values) {
    for (int index = 0; index < count; index++) {
      set(index, values.applyAsLong(index));
    }
  }

  /** Returns the number of values. */
  public int length() {
    return array.length + file.capacity();
  }

  /** Returns so many values. */
  public LongStream first(int count) {
    return IntStream.range(0, count).mapToLong(this::get);
  }

  /** Returns a copy with room for more. */
  public LongColumn grownTo(int length) {
    LongColumn grown = new LongColumn(length);
    grown.setFirst(length(), this::get);
    return grown;
  }
}

package org.moeworkbench.tracks.column;

import java.nio.DoubleBuffer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A fixed number of doubles, at first 0: in an array, or in a {@link ScratchFiles file} if they are
 * many.
 */
public final class DoubleColumn {
  private static final DoubleBuffer NO_FILE = DoubleBuffer.allocate(0);

  // One of the two is empty.
  private final double[] array;
  private final DoubleBuffer file;

  /** Makes a column of so many values. */
  public DoubleColumn(int length) {
    long bytes = (long) length * Double.BYTES;
    boolean small = ScratchFiles.fitsInMemory(bytes);
    array = new double[small ? length : 0];
    file = small ? NO_FILE : ScratchFiles.map(bytes).asDoubleBuffer();
  }

  /** Returns a column of so many values, which a function gives in order. */
  public static DoubleColumn of(int length, IntToDoubleFunction values) {
    DoubleColumn column = new DoubleColumn(length);
    column.setFirst(length, values);
    return column;
  }

  /** Returns a value. */
  public double get(int index) {
    return index < array.length ? array[index] : file.get(index);
  }

  /** Puts the values at so many indices into an array. */
  public void gather(int[] indices, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = get(indices[i]);
    }
  }

  /** Changes a value. */
  public void set(int index, double value) {
    if (index < array.length) {
      array[index] = value;
    } else {
      file.put(index, value);
    }
  }

  /** Changes so many values from an index on, to the first of an array. */
  public void setFrom(int index, double[] values, int count) {
    if (array.length > 0) {
      System.arraycopy(values, 0, array, index, count);
    } else {
      file.put(index, values, 0, count);
    }
  }

  /** Changes so many values, in order. */
  public void setFirst(int count, IntToDoubleFunction values) {
    for (int index = 0; index < count; index++) {
      set(index, values.applyAsDouble(index));
    }
  }

  /** Returns the number of values. */
  public int length() {
    return array.length + file.capacity();
  }

  /** Returns so many values. */
  public DoubleStream first(int count) {
    return IntStream.range(0, count).mapToDouble(this::get);
  }

  /** Returns a copy with room for more. */
  public DoubleColumn grownTo(int length) {
    DoubleColumn grown = new DoubleColumn(length);
    grown.setFirst(length(), this::get);
    return grown;
  }
}

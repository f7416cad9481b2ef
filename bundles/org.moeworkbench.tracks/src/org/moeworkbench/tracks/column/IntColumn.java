package org.moeworkbench.tracks.column;

import java.nio.IntBuffer;
import java.util.function.IntUnaryOperator;

/**
 * A fixed number of ints, at first 0: in an array, or in a {@link ScratchFiles file} if they are
 * many.
 */
public final class IntColumn {
  private static final IntBuffer NO_FILE = IntBuffer.allocate(0);

  // One of the two is empty.
  private final int[] array;
  private final IntBuffer file;

  /** Makes a column of so many values. */
  public IntColumn(int length) {
    long bytes = (long) length * Integer.BYTES;
    boolean small = ScratchFiles.fitsInMemory(bytes);
    array = new int[small ? length : 0];
    file = small ? NO_FILE : ScratchFiles.map(bytes).asIntBuffer();
  }

  /** Returns a column of so many values, which a function gives in order. */
  public static IntColumn of(int length, IntUnaryOperator values) {
    IntColumn column = new IntColumn(length);
    column.setFirst(length, values);
    return column;
  }

  /** Returns a value. */
  public int get(int index) {
    return index < array.length ? array[index] : file.get(index);
  }

  /** Changes a value. */
  public void set(int index, int value) {
    if (index < array.length) {
      array[index] = value;
    } else {
      file.put(index, value);
    }
  }

  /** Changes so many values from an index on, to the first of an array. */
  public void setFrom(int index, int[] values, int count) {
    if (array.length > 0) {
      System.arraycopy(values, 0, array, index, count);
    } else {
      file.put(index, values, 0, count);
    }
  }

  /** Changes so many values, in order. */
  public void setFirst(int count, IntUnaryOperator values) {
    for (int index = 0; index < count; index++) {
      set(index, values.applyAsInt(index));
    }
  }

  /** Returns the number of values. */
  public int length() {
    return array.length + file.capacity();
  }

  /** Returns a copy with room for more. */
  public IntColumn grownTo(int length) {
    IntColumn grown = new IntColumn(length);
    grown.setFirst(length(), this::get);
    return grown;
  }
}

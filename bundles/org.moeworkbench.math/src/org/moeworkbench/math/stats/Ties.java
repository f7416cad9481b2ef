package org.moeworkbench.math.stats;

import java.io.Serializable;

/**
 * Counts how many of a sample's values equal its lowest and its highest. Counts of parts merge into
 * the whole's.
 */
public final class Ties implements Serializable {
  /** Scores that differ by less than this differ by rounding. */
  private static final double SAME = 1e-9;

  private int count;
  private double lowest = Double.POSITIVE_INFINITY;
  private int atLowest;
  private double highest = Double.NEGATIVE_INFINITY;
  private int atHighest;

  /** Adds a value. NaN is no value. */
  public void add(double value) {
    if (!Double.isNaN(value)) {
      count++;
      addLow(value, 1);
      addHigh(value, 1);
    }
  }

  /** Adds all the values that the other has seen. */
  public void merge(Ties other) {
    if (other.count > 0) {
      count += other.count;
      addLow(other.lowest, other.atLowest);
      addHigh(other.highest, other.atHighest);
    }
  }

  private void addLow(double value, int times) {
    if (value < lowest - SAME) {
      lowest = value;
      atLowest = times;
    } else if (value <= lowest + SAME) {
      atLowest += times;
    }
  }

  private void addHigh(double value, int times) {
    if (value > highest + SAME) {
      highest = value;
      atHighest = times;
    } else if (value >= highest - SAME) {
      atHighest += times;
    }
  }

  /**
   * Returns how little the sample shows of its own scatter: 1 if all values are equal, and 0 if
   * none are. It halves with each independent value that stands apart.
   *
   * @param correlationTime how many values make one independent observation
   */
  public double flatness(double correlationTime) {
    int tied = Math.max(atLowest, atHighest);
    return count < 2
        ? 1
        : (tied - 1.0) / (count - 1) * Math.pow(0.5, (count - tied) / correlationTime);
  }
}

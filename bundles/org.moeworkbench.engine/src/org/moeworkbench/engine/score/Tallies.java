package org.moeworkbench.engine.score;

import java.util.Arrays;

/**
 * Rows of sums over frames: for each timed node's slot its scores, and the counts of events. A row
 * stands for a run, or for a part of one.
 */
public final class Tallies {
  /** What is counted for the per-run measures. */
  public enum Event {
    SCORED,
    MISSED,
    FALSE_REPORT,
    FRAME,
    BREAK
  }

  private static final int EVENTS = Event.values().length;

  private final int width;
  private final double[] numbers;

  /** Makes so many empty rows. */
  public Tallies(int rows, int slots) {
    width = width(slots);
    numbers = new double[rows * width];
  }

  /** Returns how many numbers a row holds. */
  public static int width(int slots) {
    return EVENTS + 2 * slots;
  }

  /** Returns the number of rows. */
  public int rows() {
    return numbers.length / width;
  }

  void clear() {
    Arrays.fill(numbers, 0);
  }

  void clearScores(int row, int slot) {
    numbers[row * width + EVENTS + 2 * slot] = 0;
    numbers[row * width + EVENTS + 2 * slot + 1] = 0;
  }

  /** Adds the scores of so many frames. */
  public void addScores(int row, int slot, double sum, int frames) {
    numbers[row * width + EVENTS + 2 * slot] += sum;
    numbers[row * width + EVENTS + 2 * slot + 1] += frames;
  }

  void addEvents(int row, Event event, int count) {
    numbers[row * width + event.ordinal()] += count;
  }

  /** Returns the sum of a slot's scores. */
  public double sum(int row, int slot) {
    return numbers[row * width + EVENTS + 2 * slot];
  }

  /** Returns the number of frames in which a slot has a score. */
  public double frames(int row, int slot) {
    return numbers[row * width + EVENTS + 2 * slot + 1];
  }

  /** Returns a slot's mean score; NaN if it has none. */
  public double mean(int row, int slot) {
    return sum(row, slot) / frames(row, slot);
  }

  /** Returns how often an event happened. */
  public double count(int row, Event event) {
    return numbers[row * width + event.ordinal()];
  }

  /** Returns a copy. */
  public Tallies copy() {
    Tallies copy = new Tallies(rows(), (width - EVENTS) / 2);
    System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
    return copy;
  }
}

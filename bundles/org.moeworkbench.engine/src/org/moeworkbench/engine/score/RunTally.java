package org.moeworkbench.engine.score;

/** The sums over all the frames of one run. */
public final class RunTally {
  private final Tallies row;

  RunTally(Tallies row) {
    this.row = row;
  }

  /** Returns a slot's mean score; NaN if no frame has one. */
  public double mean(int slot) {
    return row.mean(0, slot);
  }

  /** Returns how often an event happened. */
  public double count(Tallies.Event event) {
    return row.count(0, event);
  }

  /** Returns a tally with these scores and another's events. */
  public RunTally withEventsOf(RunTally other) {
    Tallies mixed = row.copy();
    for (Tallies.Event event : Tallies.Event.values()) {
      mixed.addEvents(0, event, (int) (other.count(event) - count(event)));
    }
    return new RunTally(mixed);
  }
}

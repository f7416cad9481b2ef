package org.moeworkbench.engine.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.math.unit.Unit;

/**
 * A scenario's first run seen from above, with long paths thinned.
 *
 * @param isFromStart whether places are measured from the truth's first one, as for latitude and
 *     longitude
 * @param truth each target's path; a named one is labelled at its start
 * @param reports each system's, if they were recorded
 * @param plots what the sensors saw, if they were simulated
 * @param sensors each is one named point
 */
public record PlanView(
    Unit unit,
    boolean isFromStart,
    List<Points> truth,
    Map<AssessedSystem, Points> reports,
    List<Points> plots,
    List<Points> sensors) {
  /** No more points than this are kept of one kind. */
  public static final int MOST_POINTS = 2500;

  /** Some places, east and north. */
  public record Points(String name, double[] easts, double[] norths) {
    /** Takes so many at most, evenly, of the places in a range of indices. */
    public static Points thinned(
        String name,
        int from,
        int to,
        int most,
        IntToDoubleFunction east,
        IntToDoubleFunction north) {
      int[] kept = IntStream.iterate(from, i -> i < to, i -> i + 1 + (to - from) / most).toArray();
      return new Points(
          name,
          Arrays.stream(kept).mapToDouble(east).toArray(),
          Arrays.stream(kept).mapToDouble(north).toArray());
    }
  }
}

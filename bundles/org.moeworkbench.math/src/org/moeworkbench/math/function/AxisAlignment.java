package org.moeworkbench.math.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/**
 * User functions fitted to an observed vector. Axes that only one side names are integrated out,
 * equations (9) to (11).
 *
 * @param surfaces one for each function, on the components that remain
 * @param kept the indices of the observed components that remain
 * @param dropped the names of the axes that were integrated out, on either side
 */
public record AxisAlignment(List<Surface> surfaces, int[] kept, Set<String> dropped) {
  /** Fits functions to a vector of some size, whose axes have names or none. */
  public static AxisAlignment of(List<UserFunction> functions, int size, List<String> axes) {
    if (size == 1
        && axes.isEmpty()
        && functions.size() == 1
        && functions.get(0) instanceof ScalarFunction curve) {
      // By far the commonest case, met once for each requirement, user and system.
      return new AxisAlignment(List.of(new Surface.OnLine(curve)), new int[1], Set.of());
    }
    boolean allNamed =
        !axes.isEmpty()
            && functions.stream()
                .allMatch(f -> f instanceof VectorFunction region && !region.axes().isEmpty());
    int[] kept =
        IntStream.range(0, size)
            .filter(
                i ->
                    !allNamed
                        || functions.stream()
                            .anyMatch(f -> ((VectorFunction) f).axes().contains(axes.get(i))))
            .toArray();
    List<String> remaining =
        axes.isEmpty() ? axes : Arrays.stream(kept).mapToObj(axes::get).toList();
    Set<String> dropped = new LinkedHashSet<>(axes);
    dropped.removeAll(remaining);
    List<Surface> surfaces = new ArrayList<>();
    for (UserFunction function : functions) {
      if (function instanceof ScalarFunction curve) {
        surfaces.add(size == 1 ? new Surface.OnLine(curve) : new Surface.OnLength(curve, size));
      } else if (function instanceof VectorFunction region) {
        surfaces.add(region.on(places(region, size, axes, remaining), kept.length));
        region.axes().stream()
            .filter(axis -> !axes.isEmpty() && !axes.contains(axis))
            .forEach(dropped::add);
      } else {
        throw new InputException(
            "a function of classes cannot judge a number; use one such as gaussian(s), or observe"
                + " classes");
      }
    }
    return new AxisAlignment(surfaces, kept, dropped);
  }

  private static int[] places(
      VectorFunction region, int size, List<String> axes, List<String> remaining) {
    if (axes.isEmpty() || region.axes().isEmpty()) {
      InputException.require(
          region.dimension() == size,
          "the user function has "
              + Numbers.count(region.dimension(), "component")
              + " and the observation "
              + size
              + "; give them the same size, or name the axes on both sides");
      return IntStream.range(0, size).toArray();
    }
    InputException.require(
        !Collections.disjoint(region.axes(), axes),
        "the user function's axes ("
            + Names.list(region.axes())
            + ") and the observation's ("
            + Names.list(axes)
            + ") have none in common");
    return region.axes().stream().mapToInt(remaining::indexOf).toArray();
  }
}

package org.moeworkbench.engine.plan;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.function.Alignment;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.Combination;
import org.moeworkbench.math.function.Combined;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserFunction;

/** The users of one view who care about one requirement, their functions, and how they combine. */
public record Audience(int[] users, List<UserFunction> functions, Combination combination) {
  /** Returns the combined function of a vector whose axes have names, or none. */
  public Surface surface(int size, List<String> axes) {
    Alignment alignment = Alignment.of(functions, size, axes);
    Surface combined = Combined.of(alignment.surfaces(), combination);
    return alignment.kept().length == size
        ? combined
        : new Surface.OnPart(combined, alignment.kept(), size);
  }

  /** Returns the combined acceptance of a reported class. */
  public double acceptance(String reported, @Nullable String truth) {
    return combination.of(
        functions.stream()
            .mapToDouble(function -> ((ClassFunction) function).value(reported, truth))
            .toArray());
  }
}

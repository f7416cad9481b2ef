package org.moeworkbench.engine.plan;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.function.AxisAlignment;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.function.UserFunction;

/** The users of one view who care about one requirement, their functions, and how they combine. */
public record InterestedUsers(
    int[] users, List<UserFunction> functions, UserCombination combination) {
  /** Returns the combined function of a vector whose axes have names, or none. */
  public Surface surface(int size, List<String> axes) {
    AxisAlignment alignment = AxisAlignment.of(functions, size, axes);
    Surface combined = CombinedSurface.of(alignment.surfaces(), combination);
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

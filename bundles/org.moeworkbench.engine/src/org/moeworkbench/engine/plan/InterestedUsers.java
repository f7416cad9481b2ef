package org.moeworkbench.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.function.AxisAlignment;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.function.UserFunction;

/** The users of one view who care about one requirement, their functions, and how they combine. */
public record InterestedUsers(
    int[] users, List<UserFunction> functions, UserCombination combination) {
  /** Returns those of a view's users who care, or nothing if none does. */
  public static Optional<InterestedUsers> of(AssessedNode requirement, AssessedView view) {
    int[] users = new int[view.members().size()];
    double[] weights = new double[users.length];
    List<UserFunction> own = new ArrayList<>(users.length);
    for (AssessedView.Member member : view.members()) {
      AssessedNode.Demand demand = requirement.functions().get(member.user());
      if (demand != null) {
        users[own.size()] = member.user();
        weights[own.size()] = member.weight();
        own.add(demand.function());
      }
    }
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new InterestedUsers(
                Arrays.copyOf(users, own.size()),
                own,
                new UserCombination(Arrays.copyOf(weights, own.size()), view.order())));
  }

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

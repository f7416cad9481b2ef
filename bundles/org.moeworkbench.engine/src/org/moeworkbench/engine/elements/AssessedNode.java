package org.moeworkbench.engine.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Rule;

/**
 * A goal or a requirement.
 *
 * @param parent -1 for the top goal
 * @param threshold NaN for none
 * @param variable null for a goal, and for a requirement that is not quantified
 * @param functions by user
 */
public record AssessedNode(
    int index,
    ElementName name,
    int parent,
    int depth,
    double weight,
    double threshold,
    boolean isGoal,
    Rule rule,
    Level per,
    List<Integer> children,
    @Nullable AssessedVariable variable,
    boolean coverage,
    SortedMap<Integer, Demand> functions) {
  /** A user function and its notation. */
  public record Demand(UserFunction function, String text, EObject source) {}

  /** Returns the functions of those of a view's users who care, or nothing if none does. */
  public Optional<InterestedUsers> interestedUsers(AssessedView view) {
    int[] users = new int[view.users().length];
    double[] weights = new double[users.length];
    List<UserFunction> own = new ArrayList<>(users.length);
    for (int i = 0; i < users.length; i++) {
      Demand demand = functions.get(view.users()[i]);
      if (demand != null) {
        users[own.size()] = view.users()[i];
        weights[own.size()] = view.weights()[i];
        own.add(demand.function);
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

  /** Returns whether an MOE, or the lack of one, falls short of the threshold. */
  public boolean misses(double moe) {
    return !Double.isNaN(threshold) && !(moe >= threshold - Estimate.ROUNDING);
  }
}

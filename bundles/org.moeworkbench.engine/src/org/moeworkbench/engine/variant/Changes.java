package org.moeworkbench.engine.variant;

import java.util.BitSet;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;

/** Which nodes of a changed model may have another MOE in one view. */
final class Changes {
  private final BitSet nodes = new BitSet();
  private final BitSet functions = new BitSet();

  Changes(AssessedModel before, AssessedModel after, int view) {
    AssessedView seen = after.views().get(view);
    boolean reweighted = !seen.members().equals(before.views().get(view).members());
    boolean reordered = seen.order() != before.views().get(view).order();
    for (int index = after.nodes().size() - 1; index >= 0; index--) {
      AssessedNode node = after.nodes().get(index);
      AssessedNode old = before.nodes().get(index);
      int caring = 0;
      for (int i = 0;
          !node.isGoal()
              && (reweighted || reordered || node.functions() != old.functions())
              && i < seen.members().size();
          i++) {
        int user = seen.members().get(i).user();
        caring += node.functions().containsKey(user) ? 1 : 0;
        if (node.functions().get(user) != old.functions().get(user)) {
          functions.set(index);
        }
      }
      // The users' weights cancel where all who care must be satisfied together.
      if (functions.get(index) || reweighted && caring > seen.order() || reordered && caring > 1) {
        nodes.set(index);
      }
      if (!node.isTop() && (nodes.get(index) || node.weight() != old.weight())) {
        nodes.set(node.parent());
      }
    }
  }

  boolean touch(int node) {
    return nodes.get(node);
  }

  /** Returns whether a function of one of the view's users differs at a requirement. */
  boolean touchFunction(int requirement) {
    return functions.get(requirement);
  }
}

package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;

/** A number for each system, view and node. */
public final class MoeTable {
  /** Gives the numbers of one system in one view, by node. */
  @FunctionalInterface
  public interface Rows {
    /** Returns them. */
    double[] of(int system, int view);
  }

  private final int views;
  private final List<double[]> rows = new ArrayList<>();

  /** Takes each row once; it must not be changed afterwards. */
  public MoeTable(AssessedModel model, Rows source) {
    views = model.views().size();
    for (int system = 0; system < model.systems().size(); system++) {
      for (int view = 0; view < views; view++) {
        rows.add(source.of(system, view));
      }
    }
  }

  /** Returns one number. */
  public double get(AssessedSystem system, AssessedView view, AssessedNode node) {
    return rows.get(system.index() * views + view.index())[node.index()];
  }
}

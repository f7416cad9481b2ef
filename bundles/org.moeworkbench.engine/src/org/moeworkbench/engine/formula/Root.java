package org.moeworkbench.engine.formula;

import org.moeworkbench.model.meta.FormulaGraph;

/** An input of formulas that is not itself derived: a variable's index, and what is read of it. */
public record Root(int variable, FormulaGraph.Reading reading) {
  /** Returns a variable's own value. */
  public static Root of(int variable) {
    return new Root(variable, FormulaGraph.Reading.VALUE);
  }
}

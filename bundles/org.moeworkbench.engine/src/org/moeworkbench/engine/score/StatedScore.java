package org.moeworkbench.engine.score;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What one stated figure scores against one requirement in one view.
 *
 * @param open null unless the figure is not known
 */
record StatedScore(Integral moe, @Nullable OpenScore open) {

  /** That of a view which does not care. */
  static final StatedScore ABSENT = new StatedScore(Integral.ABSENT, null);
}

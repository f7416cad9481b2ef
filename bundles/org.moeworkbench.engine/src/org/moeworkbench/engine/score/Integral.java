package org.moeworkbench.engine.score;

/** A mean over a stated distribution, and a bound on its numerical error. */
record Integral(double value, double error) {
  /** No value. */
  static final Integral ABSENT = new Integral(Double.NaN, 0);

  /** Returns one that is exact but for rounding. */
  static Integral exact(double value) {
    return new Integral(Math.min(1, value), 0);
  }

  /** Returns a root of it, with the error that the root has. */
  Integral root(double degree) {
    double root = Math.pow(Math.min(1, value), 1 / degree);
    return new Integral(root, Math.pow(Math.min(1, value) + error, 1 / degree) - root);
  }
}

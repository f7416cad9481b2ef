package org.moeworkbench.engine.run;

import java.util.List;

/**
 * One system's MOEs in one run, each by view and node.
 *
 * @param moes under the scenario's rules
 * @param strict under the strict reading
 * @param underOtherRule with the other rule for misses
 * @param underEqual with every track paired with every target; empty where there is no pairing to
 *     doubt
 * @param lower with the facts at their lower bounds; empty if all are known
 * @param upper likewise
 */
record SystemRun(
    List<double[]> moes,
    List<double[]> strict,
    List<double[]> underOtherRule,
    List<double[]> underEqual,
    List<double[]> lower,
    List<double[]> upper) {}

package org.moeworkbench.engine.score;

import org.moeworkbench.math.stats.Limits;

/**
 * What a figure that is not known leaves open of a requirement's MOE.
 *
 * @param bounds the lower and the upper MOE, which for a figure that follows a distribution are the
 *     MOE itself
 * @param plausible the same, but for such a figure the central 95% of the scores that it may have
 */
record OpenScore(Limits bounds, Limits plausible) {}

package org.moeworkbench.engine.uncertainty;

import org.moeworkbench.engine.score.RunTally;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * One system's run, kept in enough detail to tell its own noise.
 *
 * @param tally under the scenario's rule for misses
 * @param values with what the programs put out in this run
 */
public record ScoredRun(RunCells cells, RunTally tally, MatchSummary counts, RunValues values) {}

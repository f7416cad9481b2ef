package org.moeworkbench.spreadsheet.matrix;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The results that a sheet has worked out for itself.
 *
 * @param weightSums what the weights add up to, in each way in which a total may use them
 */
public record SheetTotals(List<Line> totals, Optional<Line> ranks, List<Double> weightSums) {
  /**
   * A number for each system that has one.
   *
   * @param place the file, sheet and cell where the line starts
   * @param rounding how far a number may lie from what was calculated, judged by its decimals
   */
  public record Line(String place, Map<Label, Double> values, double rounding) {}
}

package org.moeworkbench.spreadsheet.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/** The scale of plain scores, such as 1 to 5. */
record ScoreScale(double low, double high) {
  private static final Pattern STATED =
      Pattern.compile(
          "(?i)(?:(?:score|rating|scale|points):? )?(?:([01]) ?(?:[-–]|to|\\.\\.) ?|out of |/"
              + " ?)([1-9]\\d{0,2})(?: (?:score|rating|scale|points|pts))?");
  private static final Pattern IN_CAPTION =
      Pattern.compile(
          "(?i)\\b(?:scor|rat|scale|points|marks).{0,30}?\\b([01])(?: \\([^()]*\\))? ?(?:[-–]|to)"
              + " ?([2-9]|10|20|100)\\b");
  private static final Pattern REVERSED =
      Pattern.compile(
          "(?i)\\b(1 ?(=|is|:|\\() ?(the )?(best|excellent|very good)|lower (scores? )?(is|are)"
              + " better)");
  private static final List<ScoreScale> USUAL =
      List.of(
          new ScoreScale(0, 1),
          new ScoreScale(0, 5),
          new ScoreScale(0, 10),
          new ScoreScale(0, 100));
  private static final int MOST_SIGNED = 3;

  /** Reads "1-5", "0 to 10 points" or "out of 10". */
  static Optional<ScoreScale> stated(String text) {
    return Optional.of(STATED.matcher(text))
        .filter(Matcher::matches)
        .map(ScoreScale::of)
        .filter(scale -> scale.low < scale.high);
  }

  private static ScoreScale of(Matcher match) {
    return new ScoreScale(
        match.group(1) == null ? 0 : Double.parseDouble(match.group(1)),
        Double.parseDouble(match.group(2)));
  }

  /**
   * Returns the scale of the rows that say nothing of what is good: the caption's, or the least
   * usual one that holds them.
   */
  static Optional<ScoreScale> assumed(List<CriterionCells> rows, List<String> caption) {
    List<DoubleSummaryStatistics> extents =
        rows.stream().flatMap(row -> row.extent().stream()).toList();
    if (extents.isEmpty() || caption.stream().anyMatch(REVERSED.asPredicate())) {
      return Optional.empty();
    }
    double least =
        extents.stream().mapToDouble(DoubleSummaryStatistics::getMin).min().orElseThrow();
    double most = extents.stream().mapToDouble(DoubleSummaryStatistics::getMax).max().orElseThrow();
    double reach = Math.ceil(Math.max(-least, most));
    if (least < 0) {
      return reach <= MOST_SIGNED ? Optional.of(new ScoreScale(-reach, reach)) : Optional.empty();
    }
    // One row of prices among scores to 10 does not make a scale to 100.
    boolean allLarge = extents.stream().allMatch(extent -> extent.getMax() > 10);
    return Stream.concat(
            caption.stream().map(IN_CAPTION::matcher).filter(Matcher::find).map(ScoreScale::of),
            USUAL.stream().filter(scale -> scale.high <= 10 || allLarge))
        .filter(scale -> scale.high >= most)
        .findFirst()
        .or(
            () ->
                Optional.of(USUAL.get(2)).filter(scale -> extents.stream().anyMatch(scale::holds)));
  }

  boolean holds(DoubleSummaryStatistics extent) {
    return extent.getMin() >= Math.min(0, low) && extent.getMax() <= high;
  }

  /**
   * A score counts as its share of the top one, so that the MOE stays in proportion to the sheet's
   * total.
   */
  Ramp ramp(boolean higherIsBetter) {
    return higherIsBetter ? new Ramp(high, Math.min(0, low)) : new Ramp(low, high);
  }
}

package org.moeworkbench.spreadsheet.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row below the headings is. */
enum RowKind {
  /** A goal or a criterion. */
  MATRIX,
  HEADER,
  TOTAL,
  RANKS,
  /** Where each system's figures come from. */
  SOURCES,
  /** A subtotal, a remark or a conclusion. */
  ASIDE;

  private static final Pattern TOTAL_WORDS =
      Pattern.compile(
          "((grand|overall|final|total|weighted|unweighted|raw|normali[sz]ed|average|sum"
              + " of|percent(age)?)"
              + " )*(totals?|sum|sumproduct|scores?|points|rating|results?|average|mean|overall|moe|percent(age)?)("
              + " weighted| out of \\d+| \\d+)?|gesamt(summe|punkte|wert)?|summe|nutzwert|σ");
  private static final Pattern SURELY_TOTAL = Pattern.compile(".*(total|sum|weighted|gesamt|σ).*");
  private static final Pattern RANK_WORDS =
      Pattern.compile("(final |overall )?(rank(ing)?|place|position|rang)");
  private static final Pattern CONCLUSION =
      Pattern.compile("winner|decision|recommend(ed|ation)|selected|continue");

  /**
   * Tells a row's kind. A word such as "Rating" may also name a criterion, so it counts only at the
   * end.
   *
   * @param above the goals and criteria so far
   * @param atEnd whether no criterion follows
   */
  static RowKind of(MatrixLine line, List<MatrixLine> above, boolean atEnd, Layout layout) {
    String words = Role.words(line.name().line());
    if (line.repeatsHeader()) {
      return HEADER;
    }
    if (line.cell(Role.RULE).isPresent()
        || line.cell(Role.VARIABLE).isPresent()
        || line.cell(Role.FUNCTION).isPresent()) {
      return MATRIX;
    }
    boolean unweighted = !line.hasWeight() && layout.has(Role.WEIGHT);
    boolean sure = TOTAL_WORDS.matcher(words).matches() && SURELY_TOTAL.matcher(words).matches();
    if (line.cell(Role.CRITERION).isEmpty()
        && line.cell(Role.GOAL).isEmpty()
        && !line.isBare()
        && above.isEmpty()
        && line.cells().stream().noneMatch(cell -> cell.text().matches("(?s).*\\d.*"))) {
      // A second line of headings, such as their units.
      return ASIDE;
    }
    if (line.saysWhatIsGood()) {
      // A sum may have been filled across every column.
      return sure && atEnd && (unweighted || sumsWeights(line, above)) ? TOTAL : MATRIX;
    }
    if (sure
        || (TOTAL_WORDS.matcher(words).matches()
                || line.name().isEmpty() && line.hasNumbers() && atEnd)
            && (unweighted || atEnd && (!line.hasWeight() || sumsWeights(line, above)))) {
      return TOTAL;
    }
    if (isSubtotal(line, words, above, layout)) {
      return ASIDE;
    }
    if (line.hasWeight()) {
      return MATRIX;
    }
    if (RANK_WORDS.matcher(words).matches() && (atEnd || unweighted)) {
      return RANKS;
    }
    Optional<Role> role =
        Role.of(line.name().line()).filter(each -> !line.hasNumbers() && line.hasFigures());
    if (role.equals(Optional.of(Role.SOURCE))) {
      return SOURCES;
    }
    boolean remark = line.isBare() && line.name().text().matches("(?s)((#|//|\\*).*)?");
    return remark
            || role.equals(Optional.of(Role.NOTES))
            || atEnd && CONCLUSION.matcher(words).matches()
        ? ASIDE
        : MATRIX;
  }

  /** Returns whether a row looks like a criterion, whatever stands round it. */
  static boolean isPlainlyCriterion(MatrixLine line, Layout layout) {
    String words = Role.words(line.name().line());
    return line.hasNumbers()
        && !words.isEmpty()
        && (line.hasWeight() || !layout.has(Role.WEIGHT))
        && Stream.of(TOTAL_WORDS, RANK_WORDS, CONCLUSION)
            .noneMatch(kind -> kind.matcher(words).matches());
  }

  private static boolean sumsWeights(MatrixLine line, List<MatrixLine> above) {
    return line.text(Role.WEIGHT).matches("100([.,]0+)? ?%?")
        || above.size() > 1
            && Math.abs(above.stream().mapToDouble(RowKind::roughWeight).sum() - roughWeight(line))
                < 1e-9;
  }

  /**
   * "Total cost" is a criterion if it has a weight of its own, and not the sum of those above it.
   */
  private static boolean isSubtotal(
      MatrixLine line, String words, List<MatrixLine> above, Layout layout) {
    if (words.matches(".*\\b(sub ?totals?|zwischensumme)\\b.*")) {
      return true;
    }
    if (!words.matches("(total|sum) .*|.* (total|sum)") || line.cell(Role.UNIT).isPresent()) {
      return false;
    }
    String goal = words.replaceAll("^(total|sum) (of |for )?| (total|sum)$", "");
    int start = above.size() - 1;
    while (start >= 0
        && !Role.words(
                above.get(start).isBare()
                    ? above.get(start).name().line()
                    : above.get(start).text(Role.GOAL))
            .equals(goal)) {
      start--;
    }
    if (start < 0 || !line.hasWeight()) {
      return start >= 0;
    }
    double sum = 0;
    for (int index = above.size() - 1; index >= 0 && !above.get(index).isBare(); index--) {
      sum += roughWeight(above.get(index));
      // One criterion and a "Total cost" of the same weight are more likely two criteria.
      if (Math.abs(sum - roughWeight(line)) < 1e-9
          && index <= start + 1
          && index < above.size() - 1) {
        return true;
      }
    }
    return false;
  }

  private static double roughWeight(MatrixLine line) {
    String digits = line.text(Role.WEIGHT).replace(',', '.').replaceAll("[ %]", "");
    return digits.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(digits) : Double.NaN;
  }
}

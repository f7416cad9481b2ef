package org.moeworkbench.spreadsheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.moeworkbench.math.text.Names;

/**
 * The rows below the headings, parted into the matrix and what the sheet has worked out from it.
 *
 * @param lines the goals and criteria
 * @param sources the row that says where each system's figures come from
 */
public record BodyRows(
    List<MatrixLine> lines,
    List<MatrixLine> totals,
    Optional<MatrixLine> ranks,
    Optional<MatrixLine> sources) {
  private static final Pattern TOTAL =
      Pattern.compile(
          "((grand|overall|final|total|weighted|unweighted|raw|normali[sz]ed|average|sum"
              + " of|percent(age)?)"
              + " )*(totals?|sum|sumproduct|scores?|points|rating|results?|average|mean|overall|moe|percent(age)?)("
              + " weighted| out of \\d+| \\d+)?|gesamt\\p{L}*|summe|nutzwert");
  private static final Pattern RANK =
      Pattern.compile("(final |overall )?(rank(ing)?|place|position|rang)");
  private static final Pattern SUMMARY =
      Pattern.compile("winner|decision|recommend(ed|ation)|selected|continue");

  /** Parts the rows. */
  public static BodyRows of(Layout layout, Remarks remarks) {
    List<MatrixLine> all = layout.lines();
    List<MatrixLine> lines = new ArrayList<>();
    List<MatrixLine> totals = new ArrayList<>();
    List<MatrixLine> afterTotals = new ArrayList<>();
    Optional<MatrixLine> ranks = Optional.empty();
    Optional<MatrixLine> sources = Optional.empty();
    boolean secondTable = false;
    for (int index = 0; index < all.size(); index++) {
      MatrixLine line = all.get(index);
      String words = Role.words(line.name().line());
      boolean plain = !line.saysWhatIsGood() && line.cell(Role.RULE).isEmpty();
      Optional<Role> role = Role.of(line.name().line()).filter(each -> plain && !line.hasWeight());
      if (line.repeatsHeader()) {
        if (!secondTable && index + 1 < all.size() && isAmong(all.get(index + 1), lines)) {
          secondTable = true;
          remarks.warn(
              layout.grid().place(line.name()),
              "the criteria come again from here on; only their first table is read");
        }
      } else if (plain && !line.hasWeight() && RANK.matcher(words).matches()) {
        ranks = Optional.of(line);
      } else if (plain
          && isTotal(line, words, lines, index == all.size() - 1 || isRanks(all.get(index + 1)))) {
        lines.addAll(layout.has(Role.WEIGHT) ? List.of() : afterTotals);
        afterTotals.removeIf(lines::contains);
        totals.add(line);
      } else if (role.equals(Optional.of(Role.SOURCE))) {
        sources = Optional.of(line);
      } else if (secondTable
          || role.equals(Optional.of(Role.NOTES))
          || isComment(line)
          || plain
              && (isSubtotal(line, words, lines, layout)
                  || !line.hasWeight() && SUMMARY.matcher(words).matches())) {
        continue;
      } else if (!totals.isEmpty() && !lines.isEmpty() && !line.hasWeight() && plain) {
        afterTotals.add(line);
      } else {
        if (!lines.isEmpty() && !totals.isEmpty() && all.indexOf(totals.get(0)) > 0) {
          // More of the matrix follows, so those totals were a goal's.
          totals.clear();
          lines.addAll(afterTotals);
          afterTotals.clear();
        }
        lines.add(line);
      }
    }
    afterTotals.stream()
        .filter(MatrixLine::hasFigures)
        .forEach(
            line ->
                remarks.warn(
                    layout.grid().place(line.name()),
                    Names.quote(line.name().line())
                        + " comes after the totals, and is left out; if it is a criterion, move it"
                        + " before them"));
    return new BodyRows(lines, totals, ranks, sources);
  }

  private static boolean isAmong(MatrixLine line, List<MatrixLine> lines) {
    return lines.stream().anyMatch(each -> each.name().line().equalsIgnoreCase(line.name().line()));
  }

  private static boolean isRanks(MatrixLine line) {
    return RANK.matcher(Role.words(line.name().line())).matches();
  }

  private static boolean isComment(MatrixLine line) {
    return line.isBare()
        && !line.hasWeight()
        && line.cell(Role.RULE).isEmpty()
        && (line.name().isEmpty() || line.name().text().matches("(?s)(#|//|\\*).*"));
  }

  /** The last row of figures needs no name to be the totals. */
  private static boolean isTotal(
      MatrixLine line, String words, List<MatrixLine> above, boolean last) {
    return TOTAL.matcher(words).matches()
        || line.name().text().equals("Σ")
        || line.name().isEmpty()
            && last
            && (!line.hasWeight() && line.hasFigures()
                || line.text(Role.WEIGHT).matches("100([.,]0+)? ?%?")
                || above.size() > 1
                    && Math.abs(
                            above.stream().mapToDouble(BodyRows::roughWeight).sum()
                                - roughWeight(line))
                        < 1e-9);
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
    String rest = words.replaceAll("^(total|sum) (of |for )?| (total|sum)$", "");
    int start = above.size() - 1;
    while (start >= 0
        && !Role.words(above.get(start).text(Role.GOAL)).equals(rest)
        && !(above.get(start).isBare()
            && Role.words(above.get(start).name().line()).equals(rest))) {
      start--;
    }
    if (!line.hasWeight()) {
      return layout.has(Role.WEIGHT) || start >= 0;
    }
    double sum = 0;
    for (int index = above.size() - 1;
        start >= 0 && index >= 0 && !above.get(index).isBare();
        index--) {
      sum += roughWeight(above.get(index));
      if (Math.abs(sum - roughWeight(line)) < 1e-9 && index <= start + 1) {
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

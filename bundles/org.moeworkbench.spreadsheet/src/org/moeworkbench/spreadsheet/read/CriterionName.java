package org.moeworkbench.spreadsheet.read;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.spreadsheet.layout.Words;

/**
 * A criterion's name, and what stands in brackets after it: a unit, a scale or a direction.
 *
 * @param unit empty if there is none
 */
record CriterionName(
    String name, String unit, Optional<ScoreScale> scale, Optional<Boolean> higherIsBetter) {
  private static final Pattern TAIL =
      Pattern.compile(
          "(.*\\S) ?(?:\\(([^()]*)\\)|\\[([^\\[\\]]*)\\]|([↑↓]))|(.*\\S)(?:,| in) (\\S+)");
  private static final int LONGEST = 300;

  /** Splits a name. A word in round brackets is a unit only if it is a known one. */
  static CriterionName of(String text) {
    CriterionName whole = new CriterionName(text, "", Optional.empty(), Optional.empty());
    Matcher tail = TAIL.matcher(text);
    if (text.length() > LONGEST || !tail.matches()) {
      return whole;
    }
    CriterionName name = of(Objects.requireNonNullElse(tail.group(1), tail.group(5)));
    String inside =
        IntStream.of(2, 3, 4, 6)
            .mapToObj(tail::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    for (String part : inside.strip().split(" ?[,;] ?")) {
      Optional<String> unit =
          UnitText.symbol(part).filter(symbol -> Units.isKnown(symbol) || tail.group(3) != null);
      Optional<Boolean> direction =
          Words.higherIsBetter(part).filter(higher -> part.matches("(?i).*(better|[↑↓]).*"));
      Optional<ScoreScale> scale = ScoreScale.stated(part);
      if (unit.isEmpty() && direction.isEmpty() && scale.isEmpty()) {
        return whole;
      }
      name =
          new CriterionName(
              name.name,
              unit.orElse(name.unit),
              scale.isPresent() ? scale : name.scale,
              direction.isPresent() ? direction : name.higherIsBetter);
    }
    return name;
  }
}

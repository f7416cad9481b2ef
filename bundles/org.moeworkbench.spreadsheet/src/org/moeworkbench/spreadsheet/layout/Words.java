package org.moeworkbench.spreadsheet.layout;

import java.util.Optional;
import java.util.regex.Pattern;

/** The words with which people fill in a matrix. */
public final class Words {
  private static final Pattern GAP =
      Pattern.compile(
          "(?i)|#?n/?a|n\\.a\\.?|tb[dca]|t\\.b\\.[dca]\\.?|\\?+|[-–—]|unknown|pending|missing|nan|null|no"
              + " data|not (available|applicable|known|given|stated|provided)");
  private static final Pattern YES = Pattern.compile("(?i)y|yes|true|pass|ja|oui|[✓✔☑✅]\\uFE0F?");
  private static final Pattern NO = Pattern.compile("(?i)n|no|false|fail|nein|non|[✗✘✕☒❌]\\uFE0F?");
  private static final Pattern HIGHER =
      direction(
          "high(er|est)?|h|more|max(imi[sz]e|imum)?|up|larger|bigger|greater|longer|benefit|increasing|positive|[+↑▲⬆>]");
  private static final Pattern LOWER =
      direction(
          "low(er|est)?|l|less|fewer|min(imi[sz]e|imum)?|down|smaller|shorter|cost|decreasing|negative|[-−↓▼⬇<]");

  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?s)([A-Z]{3} ?)?[-−+~<>=≤≥€$£¥ \\[]*[.,]?\\d[\\d.,'’ ]*+(\\S{0,12}|(-|–|to|±) ?\\S+("
              + " \\S+)?|.*\\])|[a-z]+\\(.*\\)");

  private Words() {}

  private static Pattern direction(String words) {
    return Pattern.compile(
        "(?i)([↑↓▲▼] ?)?(" + words + ")\\.?([ _-]?(is|=)?[ _-]?(better|best|good))?( ?[↑↓▲▼])?");
  }

  /** Returns whether a text says that there is no figure. */
  public static boolean isGap(String text) {
    return GAP.matcher(text).matches();
  }

  /** Returns true for a yes, and false for a no. */
  public static Optional<Boolean> answer(String text) {
    return either(text, YES, NO);
  }

  /** Returns whether a text says that higher is better, or lower. */
  public static Optional<Boolean> higherIsBetter(String text) {
    return either(text, HIGHER, LOWER);
  }

  private static Optional<Boolean> either(String text, Pattern yes, Pattern no) {
    return yes.matcher(text).matches()
        ? Optional.of(true)
        : no.matcher(text).matches() ? Optional.of(false) : Optional.empty();
  }

  /**
   * Returns whether a text is a number, perhaps with a currency or a unit, or is in the notation.
   */
  public static boolean looksNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }
}

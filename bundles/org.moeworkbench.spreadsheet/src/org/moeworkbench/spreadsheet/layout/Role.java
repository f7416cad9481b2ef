package org.moeworkbench.spreadsheet.layout;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.spreadsheet.matrix.Label;

/** What a column that is not a system says, with the headings by which it is known. */
public enum Role {
  GOAL(
      "(sub ?)?(goal|category|categories|group|objective|area|theme|section)s?( \\d)?|level"
          + " \\d|(criteri(a|on)|main) (group|category)|kategorie"),
  CRITERION(
      "(sub ?|evaluation |selection |decision"
          + " )?(criteri(on|a|um)|requirements?|attributes?|factors?)("
          + " name)?|parameters?|features?|measure|metric|characteristic|kriteri(um|en)|critères?"),
  UNIT("units?( of measure(ment)?)?|uom|einheit|unité"),
  WEIGHT(
      "(criteri(on|a) |local |relative |sub ?)?(weight(ing)?s?|importance|priority|wt)( factor| in|"
          + " pct| percent| per cent)?|gewicht(ung)?|poids"),
  GOAL_WEIGHT("(sub ?)?(goal|category|group|objective|area|section) (weight(ing)?|importance)"),
  /** A weight that was worked out from the others. */
  OVERALL_WEIGHT(
      "(global|overall|effective|absolute|final|total|combined|normali[sz]ed|norm) weight(ing)?s?"),
  BEST("(best|ideal|target)( value| case| level)?"),
  WORST("(worst|unacceptable)( value| case| level)?"),
  DIRECTION(
      "direction|better|preference|preferred|polarity|sense|(min|max) (or )?(min|max)|benefit (or"
          + " )?cost|better (is|if|when)|(higher|lower|more|less)( (or )?lower)? (is )?better"),
  FUNCTION("(user |value |utility )?function"),
  LEAST("min(imum)?( value| score)?"),
  GREATEST("max(imum)?( value| score| points)?|out of"),
  SCALE("(score |rating )?scale"),
  THRESHOLD("threshold|limit|must have|minimum acceptable|required"),
  MOE_THRESHOLD("moe threshold"),
  RULE("rule"),
  KIND("kind|type"),
  VARIABLE("variable"),
  ID("#|no|nr|n°|num(ber)?|id|ref|item|index|(req(uirement)?|criterion) (id|no)"),
  NOTES(
      "notes?|comments?|description|remarks?|rationale|justification|details?|definition|explanation"),
  SOURCE("(data )?sources?|references?|evidence"),
  /** A result across the systems. */
  DERIVED(
      "totals?|sum|rank(ing)?|average|avg|mean|median|winner|best" + " (option|system)|difference"),
  /** The corner of a matrix whose systems run down the side. */
  SYSTEM_NAMES(
      "(system|option|alternative|candidate|vendor|supplier|product|bidder|concept|solution|model)s?("
          + " name)?");

  private static final Set<Role> TELLING = EnumSet.range(GOAL, FUNCTION);
  private static final int LONGEST = 200;

  private final Pattern headings;

  Role(String headings) {
    this.headings = Pattern.compile(headings);
  }

  /** Returns the role that a heading names. What follows a colon names a user or a system. */
  public static Optional<Role> of(String text) {
    if (text.length() > LONGEST
        || text.chars().noneMatch(sign -> sign == '#' || Character.isLetter(sign))
        || !Label.parse(text).id().isEmpty() && !text.matches("(?i)(function|source):.*")) {
      return Optional.empty();
    }
    String words = words(text.replaceFirst(":.*", ""));
    String unit = Heading.of(text).unit();
    return Stream.of(values())
        .filter(role -> role.headings.matcher(words).matches())
        // "Weight (kg)" is a criterion, and "System: Target" a system.
        .filter(role -> role != WEIGHT || unit.equals("%") || !Units.isKnown(unit))
        .filter(role -> role != SYSTEM_NAMES || qualifier(text).isEmpty())
        .findFirst();
  }

  /** Returns what follows a heading's colon. */
  static String qualifier(String text) {
    return text.contains(":") ? text.substring(text.indexOf(':') + 1).strip() : "";
  }

  /** Returns a text's words in lower case, without what stands in brackets. */
  static String words(String text) {
    return Names.fold(text)
        .replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*\\]", " ")
        .replaceAll("[^\\p{L}\\p{N}#°]+", " ")
        .strip();
  }

  /** Returns whether it shows that a row is the header. */
  boolean marksHeader() {
    return TELLING.contains(this);
  }
}

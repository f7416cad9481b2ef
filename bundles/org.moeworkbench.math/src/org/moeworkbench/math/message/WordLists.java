package org.moeworkbench.math.message;

import java.util.List;

/** Joins phrases as a sentence does. */
public final class WordLists {
  private static final int MOST_LISTED = 12;

  private WordLists() {}

  /** Returns phrases as a sentence lists them: "a, b and c". */
  public static String and(List<String> phrases) {
    int shown = phrases.size() > MOST_LISTED ? MOST_LISTED : phrases.size() - 1;
    return shown < 1
        ? String.join("", phrases)
        : String.join(", ", phrases.subList(0, shown))
            + " and "
            + (phrases.size() > MOST_LISTED
                ? phrases.size() - shown + " more"
                : phrases.get(shown));
  }

  /** Returns alternatives as a sentence lists them: "a, b or c". */
  public static String or(List<String> phrases) {
    int last = phrases.size() - 1;
    return last < 1
        ? String.join("", phrases)
        : String.join(", ", phrases.subList(0, last)) + " or " + phrases.get(last);
  }
}

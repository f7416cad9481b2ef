package org.moeworkbench.engine.results.verdict;

/**
 * Something that qualifies a verdict.
 *
 * @param finding what was found, as whole sentences
 * @param remedy what would settle it, as a whole sentence
 */
public record Caveat(Kind kind, String finding, String remedy) {
  /** The kinds, worst first. */
  public enum Kind {
    /** No system meets every threshold. */
    NONE_QUALIFIES(false),
    /** The lead comes from what a system did not report. */
    LEAD_FROM_WITHHOLDING(true),
    /** The best system is spared an error that a rival is charged with. */
    LEAD_FROM_UNLIKE_TREATMENT(true),
    /** A file may have been misread. */
    READING_IN_DOUBT(true),
    /** A function for sizes judges signed errors. */
    NEGATIVE_ERRORS_ACCEPTED(true),
    /** The lead is within noise, cannot be tested, or is a tie. */
    LEAD_NOT_SIGNIFICANT(true),
    /** The lead could be lost to figures that are not known. */
    LEAD_WITHIN_IGNORANCE(true),
    /** A rival is out only by a threshold that it may truly meet. */
    RIVAL_MAY_QUALIFY(true),
    /** A system with a higher MOE misses a threshold. */
    HIGHER_MOE_DISQUALIFIED(false),
    /** The best system may not truly meet a threshold. */
    THRESHOLD_IN_DOUBT(false),
    /** A system has no MOE. */
    SYSTEM_NOT_RANKED(false),
    /** Systems are treated unlike in a way that need not favour the best. */
    UNLIKE_TREATMENT(false),
    /** Recordings were fitted to the data that they are scored on. */
    FITTED_TO_DATA(false),
    /** One fault of the trial's set-up would explain most of a system's error. */
    SET_UP_IN_DOUBT(false),
    /** There are few runs, or few independent stretches in one. */
    LITTLE_EVIDENCE(false),
    /** Another view has another best system. */
    VIEWS_DISAGREE(false);

    private final boolean unsettlesVerdict;

    Kind(boolean unsettlesVerdict) {
      this.unsettlesVerdict = unsettlesVerdict;
    }

    /** Returns whether a verdict with such a caveat cannot be sure. */
    public boolean unsettlesVerdict() {
      return unsettlesVerdict;
    }
  }

  /** Returns the finding and the remedy. */
  public String text() {
    return finding + " " + remedy;
  }
}

package org.moeworkbench.tracks.check;

/**
 * What a file's heading and cells say of its times.
 *
 * @param heading the name of their column
 * @param hasUnit whether a number's unit was stated or is plain from its size
 */
public record Clock(String heading, Form form, Scale scale, boolean hasUnit) {
  /** How times are written. */
  public enum Form {
    NONE,
    NUMBER,
    TIME_OF_DAY,
    SECONDS_OF_WEEK,
    DATED
  }

  /** The scale of the times as they were read. Those with a date are in UTC already. */
  public enum Scale {
    UNSTATED,
    UTC,
    GPS,
    /** The column is called so, which may only mean that a receiver gave the time. */
    NAMED_GPS
  }

  boolean isGps() {
    return scale == Scale.GPS || scale == Scale.NAMED_GPS;
  }

  Clock readAs(Form newForm) {
    return new Clock(heading, newForm, scale, true);
  }
}

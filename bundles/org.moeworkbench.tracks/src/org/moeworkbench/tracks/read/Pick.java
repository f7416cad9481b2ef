package org.moeworkbench.tracks.read;

import org.moeworkbench.io.table.Heading;
import org.moeworkbench.tracks.check.ColumnOrigin;

/**
 * A column of a file.
 *
 * @param unit its symbol, or a note such as a clock's name; else empty
 */
public record Pick(int index, Heading heading, String unit, ColumnOrigin.Authority authority) {
  /**
   * Returns whether its heading, without the unit, matches a pattern of lower-case letters and
   * digits.
   */
  boolean isNamed(String pattern) {
    return Heading.key(heading.name()).matches(pattern);
  }
}

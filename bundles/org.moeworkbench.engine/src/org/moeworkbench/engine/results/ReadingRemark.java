package org.moeworkbench.engine.results;

import java.util.Optional;
import java.util.Set;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.math.message.Message;

/**
 * Something about how a system's recording, or its truth, was read or treated that bears on its
 * MOE.
 *
 * @param message without the file's name
 * @param fit the numbers of a fit
 */
public record ReadingRemark(
    Kind kind, AssessedSystem system, String file, Message message, Optional<Fit> fit) {
  /** The kinds. */
  public enum Kind {
    /** The file may have been misread. */
    DOUBT,
    /** One fault of the set-up would explain most of the error. */
    MISFIT,
    /** The estimate was fitted to the data that it is scored on. */
    FITTED
  }

  /** What a fit may change. */
  public enum Freedom {
    CLOCK,
    FRAME,
    SCALE
  }

  /**
   * What was fitted.
   *
   * @param timeOffset in seconds
   * @param shift of the estimate's mean position, in metres or pixels
   * @param turn in degrees
   */
  public record Fit(
      Set<Freedom> freedoms, double timeOffset, double shift, double turn, double scale) {}

  /** Returns the message with the file in front. */
  public Message placed() {
    return message.at(file);
  }
}

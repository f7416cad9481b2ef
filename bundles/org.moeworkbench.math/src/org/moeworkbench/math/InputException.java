package org.moeworkbench.math;

/** Bad input. The message gives the place, the cause and the fix, and is fit to show as it is. */
public class InputException extends RuntimeException {
  /** Makes an exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Returns the same fault, with the place where it arose put in front. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage());
  }

  /** Throws with the message unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}

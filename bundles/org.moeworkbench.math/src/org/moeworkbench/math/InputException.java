package org.moeworkbench.math;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.message.FixWording;
import org.moeworkbench.math.message.Message;

/** Bad input. The message gives the place, the cause and the fix, and is fit to show as it is. */
public class InputException extends RuntimeException {
  private final transient @Nullable List<Message> messages;

  /** Makes an exception with a message for the user. */
  public InputException(String message) {
    super(message);
    messages = null;
  }

  private InputException(List<Message> messages) {
    super(text(messages, FixWording.MODEL_FILE));
    this.messages = List.copyOf(messages);
  }

  /**
   * Returns an exception for some faults that each front end words in its own terms.
   *
   * @noreference This method is not API.
   */
  public static InputException of(Message... messages) {
    return new InputException(List.of(messages));
  }

  private static String text(List<Message> messages, FixWording wording) {
    return messages.stream()
        .map(message -> message.text(wording))
        .collect(Collectors.joining("\n"));
  }

  /**
   * Returns the faults as data.
   *
   * @noreference This method is not API.
   */
  public List<Message> messages() {
    List<Message> given = messages;
    return given == null ? List.of(Message.of(String.valueOf(getMessage()))) : given;
  }

  /**
   * Returns the faults in a front end's terms, a line each.
   *
   * @noreference This method is not API.
   */
  public String text(FixWording wording) {
    return text(messages(), wording);
  }

  /** Returns the same fault, with the place where it arose put in front. */
  public InputException at(String place) {
    return new InputException(messages().stream().map(message -> message.at(place)).toList());
  }

  /** Throws with the message unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}

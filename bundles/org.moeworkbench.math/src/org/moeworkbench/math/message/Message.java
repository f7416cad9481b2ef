package org.moeworkbench.math.message;

import java.util.List;

/**
 * What is wrong, and what would fix it.
 *
 * @param cause the place and the cause, and any advice that is the same in every front end
 * @param purpose what the fixes achieve, such as "to count misses as 0"; may be empty
 * @param fixes all of which are needed
 */
public record Message(String cause, String purpose, List<Fix> fixes) {
  /** Returns a message that no setting answers. */
  public static Message of(String cause) {
    return new Message(cause, "", List.of());
  }

  /** Returns the same with its fixes. */
  public Message fixedBy(String newPurpose, Fix... newFixes) {
    return new Message(cause, newPurpose, List.of(newFixes));
  }

  /** Returns the same with the place where it arose put in front. */
  public Message at(String place) {
    return new Message(place + ": " + cause, purpose, fixes);
  }

  /** Returns it in a front end's terms. */
  public String text(FixWording wording) {
    return fixes.isEmpty()
        ? cause
        : cause
            + "; "
            + (purpose.isEmpty() ? "" : purpose + ", ")
            + WordLists.and(fixes.stream().map(wording::instruction).toList());
  }

  @Override
  public String toString() {
    return text(FixWording.MODEL_FILE);
  }
}

package org.moeworkbench.math.message;

import java.util.List;
import java.util.stream.IntStream;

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
    return fixes.isEmpty() ? cause : cause + "; " + advice(wording);
  }

  /** Returns the fixes and their purpose. There must be a fix. */
  public String advice(FixWording wording) {
    return (purpose.isEmpty() ? "" : purpose + ", ") + instructions(wording);
  }

  /** Several fixes share their verb: "give A and B". */
  private String instructions(FixWording wording) {
    List<String> all = fixes.stream().map(wording::instruction).toList();
    String verb = all.get(0).replaceFirst("(?s) .*", " ");
    return WordLists.and(
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    i > 0 && all.stream().allMatch(each -> each.startsWith(verb))
                        ? all.get(i).substring(verb.length())
                        : all.get(i))
            .toList());
  }

  @Override
  public String toString() {
    return text(FixWording.MODEL_FILE);
  }
}

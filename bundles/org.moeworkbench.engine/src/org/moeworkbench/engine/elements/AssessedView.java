package org.moeworkbench.engine.elements;

import java.util.List;

/**
 * Whose functions are used: one user, or a group's members and the order at which they are
 * combined.
 */
public record AssessedView(
    int index, ElementName name, boolean isGroup, List<Member> members, int order)
    implements AssessedElement {
  /** A user, by the index of their own view, and their weight. */
  public record Member(int user, double weight) {}

  /** Returns whether all its users must be satisfied together. */
  public boolean needsAllUsers() {
    return order >= members.size();
  }

  /** Returns whether a user is among its members. */
  public boolean includes(int user) {
    return members.stream().anyMatch(member -> member.user == user);
  }
}

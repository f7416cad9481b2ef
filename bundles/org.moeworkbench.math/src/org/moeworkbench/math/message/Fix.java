package org.moeworkbench.math.message;

import java.util.List;

/** A change of settings that would put a problem right. */
public sealed interface Fix {
  /**
   * Setting an attribute of the model.
   *
   * @param choices the values that would serve; none if the user must supply one
   */
  record SetAttribute(String attribute, List<String> choices) implements Fix {}

  /**
   * Saying which column has a role.
   *
   * @param role such as {@code x} or {@code truth.x}; ROLE if the user must choose it
   * @param column its name; NAME if the user must choose it
   */
  record MapColumn(String role, String column) implements Fix {}

  /**
   * Adding an element to the model.
   *
   * @param noun what it is, with its article
   * @param xml an example of it in a model's file
   */
  record AddElement(String noun, String xml) implements Fix {}

  /** Consenting to the start of a model's programs. */
  record AllowPrograms() implements Fix {}

  /** Returns the setting of an attribute to one of some values, or with none to the user's own. */
  static Fix set(String attribute, String... choices) {
    return new SetAttribute(attribute, List.of(choices));
  }
}

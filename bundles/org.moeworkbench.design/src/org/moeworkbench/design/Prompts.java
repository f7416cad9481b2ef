package org.moeworkbench.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.edit.FormWording;

/** What the viewpoints ask and tell the person at the diagram. */
public interface Prompts {
  /** Says why an edit was not made. */
  void refuse(String reason);

  /** Says that the installation lacks something. */
  void warn(String message);

  /**
   * Asks for a line of text, and returns nothing if the person cancels.
   *
   * @param present the text to start from
   * @param check throws an {@link InputException} for text that will not do
   */
  Optional<String> ask(String question, String present, Consumer<String> check);

  /** Asks for a line of text where there is none yet. */
  default Optional<String> ask(String question, Consumer<String> check) {
    return ask(question, "", check);
  }

  /** Asks whether to do something, which a verb names, and returns the answer. */
  boolean confirm(String question, String verb);

  /** Asks for one of some elements, and returns nothing if the person cancels. */
  Optional<Element> choose(String question, List<? extends Element> choices);

  /** Makes an edit, or says why it cannot be made. Returns the object, as a tool's next context. */
  default EObject attempt(EObject object, Runnable edit) {
    try {
      edit.run();
    } catch (InputException e) {
      refuse(FormWording.text(e));
    }
    return object;
  }
}

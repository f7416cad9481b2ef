package org.moeworkbench.tests.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.moeworkbench.design.Prompts;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Element;

/** Answers prompts from a script, cancels when that runs out, and notes what it is shown. */
final class ScriptedPrompts implements Prompts {
  final List<String> told = new ArrayList<>();
  List<String> offered = List.of();
  String startedFrom = "";
  private final Deque<String> answers = new ArrayDeque<>();

  void answer(String... texts) {
    answers.addAll(List.of(texts));
  }

  @Override
  public void refuse(String reason) {
    told.add(reason);
  }

  @Override
  public void warn(String message) {
    told.add(message);
  }

  @Override
  public Optional<String> ask(String question, String present, Consumer<String> check) {
    startedFrom = present;
    while (!answers.isEmpty()) {
      String text = answers.remove();
      try {
        check.accept(text);
        return Optional.of(text);
      } catch (InputException e) {
        told.add(e.getMessage());
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean confirm(String question, String verb) {
    told.add(question);
    return verb.equals(answers.poll());
  }

  @Override
  public Optional<Element> choose(String question, List<? extends Element> choices) {
    offered = choices.stream().map(Element::getId).toList();
    return Optional.ofNullable(answers.poll()).map(id -> choices.get(offered.indexOf(id)));
  }
}

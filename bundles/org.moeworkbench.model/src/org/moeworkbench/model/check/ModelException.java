package org.moeworkbench.model.check;

import java.util.List;
import java.util.stream.Collectors;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.check.diagnosis.Diagnostic;

/** A model that cannot be evaluated, with all its errors. */
public final class ModelException extends InputException {
  private final transient List<Problem> problems;
  private final transient List<Diagnostic> diagnostics;

  /** Makes the exception for problems of which one at least is an error. */
  public ModelException(List<Problem> problems) {
    this(
        problems,
        problems.stream()
            .map(
                each ->
                    new Diagnostic(
                        each.error(),
                        each.object(),
                        each.field(),
                        each.line(),
                        Message.of(each.message())))
            .toList());
  }

  private ModelException(List<Problem> problems, List<Diagnostic> diagnostics) {
    super(
        problems.stream()
            .filter(Problem::error)
            .map(Problem::toString)
            .collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
    this.diagnostics = diagnostics;
  }

  /**
   * Makes the exception for problems that are still data.
   *
   * @noreference This method is not API.
   */
  public static ModelException from(List<Diagnostic> diagnostics) {
    return new ModelException(Diagnostic.problems(diagnostics), diagnostics);
  }

  /**
   * Returns the problems as data.
   *
   * @noreference This method is not API.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public List<Message> messages() {
    return diagnostics.stream()
        .filter(Diagnostic::error)
        .map(
            each ->
                each.problem().place().isEmpty()
                    ? each.message()
                    : each.message().at(each.problem().place()))
        .toList();
  }

  /** Returns the errors and the warnings. */
  public List<Problem> problems() {
    return problems;
  }
}

package org.moeworkbench.model.check;

import java.util.List;
import java.util.stream.Collectors;
import org.moeworkbench.math.InputException;

/** A model that cannot be evaluated, with all its errors. */
public final class ModelException extends InputException {
  private final transient List<Problem> problems;

  /** Makes the exception for problems of which one at least is an error. */
  public ModelException(List<Problem> problems) {
    super(
        problems.stream()
            .filter(Problem::error)
            .map(Problem::toString)
            .collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Returns the errors and the warnings. */
  public List<Problem> problems() {
    return problems;
  }
}

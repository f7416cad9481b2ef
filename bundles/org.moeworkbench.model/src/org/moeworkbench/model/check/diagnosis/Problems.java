package org.moeworkbench.model.check.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.meta.FileOrigin;

/** Collects problems, so that a user learns of all of them at once. Threads may share it. */
public final class Problems {
  private final Set<Diagnostic> found = Collections.synchronizedSet(new LinkedHashSet<>());

  /** Adds a problem. */
  public void add(Diagnostic problem) {
    found.add(problem);
  }

  /** Adds an error. */
  public void error(EObject object, String field, String message) {
    error(object, field, Message.of(message));
  }

  /** Adds an error that may have a fix. */
  public void error(EObject object, String field, Message message) {
    add(new Diagnostic(true, object, field, FileOrigin.of(object).line(), message));
  }

  /** Adds a warning. */
  public void warn(EObject object, String field, String message) {
    warn(object, field, Message.of(message));
  }

  /** Adds a warning that may have a fix. */
  public void warn(EObject object, String field, Message message) {
    add(new Diagnostic(false, object, field, FileOrigin.of(object).line(), message));
  }

  /** Runs a step, and records its bad input as an error. */
  public void check(EObject object, String field, Runnable step) {
    attempt(
        object,
        field,
        () -> {
          step.run();
          return true;
        });
  }

  /** Returns a step's result, or nothing after recording its bad input as an error. */
  public <T> Optional<T> attempt(EObject object, String field, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      e.messages().forEach(message -> error(object, field, message));
      return Optional.empty();
    }
  }

  /** Returns the problems in the file's order. */
  public List<Diagnostic> list() {
    return List.copyOf(found).stream()
        .sorted(
            Comparator.comparingInt(Diagnostic::line).thenComparing(each -> each.message().cause()))
        .toList();
  }

  /** Throws a {@link ModelException} if there is an error. */
  public void requireNoError() {
    if (List.copyOf(found).stream().anyMatch(Diagnostic::error)) {
      throw ModelException.from(list());
    }
  }
}

package org.moeworkbench.cli;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.FixWording;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Diagnostic;

/**
 * Words the problems of a model that the user never sees in terms of the options that it was made
 * from.
 */
final class OptionWording {
  private static final Map<String, String> OTHER_NAMES =
      Map.of("file", "--estimate", "format", "--file-format");

  private OptionWording() {}

  static String instruction(Fix fix) {
    if (fix instanceof Fix.SetAttribute set) {
      return ("give "
              + option(set.attribute())
              + " "
              + WordLists.or(set.choices().stream().map(OptionWording::oneWord).toList()))
          .strip();
    }
    if (fix instanceof Fix.MapColumn map) {
      return "give --column " + oneWord(map.role() + "=" + map.column());
    }
    return FixWording.MODEL_FILE.instruction(fix);
  }

  private static String option(String attribute) {
    return OTHER_NAMES.getOrDefault(
        attribute, "--" + Names.fold(attribute.replaceAll("([A-Z])", "-$1")));
  }

  /** Returns a fault in terms of the options. */
  static InputException reworded(InputException fault) {
    return new InputException(
        fault instanceof ModelException model
            ? model.diagnostics().stream()
                .filter(Diagnostic::error)
                .map(OptionWording::describe)
                .distinct()
                .collect(Collectors.joining("\n"))
            : fault.text(OptionWording::instruction));
  }

  /** Returns the option at fault and the message. */
  static String describe(Diagnostic problem) {
    if (problem.object() instanceof Candidate) {
      return "there is nothing to average, so there is no MOE";
    }
    Message message = problem.message();
    // The hidden variable takes its kind from the observation, so no option sets it.
    if (message.fixes().stream()
        .anyMatch(fix -> fix instanceof Fix.SetAttribute set && set.attribute().equals("kind"))) {
      message =
          Message.of(message.cause().replaceFirst("'.*' is of the kind", "the observation is a"));
    }
    String place = place(problem);
    return (place.isEmpty() ? message : message.at(place)).text(OptionWording::instruction);
  }

  private static String place(Diagnostic problem) {
    EObject object = problem.object();
    if (object instanceof Acceptance acceptance) {
      return "--accept " + Names.quote(acceptance.getFunction());
    }
    if (object instanceof Statement statement) {
      return "--observed " + Names.quote(statement.getValue());
    }
    if (object instanceof ReferenceError error) {
      return "--reference-error " + Names.quote(error.getLaw());
    }
    if (object instanceof Member || object instanceof Column) {
      return object instanceof Member ? "--weights" : "--column";
    }
    return problem.field().matches("|unit|kind") ? "" : option(problem.field());
  }

  private static String oneWord(String value) {
    return value.contains(" ") ? '"' + value + '"' : value;
  }
}

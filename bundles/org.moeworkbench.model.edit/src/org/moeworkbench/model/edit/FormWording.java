package org.moeworkbench.model.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.RecordingSettings;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.meta.DataPaths;

/** Words problems for the editors: elements by their names, and fixes by the fields' labels. */
public final class FormWording {
  private FormWording() {}

  /** Returns, for example, "set 'Missing' to zero". */
  public static String instruction(Fix fix) {
    if (fix instanceof Fix.SetAttribute set) {
      String label = Names.quote(Labels.field(set.attribute()));
      return set.choices().isEmpty()
          ? "fill in " + label
          : "set " + label + " to " + WordLists.or(set.choices());
    }
    if (fix instanceof Fix.MapColumn map) {
      String role = map.role().replaceFirst(".*\\.", "");
      return "choose "
          + (map.column().equals("NAME") ? "the column" : "the column " + Names.quote(map.column()))
          + (role.equals("ROLE") ? " for its role" : " for " + role)
          + " in the preview of the "
          + (map.role().startsWith("truth.")
              ? "truth's "
              : map.role().startsWith("estimate.") ? "estimate's " : "")
          + "file";
    }
    return fix instanceof Fix.AddElement added
        ? "add " + added.noun()
        : "choose 'Allow programs' in the form editor";
  }

  /** Returns the fault of an exception. */
  public static String text(InputException fault) {
    return fault instanceof ModelException model
        ? model.diagnostics().stream()
            .filter(Diagnostic::error)
            .map(FormWording::describe)
            .collect(Collectors.joining("\n"))
        : fault.text(FormWording::instruction);
  }

  /** Returns a problem's message alone, to stand beside its field. */
  public static String message(Diagnostic problem) {
    // Files go by the paths that the fields show.
    Path folder = DataPaths.folder(problem.object());
    String text = problem.message().text(FormWording::instruction);
    return folder.getParent() == null ? text : text.replace(folder + File.separator, "");
  }

  /** Returns a problem's element, field and message. */
  public static String describe(Diagnostic problem) {
    EObject object = problem.object();
    EObject named =
        Stream.iterate(object, Objects::nonNull, EObject::eContainer)
            .filter(Element.class::isInstance)
            .findFirst()
            .orElse(null);
    List<String> parts = new ArrayList<>();
    if (named != null) {
      parts.add(Labels.kind(named.eClass()) + " " + Names.quote(Labels.text(named)));
    }
    if (named != null && named != object) {
      parts.add(
          Names.fold(Labels.kind(object.eClass()))
              + (object instanceof Acceptance acceptance && acceptance.getUser() != null
                  ? " of " + Labels.text(acceptance.getUser())
                  : ""));
    }
    if (!problem.field().isEmpty() && !problem.field().equals("function")) {
      parts.add(Names.cut(Labels.field(problem.field()), 80));
    }
    return parts.isEmpty() ? message(problem) : String.join(", ", parts) + ": " + message(problem);
  }

  /** An object, and the name of one of its fields or nothing. */
  public record Place(EObject object, String field) {}

  /** Returns where a problem leads: to the field that would fix it, or else to the one at fault. */
  public static Place place(Diagnostic problem) {
    EObject object = problem.object();
    return problem.message().fixes().stream()
        .filter(Fix.SetAttribute.class::isInstance)
        .map(fix -> ((Fix.SetAttribute) fix).attribute())
        .flatMap(name -> owner(problem, name).map(owner -> new Place(owner, name)).stream())
        .filter(
            place ->
                !problem.error()
                    || problem.field().isEmpty()
                    || object instanceof RecordingSettings)
        .findFirst()
        .orElse(new Place(object, problem.field()));
  }

  /**
   * Returns what has the feature that would fix a problem. A scenario's may lie in an estimate or a
   * system.
   */
  static Optional<EObject> owner(Diagnostic problem, String feature) {
    EObject object = problem.object();
    return owner(object, feature)
        .or(
            () ->
                Stream.<EObject>concat(
                        object instanceof RecordedScenario trial
                            ? estimateNamedIn(problem.message().cause(), trial).stream()
                            : Stream.empty(),
                        object instanceof Scenario
                            ? Edits.assessment(object).getSystems().stream()
                            : Stream.empty())
                    .filter(each -> each.eClass().getEStructuralFeature(feature) != null)
                    .findFirst());
  }

  /** One path may be the end of another, so the longest that fits is taken. */
  private static Optional<EstimateFile> estimateNamedIn(String text, RecordedScenario trial) {
    return trial.getEstimates().stream()
        .filter(
            estimate ->
                estimate.getFile() != null
                    && pathPattern(estimate.getFile()).matcher(text.replace('\\', '/')).find())
        .max(Comparator.comparingInt(estimate -> estimate.getFile().length()));
  }

  private static Pattern pathPattern(String path) {
    return Pattern.compile(
        Stream.of(path.replace('\\', '/').replaceFirst("^(\\.\\.?/)+", "").split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("[^/]*", "(?<![\\p{L}\\p{N}_.-])", "(?![\\p{L}\\p{N}])")));
  }

  /**
   * Returns the nearest that has a feature, of an object, what holds it, and the variables that
   * these are about.
   */
  static Optional<EObject> owner(EObject object, String feature) {
    return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
        .flatMap(
            each ->
                Stream.<EObject>concat(
                    Stream.of(each),
                    each.eCrossReferences().stream().filter(Variable.class::isInstance)))
        .filter(each -> each.eClass().getEStructuralFeature(feature) != null)
        .findFirst();
  }
}

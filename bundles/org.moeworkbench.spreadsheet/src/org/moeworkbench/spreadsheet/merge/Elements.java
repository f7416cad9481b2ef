package org.moeworkbench.spreadsheet.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;

/** Finds a model's elements by a sheet's labels, and names new ones. */
final class Elements {
  private final Set<String> taken;
  private final Set<String> reserved;

  Elements(Assessment model, Matrix matrix) {
    taken = ModelQueries.ids(model);
    reserved =
        Stream.of(
                matrix.users().stream(),
                matrix.systems().stream(),
                matrix.top().all().map(MatrixNode::label),
                matrix.top().criteria().map(Criterion::variable))
            .flatMap(labels -> labels)
            .map(Label::id)
            .collect(Collectors.toCollection(HashSet::new));
    reserved.addAll(taken);
  }

  /** Gives a new element its name, and the id that the sheet states if that is free. */
  <T extends @NonNull Element> T named(T element, Label label, String suffix) {
    String id =
        !label.id().isEmpty() && !taken.contains(label.id())
            ? label.id()
            : ModelQueries.freshId(label.wantedId() + suffix, reserved);
    taken.add(id);
    element.setId(id);
    element.setName(label.name().equals(id) ? null : label.name());
    return element;
  }

  /**
   * Pairs labels with elements: by name and id, then by name, and then by the id that renaming has
   * left alone.
   */
  static <T extends @NonNull Element> Map<Label, T> match(List<Label> labels, List<T> elements) {
    Map<Label, T> matches = new HashMap<>();
    List<BiPredicate<Label, Label>> tests =
        List.of(
            (sheet, model) ->
                sheet.key().equals(model.key()) && sheet.wantedId().equals(model.id()),
            (sheet, model) -> sheet.key().equals(model.key()),
            (sheet, model) -> sheet.wantedId().equals(model.id()));
    for (BiPredicate<Label, Label> test : tests) {
      for (Label label : labels) {
        elements.stream()
            .filter(
                element ->
                    !matches.containsKey(label)
                        && test.test(label, Label.of(element))
                        && !matches.containsValue(element))
            .findFirst()
            .ifPresent(element -> matches.put(label, element));
      }
    }
    return matches;
  }
}

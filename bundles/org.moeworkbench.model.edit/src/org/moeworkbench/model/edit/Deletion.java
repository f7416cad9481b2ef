package org.moeworkbench.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.ModelQueries;

/** Deletes objects with all that depends on them, and can say beforehand what that is. */
public final class Deletion {
  private static final int MOST_LISTED = 12;

  private record Use(EObject owner, EReference reference) {}

  private final Set<EObject> chosen;
  private final Set<EObject> dependents = new LinkedHashSet<>();
  private final List<Use> cleared = new ArrayList<>();

  /** Plans the deletion of some objects of one model. */
  public Deletion(Collection<? extends EObject> objects) {
    chosen = new LinkedHashSet<>(objects);
    for (EObject user :
        chosen.isEmpty()
            ? List.<EObject>of()
            : ModelQueries.all(Edits.assessment(chosen.iterator().next()), EObject.class)) {
      for (EReference reference : user.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && user.eGet(reference) instanceof EObject target
            && EcoreUtil.isAncestor(chosen, target)
            && !EcoreUtil.isAncestor(chosen, user)) {
          // A requirement outlives its variable; a function, a value or a membership means nothing
          // without its target.
          if (user instanceof Element || user instanceof Assessment) {
            cleared.add(new Use(user, reference));
          } else {
            dependents.add(user);
          }
        }
      }
    }
  }

  /** Returns, a line each, what goes or changes beside the chosen objects and their own values. */
  public List<String> consequences() {
    Stream<EObject> inside =
        chosen.stream()
            .flatMap(
                object ->
                    ModelQueries.all(object, Element.class).stream()
                        .filter(element -> element != object));
    List<String> lines =
        new ArrayList<>(
            Stream.concat(inside, dependents.stream())
                .distinct()
                .map(
                    object ->
                        Labels.kind(object.eClass())
                            + " "
                            + Labels.text(object)
                            + (object instanceof Element
                                ? ""
                                : ", in " + Labels.text(object.eContainer())))
                .toList());
    cleared.forEach(
        use -> lines.add(Labels.text(use.owner) + " loses its " + use.reference.getName()));
    chosen.stream()
        .findFirst()
        .map(Edits::assessment)
        .ifPresent(
            assessment -> {
              FormulaGraph graph = new FormulaGraph(assessment);
              assessment.getVariables().stream()
                  .filter(
                      variable ->
                          !chosen.contains(variable)
                              && graph.inputs(variable).stream().anyMatch(chosen::contains))
                  .forEach(
                      variable ->
                          lines.add("The formula of " + Labels.text(variable) + " loses an input"));
            });
    return lines;
  }

  /** Returns the question to ask before deleting, with the first of the consequences. */
  public String question() {
    List<String> lines = consequences();
    return "Delete "
        + (chosen.size() == 1
            ? Names.quote(Labels.text(chosen.iterator().next()))
            : "these " + chosen.size())
        + "?"
        + (lines.isEmpty() ? "" : " This goes with it:\n")
        + lines.stream()
            .limit(MOST_LISTED)
            .map(line -> "\n• " + Names.cut(line, 110))
            .collect(Collectors.joining())
        + (lines.size() > MOST_LISTED ? "\nand " + (lines.size() - MOST_LISTED) + " more" : "");
  }

  /** Deletes, and leaves no reference dangling. */
  public void apply() {
    cleared.forEach(use -> use.owner.eUnset(use.reference));
    dependents.forEach(EcoreUtil::remove);
    chosen.stream()
        .filter(
            object ->
                object.eContainer() == null || !EcoreUtil.isAncestor(chosen, object.eContainer()))
        .toList()
        .forEach(EcoreUtil::remove);
  }
}

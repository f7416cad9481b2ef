package org.moeworkbench.model.edit;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Marks an element that was made in an editor and has not been named, so that its first name gives
 * its id.
 */
final class ProvisionalId extends AdapterImpl {
  private final String id;

  private ProvisionalId(String id) {
    this.id = id;
  }

  /** Gives a new element an id from its class. */
  static void give(Element element, Assessment assessment) {
    element.setId(
        ModelQueries.freshId(Metamodel.noun(element.eClass()), ModelQueries.ids(assessment)));
    element.eAdapters().add(new ProvisionalId(element.getId()));
  }

  /**
   * Makes an element's id from the name that it is about to get, if the id is still provisional.
   */
  static void follow(Element element, String name) {
    if (element.getName() == null
        && name.codePoints().anyMatch(Character::isLetterOrDigit)
        && element.eAdapters().stream()
            .anyMatch(
                mark -> mark instanceof ProvisionalId given && given.id.equals(element.getId()))) {
      if (element instanceof Variable variable) {
        nameVariable(variable, name);
      } else {
        derive(element, name, otherIds(element));
      }
    }
  }

  private static Set<String> otherIds(Element element) {
    Set<String> taken = ModelQueries.ids(Edits.assessment(element));
    taken.remove(element.getId());
    return taken;
  }

  private static void derive(Element element, String name, Set<String> taken) {
    String stem = ModelQueries.freshId(Names.fold(name), new HashSet<>());
    element.setId(
        ModelQueries.freshId(
            taken.contains(stem) ? stem + "_" + Metamodel.noun(element.eClass()) : stem, taken));
    element.eAdapters().add(new Derived(element.getId()));
  }

  /**
   * Formulas and programs know a variable by its id, so that stays as near to the name as it can.
   * Its requirement gives way, unless that has its id from the file or from the user.
   */
  private static void nameVariable(Variable variable, String name) {
    Assessment assessment = Edits.assessment(variable);
    String plain = ModelQueries.freshId(name, new HashSet<>());
    String stem = plain.equals(name) ? name : plain.replace('-', '_');
    for (Requirement requirement : ModelQueries.all(assessment, Requirement.class)) {
      if (requirement.getVariable() == variable
          && Names.fold(stem).equals(requirement.getId())
          && requirement.eAdapters().stream()
              .anyMatch(
                  mark -> mark instanceof Derived made && made.id.equals(requirement.getId()))) {
        derive(requirement, stem, ModelQueries.ids(assessment));
      }
    }
    Set<String> taken = otherIds(variable);
    meaningfulInFormulas(assessment)
        .filter(word -> !word.equals(variable.getId()))
        .forEach(taken::add);
    String id = ModelQueries.freshId(taken.contains(stem) ? stem + "_value" : stem, taken);
    Edits.renameInFormulas(variable, id);
    variable.setId(id);
  }

  /** Returns the words whose meaning a variable of the same id would take over. */
  private static Stream<String> meaningfulInFormulas(Assessment assessment) {
    FormulaGraph graph = new FormulaGraph(assessment);
    return Stream.of(
            Stream.of("pi", "π"),
            assessment.getSystems().stream()
                .flatMap(system -> system.getParameters().stream())
                .map(parameter -> Objects.toString(parameter.getName(), "")),
            assessment.getVariables().stream()
                .filter(variable -> graph.formula(variable).isPresent())
                .flatMap(variable -> Stream.of(variable.getFormula().split("[^\\p{L}\\p{N}_]+"))))
        .flatMap(words -> words);
  }

  /** Marks an id that an editor has made from a name. */
  private static final class Derived extends AdapterImpl {
    private final String id;

    Derived(String id) {
      this.id = id;
    }
  }
}

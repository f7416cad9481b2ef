package org.moeworkbench.reqif;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Setting;

/**
 * Gives a new goal or requirement what an export of ours says of it, and the model the variables
 * and users that this needs.
 */
record RequirementRestorer(Assessment model, Set<String> ids, Consumer<String> warnings) {
  void restore(ReqifItem item, Node node) {
    fill(item, node, Vocabulary.PREFIX);
    if (node instanceof Requirement requirement) {
      String id = item.own().getOrDefault(Vocabulary.VARIABLE + "id", "");
      if (Validator.isId(id)) {
        requirement.setVariable(variable(item, id));
      }
      item.own()
          .forEach(
              (name, function) -> {
                if (name.startsWith(Vocabulary.FUNCTION) && !function.isBlank()) {
                  Acceptance acceptance = MoeFactory.eINSTANCE.createAcceptance();
                  acceptance.setUser(user(item, name.substring(Vocabulary.FUNCTION.length())));
                  acceptance.setFunction(function.strip());
                  requirement.getAcceptances().add(acceptance);
                }
              });
    }
  }

  /**
   * Warns where the file has a weight, threshold, rule or function other than the model's, which is
   * kept.
   */
  void compare(ReqifItem item, Node node) {
    if (item.own().isEmpty()) {
      return;
    }
    Map<String, Object> present = ExportedAttributes.stated(node);
    item.own()
        .forEach(
            (name, text) -> {
              boolean matters =
                  name.startsWith(Vocabulary.FUNCTION)
                      || name.equals(Vocabulary.RULE)
                      || name.equals(Vocabulary.PREFIX + "weight")
                      || name.equals(Vocabulary.PREFIX + "threshold");
              if (matters && !text.isBlank() && !text.strip().equals(present.get(name))) {
                warnings.accept(
                    node.getId()
                        + " has "
                        + name
                        + " "
                        + Names.quote(text)
                        + " in the file, which is not the model's; the model's is kept");
              }
            });
  }

  private void fill(ReqifItem item, Element element, String prefix) {
    for (EAttribute field : Vocabulary.attributes(element)) {
      String text = item.own().get(prefix + field.getName());
      try {
        if (text != null && !text.isBlank()) {
          new Setting(element, field, "").set(text);
          if (Objects.equals(element.eGet(field), field.getDefaultValue())) {
            element.eUnset(field);
          }
        }
      } catch (InputException e) {
        warnings.accept(
            Names.quote(item.identifier())
                + ", "
                + prefix
                + field.getName()
                + ": "
                + e.getMessage()
                + "; it is left out");
      }
    }
  }

  /**
   * A function's bare numbers are in its variable's unit, so one of the same id but another meaning
   * will not do.
   */
  private Variable variable(ReqifItem item, String id) {
    Variable wanted = MoeFactory.eINSTANCE.createVariable();
    fill(item, wanted, Vocabulary.VARIABLE);
    for (Variable variable : called(model.getVariables(), id)) {
      if (variable.getKind() == wanted.getKind()
          && variable.getMeasure() == wanted.getMeasure()
          && Objects.equals(variable.getUnit(), wanted.getUnit())
          && Objects.equals(variable.getColumn(), wanted.getColumn())) {
        return variable;
      }
    }
    model.getVariables().add(wanted);
    name(wanted, id);
    return wanted;
  }

  private User user(ReqifItem item, String id) {
    List<User> known = called(model.getUsers(), id);
    if (!known.isEmpty()) {
      return known.get(0);
    }
    User user = MoeFactory.eINSTANCE.createUser();
    user.setName(item.own().get(Vocabulary.USER + id));
    model.getUsers().add(user);
    name(user, id);
    return user;
  }

  private static <T extends @NonNull Element> List<T> called(List<T> elements, String id) {
    String other = standIn(id);
    return elements.stream()
        .filter(element -> id.equals(element.getId()) || other.equals(element.getId()))
        .toList();
  }

  private static String standIn(String id) {
    return ModelQueries.freshId("imported-" + id, new HashSet<>());
  }

  private void name(Element element, String id) {
    element.setId(Validator.isId(id) && ids.add(id) ? id : ModelQueries.freshId(standIn(id), ids));
    if (!id.equals(element.getId())) {
      warnings.accept(
          "the "
              + Metamodel.noun(element.eClass())
              + " "
              + Names.quote(id)
              + " is imported as "
              + Names.quote(element.getId())
              + ", since that id means something else in the model");
    }
  }
}

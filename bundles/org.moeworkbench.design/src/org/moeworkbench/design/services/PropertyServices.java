package org.moeworkbench.design.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.FieldRelevance;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;

/** The Properties view, whose fields, labels, help and checks are those of the forms. */
public final class PropertyServices {
  private static final Set<String> NAMING = Set.of("name", "text", "id", "externalId");

  /** Returns whether an object is of an assessment. */
  public boolean isOurs(EObject object) {
    return object.eClass().getEPackage() == MoePackage.eINSTANCE;
  }

  /**
   * Returns the names of the fields that say what an object is or, with false, of its others that
   * apply.
   */
  public List<String> fieldsOf(EObject object, Boolean naming) {
    return Metamodel.fields(object.eClass()).stream()
        .filter(
            field ->
                NAMING.contains(field.getName()) == naming && FieldRelevance.applies(object, field))
        .map(EStructuralFeature::getName)
        .toList();
  }

  /** Returns whether an object has fields beside those that name it. */
  public boolean hasSettings(EObject object) {
    return !fieldsOf(object, false).isEmpty();
  }

  /** Returns the title of those. */
  public String settingsTitle(EObject object) {
    return object instanceof Node ? "How it counts" : "Settings";
  }

  /** Returns an object's kind, as a title. */
  public String kindLabel(EObject object) {
    return Labels.kind(object.eClass());
  }

  /** Returns a field's label. */
  public String fieldTitle(EObject object, String field) {
    return Labels.field(feature(object, field));
  }

  /** Returns what a field means. */
  public String fieldHelp(EObject object, String field) {
    return Labels.help(feature(object, field));
  }

  /** Returns whether a field is chosen from a list or, with false, typed. */
  public boolean isListed(EObject object, String field, Boolean listed) {
    return choicesFor(object, field).isEmpty() != listed;
  }

  /** Returns what a field can be, if that is little: keywords, or the names of elements. */
  public List<String> choicesFor(EObject object, String field) {
    return List.copyOf(choices(object, field).keySet());
  }

  /** Returns the one of those that it is. */
  public String choiceOf(EObject object, String field) {
    String text = FieldValues.text(object, feature(object, field));
    return choices(object, field).entrySet().stream()
        .filter(choice -> choice.getValue().equals(text))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(text);
  }

  /** Sets a field to one of those. */
  public EObject takeChoice(EObject object, String field, String choice) {
    return new TextServices()
        .editField(object, field, choices(object, field).getOrDefault(choice, choice));
  }

  /** Returns a field's possible texts, by how they are shown. */
  private static Map<String, String> choices(EObject object, String field) {
    EClassifier type = feature(object, field).getEType();
    Map<String, String> choices = new LinkedHashMap<>();
    if (type instanceof EEnum keywords) {
      keywords
          .getELiterals()
          .forEach(keyword -> choices.put(keyword.getLiteral(), keyword.getLiteral()));
    } else if (type instanceof EClass) {
      choices.put("", "");
      ModelQueries.all(Edits.assessment(object), Element.class).stream()
          .filter(type::isInstance)
          .forEach(
              element ->
                  choices.put(
                      Labels.text(element)
                          + (choices.containsKey(Labels.text(element))
                              ? " (" + element.getId() + ")"
                              : ""),
                      element.getId()));
    } else if (type.getInstanceClass() == boolean.class) {
      choices.put("no", "false");
      choices.put("yes", "true");
    }
    return choices;
  }

  /** Returns a user's function for a requirement, or nothing. */
  public String functionOf(EObject requirement, EObject user) {
    return ModelQueries.acceptance((Requirement) requirement, (User) user)
        .map(Acceptance::getFunction)
        .orElse("");
  }

  private static EStructuralFeature feature(EObject object, String field) {
    return object.eClass().getEStructuralFeature(field);
  }
}

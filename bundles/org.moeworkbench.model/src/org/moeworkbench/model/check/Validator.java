package org.moeworkbench.model.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.Fields;
import org.moeworkbench.model.meta.Meanings;
import org.moeworkbench.model.meta.Meta;
import org.moeworkbench.model.meta.Models;
import org.moeworkbench.model.meta.Origin;
import org.moeworkbench.model.meta.Problems;

/** Checks a model by itself. It sees that data files exist, and does not read them. */
public final class Validator {
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]{0,99}");

  private final Assessment assessment;
  private final Problems problems = new Problems();
  private final Map<String, Element> ids = new HashMap<>();
  private final Map<EClass, List<EStructuralFeature>> fields = new HashMap<>();

  private Validator(Assessment assessment) {
    this.assessment = assessment;
  }

  /** Returns every problem, in the file's order. */
  public static List<Problem> validate(Assessment assessment) {
    return validate(assessment, new Meanings());
  }

  /**
   * Does the same, and leaves what the notation means for the caller.
   *
   * @noreference This method is not API.
   */
  public static List<Problem> validate(Assessment assessment, Meanings meanings) {
    Validator validator = new Validator(assessment);
    Models.all(assessment, EObject.class).forEach(validator::checkDeclared);
    Set<Variable> readable = new RequirementRules(assessment, meanings, validator.problems).check();
    new EvidenceRules(assessment, readable, meanings, validator.problems).check();
    return validator.problems.list();
  }

  /** Checks what the metamodel declares, and reports what the file held that could not be read. */
  private void checkDeclared(EObject object) {
    Origin origin = Origin.of(object);
    origin
        .attributes()
        .forEach(
            (name, unread) -> {
              if (!name.startsWith("xmlns")) {
                problems.error(object, name, unread.reason());
              }
            });
    origin
        .content()
        .forEach(
            unread -> problems.add(new Problem(true, object, "", unread.line(), unread.reason())));
    for (EStructuralFeature field : fields.computeIfAbsent(object.eClass(), Meta::fields)) {
      Object value = object.eGet(field);
      if (value == null || value.equals("")) {
        if (field.isRequired() && !origin.attributes().containsKey(field.getName())) {
          problems.error(object, field.getName(), "is missing; give it a value");
        }
      } else if (value instanceof Element target
          && EcoreUtil.getRootContainer(target) != assessment) {
        problems.error(
            object,
            field.getName(),
            Names.quote(Models.label(target)) + " is no longer in the model; choose another");
      } else if (field instanceof EAttribute attribute && Meta.isNumeric(attribute)) {
        problems.check(object, field.getName(), () -> Fields.number(object, attribute));
      }
    }
    if (object instanceof Element element && element.getId() != null) {
      checkId(element);
    }
  }

  /** Returns whether the text has the form of an id. */
  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  private void checkId(Element element) {
    if (!isId(element.getId())) {
      problems.error(
          element,
          "id",
          "an id has up to 100 letters, digits, - and _; put other text in name=\"..\"");
    }
    Element first = ids.putIfAbsent(element.getId(), element);
    if (first != null) {
      int line = Origin.of(first).line();
      problems.error(
          element,
          "id",
          "the "
              + Meta.noun(first.eClass())
              + (line > 0 ? " on line " + line : "")
              + " has this id too; ids are unique in the whole file, so change one");
    }
  }
}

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
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.check.diagnosis.UnreadParts;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.NotationCache;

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
    return Diagnostic.problems(diagnose(assessment, new NotationCache()));
  }

  /**
   * Returns them as data, and leaves what the notation means for the caller.
   *
   * @noreference This method is not API.
   */
  public static List<Diagnostic> diagnose(Assessment assessment, NotationCache notation) {
    Validator validator = new Validator(assessment);
    ModelQueries.all(assessment, EObject.class).forEach(validator::checkDeclared);
    Set<Variable> readable = new RequirementRules(assessment, notation, validator.problems).check();
    new FormulaRules(assessment, readable, validator.problems).check();
    new ProgramRules(assessment, validator.problems).check();
    new EvidenceRules(assessment, readable, notation, validator.problems).check();
    return validator.problems.list();
  }

  /** Checks what the metamodel declares, and reports what the file held that could not be read. */
  private void checkDeclared(EObject object) {
    FileOrigin origin = FileOrigin.of(object);
    UnreadParts.report(object, problems);
    for (EStructuralFeature field : fields.computeIfAbsent(object.eClass(), Metamodel::fields)) {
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
            target.eIsProxy() || target.eResource() != null
                ? "refers into another file; a model is one file, so copy that element into this"
                    + " one"
                : Names.quote(ModelQueries.label(target))
                    + " is no longer in the model; choose another");
      } else if (field instanceof EAttribute attribute && Metamodel.isNumeric(attribute)) {
        problems.check(object, field.getName(), () -> FieldValues.number(object, attribute));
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
          Message.of("an id has up to 100 letters, digits, - and _")
              .fixedBy("for other text", Fix.set("name")));
    }
    Element first = ids.putIfAbsent(element.getId(), element);
    if (first != null) {
      int line = FileOrigin.of(first).line();
      problems.error(
          element,
          "id",
          "the "
              + Metamodel.noun(first.eClass())
              + (line > 0 ? " on line " + line : "")
              + " has this id too; ids are unique in the whole file, so change one");
    }
  }
}

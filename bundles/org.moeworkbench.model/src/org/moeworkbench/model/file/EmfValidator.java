package org.moeworkbench.model.file;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.check.Validator;

/**
 * Gives EMF's {@code Diagnostician} the problems that {@link Validator} finds. Those cover EMF's
 * own rules, so these serve only for an object that is in no assessment.
 */
@NonNullByDefault({})
final class EmfValidator extends EObjectValidator {
  private static final String SOURCE = "org.moeworkbench.model";

  /** A model is checked whole, once, and the Diagnostician then asks about each object. */
  private record Checked(Assessment assessment, Map<EObject, List<Problem>> problems) {}

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    if (object.eIsProxy()
        || !(EcoreUtil.getRootContainer(object) instanceof Assessment assessment)) {
      return super.validate(type, object, diagnostics, context);
    }
    List<Problem> own = check(assessment, object, context).problems.getOrDefault(object, List.of());
    if (diagnostics != null) {
      own.forEach(problem -> diagnostics.add(diagnostic(problem)));
    }
    return own.stream().noneMatch(Problem::error);
  }

  private static Checked check(Assessment assessment, EObject asked, Map<Object, Object> context) {
    if (context != null
        && asked != assessment
        && context.get(Checked.class) instanceof Checked known
        && known.assessment == assessment) {
      return known;
    }
    Checked checked =
        new Checked(
            assessment,
            Validator.validate(assessment).stream()
                .collect(Collectors.groupingBy(Problem::object)));
    if (context != null) {
      context.put(Checked.class, checked);
    }
    return checked;
  }

  private static Diagnostic diagnostic(Problem problem) {
    EStructuralFeature field = problem.object().eClass().getEStructuralFeature(problem.field());
    return new BasicDiagnostic(
        problem.error() ? Diagnostic.ERROR : Diagnostic.WARNING,
        SOURCE,
        0,
        problem.describe(),
        field == null ? new Object[] {problem.object()} : new Object[] {problem.object(), field});
  }
}

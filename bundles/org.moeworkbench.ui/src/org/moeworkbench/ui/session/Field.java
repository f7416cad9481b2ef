package org.moeworkbench.ui.session;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.NotationForm;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * A place in the model that text is typed into: a field of a form, or a cell of a grid.
 *
 * @param key tells it from every other, and holds the objects that it belongs to
 * @param value gives the text that the model has there
 * @param setter changes the model, or changes nothing and throws an {@link InputException}
 * @param forms what content assist offers
 */
public record Field(
    List<Object> key,
    String label,
    Supplier<String> value,
    Consumer<String> setter,
    List<NotationForm> forms) {
  /** Returns an object's attribute. */
  public static Field of(EObject owner, EStructuralFeature feature) {
    List<NotationForm> forms =
        feature == MoePackage.Literals.ACCEPTANCE__FUNCTION
            ? NotationForm.FUNCTIONS
            : feature == MoePackage.Literals.STATEMENT__VALUE
                    || feature == MoePackage.Literals.REFERENCE_ERROR__LAW
                ? NotationForm.OBSERVATIONS
                : List.of();
    return new Field(
        List.of(owner, feature),
        Labels.field(feature),
        () -> Edits.text(owner, feature),
        typed -> {
          if (feature == MoePackage.Literals.STATEMENT__VALUE
              && owner instanceof Statement statement
              && statement.getVariable() != null) {
            TypedValue.enter(
                statement.getVariable(), typed, text -> Edits.set(owner, feature, text));
          } else {
            Edits.set(owner, feature, typed);
          }
        },
        forms);
  }

  /** Returns a user's function for a requirement. */
  public static Field function(Requirement requirement, User user) {
    return new Field(
        List.of(requirement, user),
        "Function",
        () -> ModelQueries.acceptance(requirement, user).map(Acceptance::getFunction).orElse(""),
        typed -> StudyEdits.setFunction(requirement, user, typed),
        NotationForm.FUNCTIONS);
  }

  /** Returns the same place, changed in another way. */
  public Field setBy(Consumer<String> change) {
    return new Field(key, label, value, change, forms);
  }
}

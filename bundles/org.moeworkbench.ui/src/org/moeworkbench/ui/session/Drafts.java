package org.moeworkbench.ui.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.edit.FormWording;

/**
 * Text that was entered but is not in the model, because it was refused or awaits another cell. It
 * stays where it was typed, blocks nothing, and is undone like any edit.
 */
public final class Drafts {
  /**
   * Such a text.
   *
   * @param isRefused false if it only awaits another cell
   * @param replaced what the model had there, which it still has unless the draft is obsolete
   */
  public record Draft(Field field, String text, String reason, boolean isRefused, String replaced) {
    private List<Object> content() {
      return List.of(field.key(), text, reason, replaced);
    }
  }

  private final Predicate<EObject> inModel;
  private Map<List<Object>, Draft> drafts = new LinkedHashMap<>();

  Drafts(Predicate<EObject> inModel) {
    this.inModel = inModel;
  }

  /** Returns a field's draft, if it has one. */
  public Optional<Draft> of(Field field) {
    return drafts.containsKey(field.key())
        ? Optional.of(drafts.get(field.key()))
        : Optional.empty();
  }

  /** Returns what a field shows: its draft, or else the model's text. */
  public String shown(Field field) {
    return of(field).map(Draft::text).orElseGet(field.value());
  }

  /** Returns all of them, the oldest first. */
  public List<Draft> all() {
    return List.copyOf(drafts.values());
  }

  /**
   * Returns what to tell a person who saves or exports, if there are any.
   *
   * @param lacking the opening words, such as "The file lacks"
   */
  public Optional<String> leftOutOf(String lacking) {
    return drafts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            lacking
                + " what is not in the model: "
                + Names.list(all().stream().map(draft -> Names.quote(draft.text())).toList())
                + ". The link at the head of the page leads there.");
  }

  /** Puts text into the model, or keeps it as a draft if it is refused. Call it within an edit. */
  public void enter(Field field, String typed, UnaryOperator<String> tidy) {
    if (of(field).isEmpty() && typed.equals(field.value().get())) {
      return;
    }
    drop(field);
    try {
      field.setter().accept(tidy.apply(typed));
    } catch (InputException e) {
      refuse(field, typed, FormWording.text(e));
    }
  }

  /** Keeps text that is refused. Call it within an edit. */
  public void refuse(Field field, String text, String reason) {
    drafts.put(field.key(), new Draft(field, text, reason, true, field.value().get()));
  }

  /** Keeps text that awaits another cell. Call it within an edit. */
  public void hold(Field field, String text, String reason) {
    drafts.put(field.key(), new Draft(field, text, reason, false, field.value().get()));
  }

  /** Forgets a field's draft. Call it within an edit. */
  public void drop(Field field) {
    drafts.remove(field.key());
  }

  /** Forgets those whose place has gone, or has been given a value in another way. */
  void dropObsolete() {
    drafts
        .values()
        .removeIf(
            draft ->
                draft.field.key().stream()
                        .anyMatch(
                            part ->
                                part instanceof EObject object
                                    && !(object instanceof EStructuralFeature)
                                    && !inModel.test(object))
                    || !draft.replaced.equals(draft.field.value().get()));
  }

  boolean areStill(List<Draft> earlier) {
    return all().stream()
        .map(Draft::content)
        .toList()
        .equals(earlier.stream().map(Draft::content).toList());
  }

  void restore(List<Draft> earlier) {
    drafts = new LinkedHashMap<>();
    earlier.forEach(draft -> drafts.put(draft.field.key(), draft));
  }
}

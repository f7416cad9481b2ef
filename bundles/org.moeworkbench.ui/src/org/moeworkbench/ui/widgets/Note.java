package org.moeworkbench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.QuickFix;
import org.moeworkbench.ui.session.Drafts;
import org.moeworkbench.ui.session.Session;

/** What the bar at the foot of a page says, and what it offers to do. */
public record Note(Level level, String text, List<Offer> offers) {
  /** How pressing a note is, least first. */
  public enum Level {
    HELP,
    WARNING,
    ERROR
  }

  /** Something that a link does. */
  public record Offer(String label, Runnable action) {}

  /** Returns plain help. */
  public static Note help(String text) {
    return new Note(Level.HELP, text, List.of());
  }

  /**
   * Returns the note of a problem, with its quick fixes.
   *
   * @param elsewhere whether it is shown away from its field, and so needs its place and a link
   */
  public static Note of(Session session, Diagnostic problem, boolean elsewhere) {
    List<Offer> offers = new ArrayList<>();
    if (session.holds(problem.object())) {
      QuickFix.of(problem)
          .forEach(
              fix ->
                  offers.add(
                      new Offer(fix.label(), () -> session.edit(fix.label(), fix.change()))));
      FormWording.Place place = FormWording.place(problem);
      if ((elsewhere || place.object() != problem.object())
          && !(place.object() instanceof Assessment && place.field().isEmpty())) {
        offers.add(new Offer("Go to it", () -> session.goTo(place)));
      }
    }
    return new Note(
        problem.error() ? Level.ERROR : Level.WARNING,
        elsewhere ? FormWording.describe(problem) : Names.capitalised(FormWording.message(problem)),
        offers);
  }

  /** Returns the note of a text that is not in the model. */
  public static Note of(Session session, Drafts.Draft draft) {
    if (!draft.isRefused()) {
      return new Note(Level.WARNING, draft.reason(), List.of());
    }
    List<Offer> offers = new ArrayList<>();
    Names.corrected(draft.text(), draft.reason())
        .ifPresent(
            text ->
                offers.add(
                    new Offer(
                        "Change to " + Names.quote(text),
                        () -> session.enter(draft.field(), text))));
    offers.add(
        new Offer(
            "Drop it (Escape)",
            () -> session.edit("Drop the entry", () -> session.drafts().drop(draft.field()))));
    return new Note(
        Level.ERROR,
        "Not entered: "
            + draft.reason()
            + (draft.reason().endsWith("?") ? "" : ".")
            + (draft.replaced().isEmpty()
                ? ""
                : " The model keeps " + Names.quote(draft.replaced()) + "."),
        offers);
  }
}

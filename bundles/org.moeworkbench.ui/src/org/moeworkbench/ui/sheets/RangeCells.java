package org.moeworkbench.ui.sheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.NotationForm;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.study.AcceptedRange;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.edit.study.YesOrNo;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.read.TypedCell;
import org.moeworkbench.ui.grid.Cell;
import org.moeworkbench.ui.session.Drafts;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Note;

/**
 * The two cells in which a user says what is fully acceptable and what is useless. One end alone
 * waits as a draft for the other.
 */
record RangeCells(Session session, Requirement requirement, User user) {

  private AcceptedRange stored() {
    return AcceptedRange.of(requirement, user);
  }

  Field bestField() {
    return new Field(
        List.of(requirement, user, "best"),
        "Fully acceptable at",
        () -> stored().best(),
        this::setBest,
        NotationForm.FUNCTIONS);
  }

  Field worstField() {
    return new Field(
        List.of(requirement, user, "worst"),
        "Useless at",
        () -> stored().worst(),
        this::setWorst,
        List.of());
  }

  Cell best() {
    Cell cell =
        Cell.of(bestField())
            .numeric()
            .orFaintly(requirement.getAcceptances().isEmpty() ? "" : "does not care")
            .marked(
                ModelQueries.acceptance(requirement, user)
                    .map(session.results()::problemsOf)
                    .orElse(List.of()));
    return cell.explained(
        softening()
            .orElse(
                Note.help(
                    "The value that is good enough, such as 8 h, or yes; or a hard limit, such as >= 8 h."
                        + " Ctrl+Space lists other functions.")));
  }

  Cell worst() {
    return Cell.of(worstField())
        .numeric()
        .orFaintly(
            stored().hardLimit().map(limit -> limit.isLeast() ? "any less" : "any more").orElse(""))
        .explained(
            softening()
                .orElse(
                    Note.help(
                        "The value that is of no use. Between the two, acceptance falls in a"
                            + " straight line.")));
  }

  private Optional<Note> softening() {
    return stored()
        .softEnd()
        .map(
            end ->
                new Note(
                    Note.Level.HELP,
                    "A hard limit scores a near miss as 0, which seldom is what users mean. Type"
                        + " where it becomes useless, or take the offer (Ctrl+1).",
                    List.of(
                        new Note.Offer(
                            "Soften: useless at " + end, () -> session.enter(worstField(), end)))));
  }

  /** Returns the function that text in the first cell would give. */
  Optional<String> functionWithBest(String typed) {
    return stored().withWorst(session.drafts().shown(worstField())).withBest(typed).function();
  }

  /** Returns the function that text in the second cell would give. */
  Optional<String> functionWithWorst(String typed) {
    return new AcceptedRange(session.drafts().shown(bestField()), typed.strip(), stored().ofSize())
        .function();
  }

  /** Spells a yes or a no in one way, and refuses a range, which could mean two things here. */
  private static String plain(String typed) {
    TypedCell.range(typed)
        .ifPresent(
            ends -> {
              throw new InputException(
                  "give each end its own cell; or to accept all between them and nothing else, type window("
                      + String.join(", ", ends)
                      + ") under 'Fully acceptable at'");
            });
    return TypedCell.answer(typed).map(YesOrNo::word).orElse(typed.strip());
  }

  private void setBest(String typed) {
    set(worstField(), worst -> stored().withWorst(worst).withBest(plain(typed)));
  }

  private void setWorst(String typed) {
    set(bestField(), best -> new AcceptedRange(best, plain(typed), stored().ofSize()));
  }

  /** The other cell's refused text is used if it now makes sense, and else left as it is. */
  private void set(Field other, Function<String, AcceptedRange> withOther) {
    String shown = session.drafts().shown(other);
    try {
      store(withOther.apply(shown));
    } catch (InputException e) {
      Drafts.Draft refused =
          session.drafts().of(other).filter(Drafts.Draft::isRefused).orElseThrow(() -> e);
      store(withOther.apply(other.value().get()));
      session.drafts().refuse(other, shown, refused.reason());
    }
  }

  private void store(AcceptedRange range) {
    Optional<String> function = range.function();
    StudyEdits.setFunction(requirement, user, function.orElse(""));
    session.drafts().drop(bestField());
    session.drafts().drop(worstField());
    if (function.isEmpty() && range.worst().isEmpty()) {
      session
          .drafts()
          .hold(
              bestField(),
              range.best(),
              "This does not count until 'Useless at' has a value too. For a hard limit write >= or"
                  + " <= before it.");
    } else if (function.isEmpty()) {
      session
          .drafts()
          .hold(
              worstField(),
              range.worst(),
              "This does not count until 'Fully acceptable at' has a value too.");
    }
  }
}

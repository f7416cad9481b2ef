package org.moeworkbench.ui.grid;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.ui.session.Drafts;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Note;

/** What one cell of a sheet shows, and what typing into it changes. */
public final class Cell {
  /**
   * An MOE beside a cell's text.
   *
   * @param moe NaN if there is none, or if it is out of date
   */
  public record Badge(String text, double moe) {}

  private final Optional<Field> field;
  private final String fixedText;
  private String placeholder = "";
  private Optional<Badge> badge = Optional.empty();
  private int indent;
  private boolean isBold;
  private boolean takesNumbers;
  private List<Diagnostic> problems = List.of();
  private Optional<Note> hint = Optional.empty();

  private Cell(Optional<Field> field, String fixedText) {
    this.field = field;
    this.fixedText = fixedText;
  }

  /** Returns a cell that holds a field. */
  public static Cell of(Field field) {
    return new Cell(Optional.of(field), "");
  }

  /** Returns a cell that is not typed into. */
  public static Cell fixed(String text) {
    return new Cell(Optional.empty(), text);
  }

  /** Gives it faint words for as long as it is empty. */
  public Cell orFaintly(String words) {
    placeholder = words;
    return this;
  }

  /** Gives it an MOE, unless that has no text. */
  public Cell with(Badge moe) {
    badge = moe.text().isEmpty() ? Optional.empty() : Optional.of(moe);
    return this;
  }

  /** Indents it by some levels, and perhaps makes it bold. */
  public Cell styled(int levels, boolean bold) {
    indent = levels;
    isBold = bold;
    return this;
  }

  /** Has it read numbers as spreadsheets write them. */
  public Cell numeric() {
    takesNumbers = true;
    return this;
  }

  /** Marks it with problems, of which the first is told. */
  public Cell marked(List<Diagnostic> found) {
    problems = found;
    return this;
  }

  /** Gives it something to say when it is chosen and has no problem. */
  public Cell explained(Note note) {
    hint = Optional.of(note);
    return this;
  }

  /** Does the same with plain help. */
  public Cell explained(String help) {
    return explained(Note.help(help));
  }

  Optional<Field> field() {
    return field;
  }

  String text(Session session) {
    return field.map(session.drafts()::shown).orElse(fixedText);
  }

  String placeholder() {
    return placeholder;
  }

  Optional<Badge> badge() {
    return badge;
  }

  int indent() {
    return indent;
  }

  boolean isBold() {
    return isBold;
  }

  Optional<Drafts.Draft> draft(Session session) {
    return field.flatMap(session.drafts()::of);
  }

  /** Returns how bad its draft or its first problem is. */
  Optional<Note.Level> trouble(Session session) {
    return draft(session)
        .map(Drafts.Draft::isRefused)
        .or(() -> problems.stream().findFirst().map(Diagnostic::error))
        .map(isError -> isError ? Note.Level.ERROR : Note.Level.WARNING);
  }

  Optional<Note> note(Session session) {
    return draft(session)
        .map(draft -> Note.of(session, draft))
        .or(() -> problems.stream().findFirst().map(problem -> Note.of(session, problem, false)))
        .or(() -> hint);
  }

  /** Enters text within an edit, and returns whether the cell takes any. */
  boolean enter(Session session, String typed, SpreadsheetNumbers numbers) {
    field.ifPresent(
        present ->
            session
                .drafts()
                .enter(present, typed.strip(), text -> takesNumbers ? numbers.plain(text) : text));
    return field.isPresent();
  }
}

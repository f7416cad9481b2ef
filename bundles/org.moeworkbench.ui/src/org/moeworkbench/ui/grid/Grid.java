package org.moeworkbench.ui.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Note;
import org.moeworkbench.ui.widgets.NoteBar;

/**
 * A sheet that is edited as a spreadsheet is: its keys, its mouse, and the cell that is being typed
 * into.
 */
public final class Grid {
  private final Session session;
  private final Sheet<?, ?> sheet;
  private final Canvas canvas;
  private final Viewport viewport;
  private final Selection selection;
  private final CellEditor editor;
  private Optional<Note> news = Optional.empty();
  private boolean isDragging;

  /** Adds it to a parent. */
  public Grid(Composite parent, Sheet<?, ?> sheet) {
    this.sheet = sheet;
    session = sheet.session();
    canvas =
        Controls.named(
            Controls.fill(
                new Canvas(parent, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED)),
            "grid");
    canvas.setData(this);
    sheet.reload();
    viewport = new Viewport(canvas, sheet);
    selection = new Selection(sheet);
    GridCommands commands = new GridCommands(this, sheet, selection);
    editor =
        new CellEditor(
            session,
            canvas,
            new CellEditor.Owner() {
              @Override
              public void enter(String text) {
                Position place = selection.cursor();
                session.edit(
                    "Typing",
                    () -> sheet.enter(place, text, new SpreadsheetNumbers(List.of(text))));
                refresh();
              }

              @Override
              public void press(Event key) {
                Grid.this.press(key);
              }

              @Override
              public void paste(String block) {
                commands.paste(block);
              }

              @Override
              public void typed() {
                showChoice();
              }
            });
    GridPainter painter = new GridPainter(canvas, sheet, viewport, selection);
    canvas.addPaintListener(event -> painter.paint(event.gc));
    canvas.addListener(
        SWT.Resize,
        event -> {
          viewport.fit();
          showChoice();
        });
    canvas.addListener(SWT.FocusIn, event -> showChoice());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.addListener(SWT.Traverse, event -> event.doit = leavesGrid(event));
    canvas.addListener(SWT.KeyDown, this::press);
    listenToMouse();
    commands.install(canvas);
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              @NonNullByDefault({})
              public void getValue(AccessibleControlEvent event) {
                event.result = describe();
              }
            });
  }

  /** Tab stays in the grid, and Ctrl+Tab leaves it. */
  static boolean leavesGrid(Event traversal) {
    return traversal.detail == SWT.TRAVERSE_MNEMONIC && (traversal.stateMask & SWT.ALT) != 0
        || (traversal.detail == SWT.TRAVERSE_TAB_NEXT
                || traversal.detail == SWT.TRAVERSE_TAB_PREVIOUS)
            && (traversal.stateMask & SWT.CTRL) != 0;
  }

  private void listenToMouse() {
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          // Entering the open cell may move the columns, so the place is found first.
          Position place = viewport.at(event.x, event.y);
          boolean onSheet =
              place.row() <= sheet.blankRow() && place.column() <= sheet.blankColumn();
          session.finishTyping();
          canvas.forceFocus();
          isDragging = onSheet && event.button == 1;
          if (isDragging || onSheet && !selection.contains(place)) {
            selection.moveTo(place, (event.stateMask & SWT.SHIFT) != 0);
            moved();
          }
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if (isDragging && (event.stateMask & SWT.BUTTON1) != 0) {
            selection.moveTo(
                event.y < 0
                    ? new Position(viewport.topRow() - 1, viewport.at(event.x, 0).column())
                    : viewport.at(event.x, event.y),
                true);
            moved();
          }
        });
    canvas.addListener(SWT.MouseUp, event -> isDragging = false);
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.button == 1 && viewport.at(event.x, event.y).equals(selection.cursor())) {
            isDragging = false;
            amend();
          }
        });
    for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
      bar.addListener(
          SWT.Selection,
          event -> {
            editor.finish();
            canvas.redraw();
          });
    }
  }

  private void press(Event event) {
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    boolean control = (event.stateMask & SWT.MOD1) != 0;
    int stride = control ? Math.max(sheet.blankRow(), sheet.blankColumn()) : 1;
    Position cursor = selection.cursor();
    switch (event.keyCode) {
      case SWT.ARROW_UP -> selection.step(-stride, 0, shift);
      case SWT.ARROW_DOWN -> selection.step(stride, 0, shift);
      case SWT.ARROW_LEFT -> selection.step(0, -stride, shift);
      case SWT.ARROW_RIGHT -> selection.step(0, stride, shift);
      case SWT.PAGE_UP -> selection.step(-viewport.rowsInSight(), 0, shift);
      case SWT.PAGE_DOWN -> selection.step(viewport.rowsInSight(), 0, shift);
      case SWT.HOME -> selection.moveTo(new Position(control ? 0 : cursor.row(), 0), shift);
      case SWT.END ->
          selection.moveTo(
              new Position(control ? sheet.blankRow() - 1 : cursor.row(), sheet.blankColumn() - 1),
              shift);
      case SWT.TAB -> selection.tab(shift);
      case SWT.CR, SWT.KEYPAD_CR -> selection.enter(shift);
      default -> {
        type(event);
        return;
      }
    }
    event.doit = false;
    moved();
  }

  private void type(Event event) {
    int modifiers = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
    if (event.keyCode == SWT.ESC) {
      session.edit(
          "Drop the entry",
          () ->
              selection
                  .places()
                  .forEach(
                      row ->
                          row.forEach(
                              place ->
                                  sheet.cell(place).field().ifPresent(session.drafts()::drop))));
    } else if (event.keyCode == SWT.BS) {
      open("", false);
    } else if (event.keyCode == SWT.SPACE && modifiers == SWT.CTRL) {
      if (open("", true)) {
        editor.listFormsUntyped();
      }
    }
    // AltGr is Ctrl and Alt on Windows, and Alt alone writes characters on macOS.
    else if (event.character >= ' '
        && event.character != SWT.DEL
        && (modifiers == 0 || modifiers == (Util.isMac() ? SWT.ALT : SWT.CTRL | SWT.ALT))) {
      open(String.valueOf(event.character), false);
    } else {
      return;
    }
    event.doit = false;
  }

  /** Opens the chosen cell with the text that it has. */
  void amend() {
    open(text(selection.cursor()), true);
  }

  private boolean open(String start, boolean amends) {
    Position place = selection.cursor();
    Optional<Field> field = sheet.cell(place).field();
    if (field.isEmpty() && !sheet.isBlank(place)) {
      tell(
          new Note(
              Note.Level.WARNING,
              "This cell cannot be typed into. "
                  + sheet.cell(place).note(session).map(Note::text).orElse(""),
              List.of()));
      return false;
    }
    viewport.reveal(place);
    editor.open(viewport.bounds(place), start, amends, field.map(Field::forms).orElse(List.of()));
    return true;
  }

  /** Says something until another cell is chosen. */
  void tell(Note note) {
    news = Optional.of(note);
    showChoice();
  }

  /** Follows a move of the selection. */
  void moved() {
    news = Optional.empty();
    viewport.reveal(selection.corner());
    showChoice();
  }

  private void showChoice() {
    Optional<String> typed = editor.typed();
    if (typed.isPresent()) {
      editor.place(viewport.bounds(selection.cursor()));
    }
    if (canvas.isFocusControl() || typed.isPresent()) {
      NoteBar.speakOf(canvas, () -> news.or(() -> sheet.cell(selection.cursor()).note(session)));
    }
    sheet.tellChosen(selection.cursor(), typed);
    canvas.redraw();
  }

  /**
   * Shows the model as it is now. Text that is being typed for an element that has gone is dropped.
   */
  public void refresh() {
    if (canvas.isDisposed()) {
      return;
    }
    List<Object> before = elementsAtCursor();
    selection.reload();
    if (editor.typed().isPresent() && !before.equals(elementsAtCursor())) {
      editor.cancel();
    }
    viewport.fit();
    showChoice();
  }

  private List<Object> elementsAtCursor() {
    return List.of(
        sheet.rowElement(selection.cursor().row()),
        sheet.columnElement(selection.cursor().column()));
  }

  /** Follows a change of the session. */
  public void refresh(Session.Change change) {
    if (change == Session.Change.MODEL) {
      news = Optional.empty();
    }
    if (change != Session.Change.SELECTION) {
      refresh();
    } else if (session.selection().size() == 1) {
      choose(session.selection().get(0), session.selection().get(0));
    }
  }

  /**
   * Chooses the cell of two elements, and stays in the present row or column for one that it does
   * not show.
   */
  public void choose(EObject row, EObject column) {
    editor.finish();
    Position cursor = selection.cursor();
    selection.moveTo(
        new Position(
            sheet.rowOf(row).orElse(cursor.row()), sheet.columnOf(column).orElse(cursor.column())),
        false);
    moved();
  }

  /** Chooses the cell that holds a field, and returns whether there is one. */
  public boolean choose(Field field) {
    Optional<Position> found =
        IntStream.range(0, sheet.blankRow())
            .boxed()
            .flatMap(
                row ->
                    IntStream.range(0, sheet.blankColumn())
                        .mapToObj(column -> new Position(row, column)))
            .filter(
                place ->
                    sheet
                        .cell(place)
                        .field()
                        .filter(own -> own.key().equals(field.key()))
                        .isPresent())
            .findFirst();
    found.ifPresent(
        place -> {
          selection.moveTo(place, false);
          moved();
          focus();
        });
    return found.isPresent();
  }

  /** Takes the focus. */
  public void focus() {
    if (editor.typed().isEmpty()) {
      canvas.forceFocus();
    } else {
      editor.focus();
    }
  }

  /** Returns the chosen cell's place. */
  public Position cursor() {
    return selection.cursor();
  }

  /** Returns the place of the blank row and column, which come last. */
  public Position end() {
    return new Position(sheet.blankRow(), sheet.blankColumn());
  }

  /** Returns what a cell shows. */
  public String text(Position place) {
    return sheet.cell(place).text(session);
  }

  /** Returns the MOE that a cell shows; empty if none. */
  public String moe(Position place) {
    return sheet.cell(place).badge().map(Cell.Badge::text).orElse("");
  }

  /** Returns where a cell lies on the screen. */
  public Rectangle bounds(Position place) {
    return canvas.getDisplay().map(canvas, null, viewport.bounds(place));
  }

  /** Returns what copying a cell gives: its text or its MOE, whichever is preferred and there. */
  static String copied(Sheet<?, ?> sheet, Position place, boolean prefersMoe) {
    Cell cell = sheet.cell(place);
    return prefersMoe && place.row() > 0 || cell.field().isEmpty()
        ? cell.badge().map(Cell.Badge::text).orElse(cell.text(sheet.session()))
        : cell.text(sheet.session());
  }

  private String describe() {
    Position place = cursor();
    return text(new Position(place.row(), 0))
        + ", "
        + text(new Position(0, place.column()))
        + ": "
        + text(place)
        + " "
        + moe(place);
  }
}

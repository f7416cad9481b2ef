package org.moeworkbench.ui.grid;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.moeworkbench.io.table.TabbedText;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Clipboards;
import org.moeworkbench.ui.widgets.DeletionPrompt;
import org.moeworkbench.ui.widgets.FocusHandlers;
import org.moeworkbench.ui.widgets.Note;
import org.moeworkbench.ui.widgets.ObjectActions;

/**
 * Copy, paste, clear and delete for a grid's selection, as Eclipse's commands and as a context
 * menu.
 */
final class GridCommands {
  private final Grid grid;
  private final Sheet<?, ?> sheet;
  private final Selection selection;
  private final Session session;

  GridCommands(Grid grid, Sheet<?, ?> sheet, Selection selection) {
    this.grid = grid;
    this.sheet = sheet;
    this.selection = selection;
    session = sheet.session();
  }

  void install(Control control) {
    Map<String, Runnable> commands =
        Map.of(
            IWorkbenchCommandConstants.EDIT_CUT,
            () -> {
              copy(false);
              clear();
            },
            IWorkbenchCommandConstants.EDIT_COPY,
            () -> copy(false),
            IWorkbenchCommandConstants.EDIT_PASTE,
            () -> Clipboards.text().ifPresent(this::paste),
            IWorkbenchCommandConstants.EDIT_DELETE,
            this::clear,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL,
            this::selectAll,
            IWorkbenchCommandConstants.FILE_RENAME,
            grid::amend);
    FocusHandlers.install(control, session.site(), commands);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    BiConsumer<String, String> standard =
        (label, command) -> {
          IAction action = ObjectActions.action(label, () -> true, commands.get(command));
          action.setActionDefinitionId(command);
          menu.add(action);
        };
    menu.addMenuListener(
        shown -> {
          standard.accept("&Edit the cell", IWorkbenchCommandConstants.FILE_RENAME);
          standard.accept("Cu&t", IWorkbenchCommandConstants.EDIT_CUT);
          standard.accept("&Copy", IWorkbenchCommandConstants.EDIT_COPY);
          menu.add(
              ObjectActions.action(
                  "Copy the &MOEs",
                  () -> places().anyMatch(place -> sheet.cell(place).badge().isPresent()),
                  () -> copy(true)));
          standard.accept("&Paste", IWorkbenchCommandConstants.EDIT_PASTE);
          standard.accept("C&lear", IWorkbenchCommandConstants.EDIT_DELETE);
          menu.add(new Separator());
          menu.add(
              deletion(
                  "&Delete the " + sheet.rowNoun(),
                  places().flatMap(place -> sheet.rowElement(place.row()).stream())));
          menu.add(
              deletion(
                  "Delete t&he " + sheet.columnNoun(),
                  places().flatMap(place -> sheet.columnElement(place.column()).stream())));
        });
    control.setMenu(menu.createContextMenu(control));
  }

  private Stream<Position> places() {
    return selection.places().stream().flatMap(List::stream);
  }

  /** What the grid shows of them needs no question, but a goal's branch does. */
  private IAction deletion(String label, Stream<? extends Element> elements) {
    List<? extends Element> chosen =
        elements.distinct().filter(element -> element != session.assessment().getRoot()).toList();
    return ObjectActions.action(
        label + (chosen.size() > 1 ? "s" : ""),
        () -> !chosen.isEmpty(),
        () ->
            DeletionPrompt.delete(
                session,
                StudyEdits.withOwnVariables(chosen),
                session.assessment().getUsers().size() > 1
                    || session.assessment().getScenarios().size() > 1
                    || !chosen.stream().allMatch(Requirement.class::isInstance)));
  }

  private void selectAll() {
    selection.moveTo(new Position(sheet.blankRow() - 1, sheet.blankColumn() - 1), false);
    selection.moveTo(new Position(0, 0), true);
    grid.moved();
  }

  private void copy(boolean prefersMoes) {
    Clipboards.copy(
        selection.places().stream()
            .map(row -> row.stream().map(place -> Grid.copied(sheet, place, prefersMoes)).toList())
            .toList());
  }

  private void clear() {
    session.edit("Clear", () -> new BlockPaste(sheet, List.of(List.of(""))).into(selection));
  }

  /** Pastes text as one edit, selects what it filled, and says what did not go in. */
  void paste(String text) {
    try {
      BlockPaste paste = new BlockPaste(sheet, TabbedText.parse(text));
      session.edit("Paste", () -> paste.into(selection));
      grid.refresh();
      List<Position> filled = paste.filled();
      if (!filled.isEmpty()) {
        IntSummaryStatistics rows = filled.stream().mapToInt(Position::row).summaryStatistics();
        IntSummaryStatistics columns =
            filled.stream().mapToInt(Position::column).summaryStatistics();
        selection.moveTo(new Position(rows.getMin(), columns.getMin()), false);
        grid.moved();
        selection.moveTo(new Position(rows.getMax(), columns.getMax()), true);
      }
      long refused =
          filled.stream().filter(place -> sheet.cell(place).draft(session).isPresent()).count();
      grid.tell(
          new Note(
              refused + paste.leftOut() > 0 ? Note.Level.WARNING : Note.Level.HELP,
              "Pasted "
                  + Numbers.count(filled.size(), "cell")
                  + "."
                  + (refused > 0
                      ? " Not in the model, and marked: " + refused + ". Choose one to see why."
                      : "")
                  + (paste.leftOut() > 0
                      ? " Left out, since their cells cannot be typed into: "
                          + paste.leftOut()
                          + "."
                      : ""),
              List.of()));
    } catch (InputException e) {
      grid.tell(new Note(Note.Level.ERROR, "Not pasted: " + FormWording.text(e) + ".", List.of()));
    }
  }
}

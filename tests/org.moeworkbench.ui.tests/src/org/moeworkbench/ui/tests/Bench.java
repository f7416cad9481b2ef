package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.grid.Grid;
import org.moeworkbench.ui.grid.Position;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Works the workbench with real keys and clicks, and fails a test if anything reaches the error
 * log.
 */
abstract class Bench {
  /** GTK opens and closes its menus a moment after the key. */
  private static final int MENU_MILLIS = 150;

  private static final int WATCHDOG_MILLIS = 240_000;

  static final Path ROOT = Path.of(System.getProperty("moe.root"));

  final IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  final Shell shell = page.getWorkbenchWindow().getShell();
  final Hands hands = new Hands(shell.getDisplay());
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);
  private final List<Throwable> dialogFaults = new ArrayList<>();

  /** A dialog that nobody answers would hang the test, where it should fail. */
  private final Runnable watchdog =
      () ->
          Stream.of(shell.getDisplay().getShells())
              .filter(each -> each != shell && each.isVisible())
              .forEach(
                  dialog -> {
                    dialogFaults.add(new AssertionError("left open: " + words(dialog)));
                    dialog.close();
                  });

  @BeforeEach
  void watchTheLog() {
    Assumptions.assumeTrue(
        Platform.OS_LINUX.equals(Platform.getOS()), "real input is sent through X");
    Platform.addLogListener(listener);
    shell.getDisplay().timerExec(WATCHDOG_MILLIS, watchdog);
    shell.forceActive();
    await(() -> shell.getDisplay().getActiveShell() == shell);
  }

  @AfterEach
  void closeAndCheckTheLog() {
    page.closeAllEditors(false);
    settle();
    Platform.removeLogListener(listener);
    shell.getDisplay().timerExec(-1, watchdog);
    assertEquals(List.of(), dialogFaults);
    assertEquals(List.of(), logged);
  }

  MoeEditor editor() {
    return (MoeEditor) page.getActiveEditor();
  }

  Session session() {
    return editor().session().orElseThrow();
  }

  /** Opens a copy of an example that lies outside the workspace. */
  Path open(Examples example, Path folder) {
    Path model = example.copyTo(folder);
    Workspaces.open(page, model);
    settle();
    return model;
  }

  void turnTo(Pages wanted) {
    CTabFolder tabs = (CTabFolder) editor().getActivePageInstance().getPartControl().getParent();
    if (tabs.getSelectionIndex() != wanted.ordinal()) {
      hands.click(
          Hands.centre(
              shell.getDisplay().map(tabs, null, tabs.getItem(wanted.ordinal()).getBounds())));
    }
    settle();
    assertEquals(wanted.name(), editor().getActivePageInstance().getId());
  }

  void await(BooleanSupplier condition) {
    hands.await(condition);
  }

  /** Waits until no work is under way and no event is left. */
  void settle() {
    for (int round = 0; round < 3; round++) {
      await(
          () ->
              Job.getJobManager().find(Background.class).length == 0
                  && !shell.getDisplay().readAndDispatch());
    }
  }

  static Stream<Control> all(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Bench::all)
            : Stream.empty());
  }

  /** Returns the control with a name on the editor's present page. */
  <T extends Control> T find(Class<T> type, String name) {
    return find(editor().getActivePageInstance().getPartControl(), type, name);
  }

  static <T extends Control> T find(Control parent, Class<T> type, String name) {
    return all(parent)
        .filter(
            control ->
                name.equals(control.getData(Controls.NAME))
                    || control instanceof Button button
                        && button.getText().replace("&", "").equals(name)
                        && button.isVisible())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " among: " + words(parent)));
  }

  static String words(Control parent) {
    return all(parent)
        .filter(Control::isVisible)
        .flatMap(
            control ->
                control instanceof Label label
                    ? Stream.of(label.getText())
                    : control instanceof Link link ? Stream.of(link.getText()) : Stream.empty())
        .collect(Collectors.joining("\n"));
  }

  String pageWords() {
    return words(editor().getActivePageInstance().getPartControl());
  }

  /** Replaces a field's text, and presses Enter. */
  void type(String field, String text) {
    fill(find(Text.class, field), text + "\n");
    settle();
  }

  void fill(Text field, String text) {
    if (!field.isFocusControl()) {
      clickOn(field);
    }
    hands.press("ctrl+a");
    hands.type(text);
  }

  void keys(String text) {
    hands.type(text);
    settle();
  }

  void press(String keys) {
    hands.press(keys);
    settle();
  }

  void choose(String field, String item) {
    Combo combo = find(Combo.class, field);
    assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
    bringIntoSight(combo);
    combo.setFocus();
    hands.press("alt+Down");
    hands.pause(MENU_MILLIS);
    press("Home " + "Down ".repeat(combo.indexOf(item)) + "Return");
    await(() -> combo.isDisposed() || combo.getText().equals(item));
    settle();
  }

  void click(String name) {
    clickOn(find(Control.class, name));
    settle();
  }

  void clickOn(Control control) {
    assertTrue(control.isVisible(), control + " is hidden");
    bringIntoSight(control);
    hands.click(control instanceof Link ? control.toDisplay(8, 8) : Hands.centre(control));
  }

  private void bringIntoSight(Control control) {
    Stream.iterate(control.getParent(), Objects::nonNull, Control::getParent)
        .filter(ScrolledComposite.class::isInstance)
        .findFirst()
        .ifPresent(scrolled -> ((ScrolledComposite) scrolled).showControl(control));
    hands.pause(30);
  }

  Grid grid() {
    return (Grid) find(Canvas.class, "grid").getData();
  }

  void clickCell(int row, int column) {
    hands.click(Hands.centre(grid().bounds(new Position(row, column))));
    settle();
  }

  String cell(int row, int column) {
    return grid().text(new Position(row, column));
  }

  /** Returns the texts of a grid's row, without the blank column. */
  List<String> cells(int row) {
    return IntStream.range(0, grid().end().column()).mapToObj(column -> cell(row, column)).toList();
  }

  String note() {
    return find(Label.class, "note").getText();
  }

  void shows(String words) {
    assertTrue(pageWords().contains(words), pageWords());
  }

  /** Chooses an entry of a control's context menu, by the keyboard. */
  void menu(Control control, String entry) {
    control.forceFocus();
    hands.press("shift+F10");
    await(() -> control.getMenu().isVisible());
    hands.pause(MENU_MILLIS);
    List<String> entries =
        Stream.of(control.getMenu().getItems())
            .filter(item -> item.isEnabled() && !item.getText().isEmpty())
            .map(item -> item.getText().replace("&", ""))
            .toList();
    int place =
        IntStream.range(0, entries.size())
            .filter(i -> entries.get(i).startsWith(entry))
            .findFirst()
            .orElseThrow(() -> new AssertionError(entry + " is not among " + entries));
    hands.press("Home " + "Down ".repeat(place) + "Return");
    hands.pause(MENU_MILLIS);
    settle();
  }

  Element element(String id) {
    return ModelQueries.find(session().assessment(), Element.class, "id", id);
  }

  void select(String id) {
    session().select(List.of(element(id)));
    settle();
  }

  /** Has the next dialog looked at or filled in, and then closed by one of its buttons. */
  void answer(String button, Consumer<Shell> work) {
    shell
        .getDisplay()
        .timerExec(
            50,
            () -> {
              Optional<Shell> dialog =
                  Stream.of(shell.getDisplay().getShells())
                      .filter(
                          each ->
                              each.isVisible()
                                  && each.getData() instanceof org.eclipse.jface.dialogs.Dialog)
                      .findFirst();
              if (dialog.isEmpty()) {
                answer(button, work);
                return;
              }
              try {
                await(() -> shell.getDisplay().getActiveShell() == dialog.get());
                hands.pause(MENU_MILLIS);
                work.accept(dialog.get());
                clickOn(find(dialog.get(), Button.class, button));
              } catch (AssertionError | RuntimeException e) {
                dialogFaults.add(e);
                dialog.get().close();
              }
            });
  }

  String saved() {
    return new String(ModelFiles.bytes(session().assessment()), StandardCharsets.UTF_8);
  }

  /** Waits until the workbench has the keyboard again, as it must after a dialog. */
  void awaitWindow() {
    await(
        () ->
            shell.getDisplay().getActiveShell() == shell
                && shell.getDisplay().getFocusControl() != null);
    settle();
  }

  double moe(String system) {
    return session().results().moe(session().assessment().getRoot(), (Candidate) element(system));
  }

  IMarker[] markers() {
    try {
      return ResourceUtil.getFile(editor().getEditorInput())
          .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}

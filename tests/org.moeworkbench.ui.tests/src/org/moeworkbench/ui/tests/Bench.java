package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Works the workbench's widgets as a user would, and fails a test if anything reaches the error
 * log.
 */
abstract class Bench {
  static final Path ROOT = Path.of(System.getProperty("moe.root"));

  private static final long PATIENCE_MILLIS = 60_000;

  final IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  final Shell shell = page.getWorkbenchWindow().getShell();
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);
  private final List<Throwable> dialogFaults = new ArrayList<>();

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(listener);
  }

  @AfterEach
  void closeAndCheckTheLog() {
    page.closeAllEditors(false);
    settle();
    Platform.removeLogListener(listener);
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
    editor().show(wanted);
    settle();
  }

  void await(BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      assertTrue(System.currentTimeMillis() < end, "waited in vain");
      if (!shell.getDisplay().readAndDispatch()) {
        java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
      }
    }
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
                        && button.getText().replace("&", "").equals(name))
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " among: " + words(parent)));
  }

  static String words(Control parent) {
    return all(parent)
        .filter(Label.class::isInstance)
        .map(label -> ((Label) label).getText())
        .collect(Collectors.joining("\n"));
  }

  String pageWords() {
    return words(editor().getActivePageInstance().getPartControl());
  }

  void type(String field, String text) {
    Text control = find(Text.class, field);
    control.setText(text);
    control.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  void choose(String field, String item) {
    Combo combo = find(Combo.class, field);
    assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void click(String button) {
    find(Button.class, button).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void press(Control control, int... keys) {
    for (int key : keys) {
      Event event = new Event();
      event.keyCode = key;
      control.notifyListeners(SWT.KeyDown, event);
    }
    settle();
  }

  /** Chooses an entry of a control's context menu. */
  void menu(Control control, String entry) {
    control.getMenu().notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(control.getMenu().getItems())
            .filter(each -> each.getText().replace("&", "").startsWith(entry))
            .findFirst()
            .orElseThrow();
    assertTrue(item.isEnabled(), entry);
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  Element element(String id) {
    return ModelQueries.find(session().assessment(), Element.class, "id", id);
  }

  void select(String id) {
    session().select(List.of(element(id)));
    settle();
  }

  void run(ActionFactory action) {
    editor().getEditorSite().getActionBars().getGlobalActionHandler(action.getId()).run();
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
                work.accept(dialog.get());
                find(dialog.get(), Button.class, button)
                    .notifyListeners(SWT.Selection, new Event());
              } catch (AssertionError | RuntimeException e) {
                dialogFaults.add(e);
                dialog.get().close();
              }
            });
  }

  String saved() {
    return new String(ModelFiles.bytes(session().assessment()), StandardCharsets.UTF_8);
  }
}

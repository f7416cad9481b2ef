package org.moeworkbench.design.sirius;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.WorkbenchPart;
import org.moeworkbench.design.layout.Features;
import org.moeworkbench.design.results.DiagramEvaluation;
import org.moeworkbench.design.results.NodeResult;
import org.moeworkbench.design.services.TextServices;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.edit.Edits;

/**
 * Gives the editors of our tables two things: Delete empties a cell, and MOEs are painted beside
 * the values.
 */
final class TableEditors {
  private static final String COLUMN = "org.eclipse.sirius.table.ui.dTableColumn";
  private static final int BADGE_WIDTH = 62;

  private final Foreign editor;
  private final Tree tree;

  private TableEditors(Foreign editor) {
    this.editor = editor;
    tree = (Tree) editor.get("getViewer").get("getTree").value();
  }

  /** Takes up the editors that are open, and all that open later. */
  static void watch() {
    // A window that opens later tells no one but the display that its editors have the focus.
    Display.getCurrent()
        .addFilter(
            SWT.Activate,
            event ->
                Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .forEach(TableEditors::watch));
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(TableEditors::watch);
  }

  private static void watch(IWorkbenchWindow window) {
    if (window.getShell() == null
        || window.getActivePage() == null
        || window.getShell().getData(TableEditors.class.getName()) != null) {
      return;
    }
    window.getShell().setData(TableEditors.class.getName(), true);
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              @NonNullByDefault({})
              public void partOpened(IWorkbenchPartReference part) {
                takeUp(part);
              }
            });
    Stream.of(window.getActivePage().getEditorReferences()).forEach(TableEditors::takeUp);
  }

  private static void takeUp(IWorkbenchPartReference part) {
    if (part.getId().startsWith(Foreign.SIRIUS + ".table.ui.")) {
      Optional.ofNullable(part.getPart(false))
          .filter(editor -> editor.getClass().getName().startsWith(Foreign.SIRIUS))
          .map(Foreign::new)
          .filter(editor -> scope(editor).isPresent() && editor.call("getTableViewer").isPresent())
          .ifPresent(editor -> new TableEditors(editor).install());
    }
  }

  private static Optional<EObject> scope(Foreign editor) {
    return editor
        .call("getRepresentation")
        .flatMap(table -> target(table.value()))
        .filter(scope -> EcoreUtil.getRootContainer(scope) instanceof Assessment);
  }

  private void install() {
    // Only a filter comes before Sirius's own listener, which deletes the line.
    Listener emptying =
        event -> {
          if (event.widget == tree
              && event.keyCode == SWT.DEL
              && (Integer) editor.get("getTableViewer").get("getActiveColumn").value() > 0) {
            event.type = SWT.None;
            emptyCells((Integer) editor.get("getTableViewer").get("getActiveColumn").value());
          }
        };
    tree.getDisplay().addFilter(SWT.KeyDown, emptying);
    tree.addDisposeListener(event -> event.display.removeFilter(SWT.KeyDown, emptying));
    if (Features.object(table(), "description")
        .filter(kind -> Features.text(kind, "name").equals("values"))
        .isPresent()) {
      tree.addListener(SWT.PaintItem, this::paintMoe);
      Runnable unwatch = ResultWatch.add(scope(editor).orElseThrow(), this::showResults);
      tree.addDisposeListener(event -> unwatch.run());
      showResults();
    }
  }

  private EObject table() {
    return editor.get("getRepresentation").object();
  }

  private static Optional<EObject> target(@Nullable Object element) {
    return element instanceof EObject object
        ? Features.object(object, "target").filter(target -> target.eResource() != null)
        : Optional.empty();
  }

  private void emptyCells(int column) {
    List<EObject> lines =
        Stream.of(tree.getSelection()).flatMap(item -> target(item.getData()).stream()).toList();
    target(tree.getColumn(column).getData(COLUMN))
        .ifPresent(
            heading ->
                Sirius.edit(
                    "Empty",
                    Edits.assessment(heading),
                    () -> lines.forEach(line -> new TextServices().editCell(line, heading, "")),
                    table()));
  }

  /** The verdict, or why there is none, stands above the table. */
  private void showResults() {
    scope(editor)
        .map(Edits::assessment)
        .ifPresent(
            assessment -> {
              DiagramEvaluation.Summary summary =
                  DiagramEvaluation.of(assessment).summary(assessment);
              String notes =
                  summary.notes().isEmpty()
                      ? ""
                      : summary.failed()
                          ? " " + summary.notes().get(0)
                          : " The diagram has "
                              + Numbers.count(summary.notes().size(), "note")
                              + ".";
              try {
                Method describe =
                    WorkbenchPart.class.getDeclaredMethod("setContentDescription", String.class);
                describe.setAccessible(true);
                describe.invoke(editor.value(), summary.headline() + notes);
              } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
              }
            });
    tree.redraw();
  }

  private void paintMoe(Event event) {
    if (target(event.item.getData()).orElse(null) instanceof Node node
        && target(tree.getColumn(event.index).getData(COLUMN)).orElse(null)
            instanceof Candidate system) {
      NodeResult result = DiagramEvaluation.of(node).reading(node, system);
      Rectangle cell = ((TreeItem) event.item).getBounds(event.index);
      int left = cell.x + cell.width - BADGE_WIDTH;
      event.gc.setBackground(TileFigures.colour(result.fill()));
      event.gc.fillRectangle(left, event.y + 1, BADGE_WIDTH, event.height - 2);
      event.gc.setForeground(
          TileFigures.colour(result.missed() ? TileFigures.ALARM : TileFigures.INK));
      Point size = event.gc.stringExtent(result.text());
      event.gc.drawString(
          result.text(),
          left + (BADGE_WIDTH - size.x) / 2,
          event.y + (event.height - size.y) / 2,
          true);
    }
  }
}

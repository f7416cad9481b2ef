package org.moeworkbench.ui.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ide.ResourceUtil;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.report.tree.TreeLayout;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.SiriusCommand;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.ObjectActions;
import org.moeworkbench.ui.widgets.Panel;

/**
 * The report's picture of the hierarchy, with zoom, the shared selection and the tree's commands.
 */
final class DiagramPanel implements Panel {
  private static final double ZOOM_STEP = 1.2;

  private final Session session;
  private final ScrolledComposite scrolled;
  private final Canvas canvas;
  private final Label caption;
  private final DiagramPainter painter;
  private final Background background;
  private TreeLayout<Node> layout = new TreeLayout<>(0, 0, List.of(), List.of());
  private double zoom = 1;
  private boolean fitting = true;

  DiagramPanel(Composite parent, Session session) {
    this.session = session;
    Composite bar = Controls.wrapping(parent);
    Controls.button(bar, "Zoom in", () -> zoom(zoom * ZOOM_STEP, false));
    Controls.button(bar, "Zoom out", () -> zoom(zoom / ZOOM_STEP, false));
    Controls.button(bar, "Fit", () -> zoom(zoom, true));
    if (SiriusCommand.isAvailable()) {
      Controls.button(
          bar,
          "Open in Sirius",
          () ->
              Optional.ofNullable(
                      ResourceUtil.getFile(
                          session.site().getPage().getActiveEditor().getEditorInput()))
                  .ifPresent(SiriusCommand::open));
    }
    caption = Controls.wide(Controls.label(parent, ""));
    scrolled =
        Controls.fill(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER));
    canvas = Controls.named(new Canvas(scrolled, SWT.DOUBLE_BUFFERED), "diagram");
    scrolled.setContent(canvas);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.getVerticalBar().setIncrement(40);
    scrolled.addListener(SWT.Resize, event -> zoom(zoom, fitting));
    painter = new DiagramPainter(session, canvas);
    background = Background.of(canvas);
    canvas.addPaintListener(event -> painter.paint(event.gc, layout, zoom));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          session.select(
              layout.boxes().stream()
                  .filter(box -> painter.bounds(box, zoom).contains(event.x, event.y))
                  .map(TreeLayout.Box::item)
                  .toList());
        });
    canvas.addListener(
        SWT.MouseDoubleClick,
        event ->
            selected()
                .filter(node -> !children(node).stream().allMatch(this::isDrawn))
                .ifPresent(this::lay));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = (event.stateMask & SWT.MOD1) == 0;
          if (!event.doit) {
            zoom(event.count > 0 ? zoom * ZOOM_STEP : zoom / ZOOM_STEP, false);
          }
        });
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    new ObjectActions(
            session,
            () -> session.selection().stream().filter(Node.class::isInstance).toList(),
            RequirementsPanel.TYPES,
            this::rename)
        .install(canvas);
  }

  private static List<Node> children(Node node) {
    return node instanceof Goal goal ? goal.getChildren() : List.of();
  }

  private Optional<Node> selected() {
    return session.selection().stream()
        .filter(Node.class::isInstance)
        .map(Node.class::cast)
        .findFirst();
  }

  private boolean isDrawn(Node node) {
    return layout.boxes().stream().anyMatch(box -> box.item() == node);
  }

  @Override
  public void refresh(Session.Change change) {
    Optional<Node> outside = selected().filter(node -> !isDrawn(node));
    if (change == Session.Change.MODEL) {
      lay(
          layout.boxes().isEmpty() || !session.holds(layout.boxes().get(0).item())
              ? session.assessment().getRoot()
              : layout.boxes().get(0).item());
    } else if (outside.isPresent() && !background.isBusy() && change == Session.Change.SELECTION) {
      // A large hierarchy is drawn a branch at a time, so go to the branch of the selection.
      Node node = outside.get();
      lay(
          !(node.eContainer() instanceof Goal parent)
                  || !layout.boxes().isEmpty()
                      && EcoreUtil.isAncestor(node, layout.boxes().get(0).item())
                  || parent.getChildren().indexOf(node) >= TreeLayout.MOST_BOXES - 1
              ? node
              : parent);
    }
    if (change == Session.Change.SELECTION) {
      layout.boxes().stream()
          .filter(box -> session.selection().contains(box.item()))
          .findFirst()
          .ifPresent(box -> scrollTo(painter.bounds(box, zoom)));
    }
    canvas.redraw();
  }

  private void lay(@Nullable Node top) {
    if (top == null) {
      layout = new TreeLayout<>(0, 0, List.of(), List.of());
      Controls.setText(caption, "There is no goal yet; add one from the context menu.");
      return;
    }
    Map<Node, List<Node>> shape = new HashMap<>();
    ModelQueries.all(top, Goal.class)
        .forEach(goal -> shape.put(goal, List.copyOf(goal.getChildren())));
    int width = painter.boxWidth();
    background.start(
        monitor ->
            TreeLayout.of(
                top, node -> shape.getOrDefault(node, List.of()), width, DiagramPainter.HEIGHT),
        laid -> {
          layout = laid;
          Controls.setText(
              caption,
              (painter.systems().isEmpty()
                      ? ""
                      : "Cells, from the left: "
                          + Names.list(painter.systems().stream().map(Labels::text).toList())
                          + ".")
                  + (laid.boxes().stream().anyMatch(box -> box.hidden() > 0)
                      ? " Double-click a goal to open its branch."
                      : "")
                  + (top.eContainer() instanceof Goal ? " The left arrow key goes up." : ""));
          caption.requestLayout();
          zoom(zoom, fitting);
        },
        message -> Controls.setText(caption, message));
  }

  private void zoom(double wanted, boolean fit) {
    Point room = scrolled.getSize();
    fitting = fit;
    zoom =
        fit
            ? Math.max(
                0.6,
                Math.min(
                    1, Math.min((room.x - 30) / layout.width(), (room.y - 30) / layout.height())))
            : Math.max(0.2, Math.min(3, wanted));
    scrolled.setMinSize(
        (int) (layout.width() * zoom) + 2 * DiagramPainter.MARGIN,
        (int) (layout.height() * zoom) + 2 * DiagramPainter.MARGIN);
    canvas.redraw();
  }

  private void scrollTo(Rectangle box) {
    Rectangle room = scrolled.getClientArea();
    Point origin = scrolled.getOrigin();
    scrolled.setOrigin(
        Math.min(box.x, Math.max(origin.x, box.x + box.width - room.width)),
        Math.min(box.y, Math.max(origin.y, box.y + box.height - room.height)));
  }

  private void press(Event event) {
    if (event.character == '+' || event.character == '-') {
      zoom(event.character == '+' ? zoom * ZOOM_STEP : zoom / ZOOM_STEP, false);
    } else if (event.stateMask == 0
        && event.keyCode >= SWT.ARROW_UP
        && event.keyCode <= SWT.ARROW_RIGHT) {
      selected()
          .map(node -> neighbour(node, event.keyCode))
          .orElse(Stream.ofNullable(session.assessment().getRoot()))
          .findFirst()
          .ifPresent(node -> session.select(List.of(node)));
    }
  }

  private static Stream<Node> neighbour(Node node, int arrow) {
    if (arrow == SWT.ARROW_RIGHT || !(node.eContainer() instanceof Goal parent)) {
      return arrow == SWT.ARROW_RIGHT ? children(node).stream() : Stream.empty();
    }
    return arrow == SWT.ARROW_LEFT
        ? Stream.of(parent)
        : parent.getChildren().stream()
            .skip(
                Math.max(0, parent.getChildren().indexOf(node) + (arrow == SWT.ARROW_UP ? -1 : 1)));
  }

  private void rename() {
    selected()
        .ifPresent(
            node -> {
              InputDialog dialog =
                  new InputDialog(
                      canvas.getShell(),
                      "Rename",
                      "Name of the " + Metamodel.noun(node.eClass()) + ":",
                      ModelQueries.label(node),
                      null);
              if (dialog.open() == org.eclipse.jface.window.Window.OK) {
                session.edit(
                    "Rename",
                    () -> Edits.set(node, MoePackage.Literals.ELEMENT__NAME, dialog.getValue()));
              }
            });
  }

  @Override
  public void focus() {
    canvas.setFocus();
  }

  @Override
  public boolean edits(FormWording.Place place) {
    return place.object() instanceof Node && place.field().isEmpty();
  }

  @Override
  public void reveal(EObject object, String field) {
    session.select(List.of(object));
  }
}

package org.moeworkbench.design.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.design.layout.Area;
import org.moeworkbench.design.layout.BoxSizes;
import org.moeworkbench.design.layout.Folding;
import org.moeworkbench.design.layout.HierarchyDiagram;
import org.moeworkbench.design.results.ResultTiles;
import org.moeworkbench.design.results.Tile;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;

/**
 * Draws results and the buttons that fold over a diagram's boxes. As GMF's decorations they are no
 * part of its file, so they neither make it unsaved nor come back out of date.
 */
public final class BoxDecorations implements IExecutableExtensionFactory {
  private static final String API = "gmf.runtime.diagram.ui.services.decorator.";
  private static final int FOLD_BUTTON = 15;

  /** Returns GMF's provider of decorators. */
  @Override
  public Object create() {
    return Foreign.type(API + "IDecoratorProvider")
        .implement(
            Map.of(
                "provides",
                arguments -> true,
                "createDecorators",
                Foreign.doing(arguments -> decorate(arguments.get(0)))))
        .value();
  }

  private static void decorate(Foreign target) {
    target
        .call("getAdapter", Foreign.type("gmf.runtime.notation.View"))
        .map(Foreign::object)
        .ifPresent(
            shape ->
                HierarchyDiagram.holding(shape)
                    .filter(
                        diagram ->
                            shape.eContainer() == diagram.notation()
                                && List.of("node", "caption")
                                    .contains(HierarchyDiagram.mapping(shape)))
                    .map(diagram -> new Decorator(target, shape, diagram))
                    .ifPresent(
                        decorator ->
                            target.call(
                                "installDecorator",
                                BoxDecorations.class.getName(),
                                Foreign.type(API + "IDecorator")
                                    .implement(
                                        Map.of(
                                            "activate",
                                                Foreign.doing(arguments -> decorator.activate()),
                                            "deactivate",
                                                Foreign.doing(arguments -> decorator.deactivate()),
                                            "refresh",
                                                Foreign.doing(arguments -> decorator.paint()))))));
  }

  /** The decorations of one box. It hears from the diagram when layers or folds change. */
  private static final class Decorator extends AdapterImpl {
    private final Foreign box;
    private final EObject shape;
    private final HierarchyDiagram diagram;
    private final Display display = Display.getCurrent();
    private final List<Foreign> shown = new ArrayList<>();
    private Optional<Runnable> unwatch = Optional.empty();
    private final AtomicBoolean soon = new AtomicBoolean();
    private boolean active;

    Decorator(Foreign box, EObject shape, HierarchyDiagram diagram) {
      this.box = box;
      this.shape = shape;
      this.diagram = diagram;
    }

    void activate() {
      active = true;
      diagram.semantic().eAdapters().add(this);
      paintSoon();
    }

    void deactivate() {
      active = false;
      diagram.semantic().eAdapters().remove(this);
      paint();
    }

    @Override
    public void notifyChanged(@Nullable Notification change) {
      paintSoon();
    }

    private void paintSoon() {
      if (!display.isDisposed() && !soon.getAndSet(true)) {
        display.asyncExec(
            () -> {
              soon.set(false);
              paint();
            });
      }
    }

    void paint() {
      shown.forEach(decoration -> box.call("removeDecoration", decoration));
      shown.clear();
      Optional<EObject> object =
          HierarchyDiagram.target(shape).filter(each -> active && each.eResource() != null);
      boolean results = object.isPresent() && diagram.showsResults();
      if (results != unwatch.isPresent()) {
        unwatch.ifPresent(Runnable::run);
        unwatch = object.filter(each -> results).map(each -> ResultWatch.add(each, this::paint));
      }
      if (results && HierarchyDiagram.mapping(shape).equals("caption")) {
        add(ResultTiles.legend(object.get()), "SOUTH", -BoxSizes.PADDING);
      } else if (object.orElse(null) instanceof Node node) {
        if (results) {
          add(ResultTiles.cells(node), "EAST", -BoxSizes.PADDING);
        }
        if (node instanceof Goal goal && !goal.getChildren().isEmpty()) {
          add(List.of(foldButton(goal)), "EAST", 1);
        }
      }
    }

    private Tile foldButton(Goal goal) {
      boolean folded = Folding.isFolded(goal, diagram.semantic());
      String label = folded ? "Unfold" : "Fold";
      return new Tile(
          new Area(0, 0, FOLD_BUTTON, FOLD_BUTTON),
          Tile.Style.BUTTON,
          folded ? "+" : "−",
          0xFFFFFF,
          label + " this branch",
          Optional.of(
              () ->
                  Sirius.edit(
                      label,
                      diagram.semantic(),
                      () -> Folding.toggle(goal, diagram.semantic()),
                      diagram.semantic())));
    }

    /** A margin below 0 is inside the box. What lies outside is a button, and is not printed. */
    private void add(List<Tile> tiles, String side, int margin) {
      box.call(
              "addShapeDecoration",
              TileFigures.of(tiles),
              Foreign.type(API + "IDecoratorTarget$Direction").constant(side),
              margin,
              margin > 0)
          .ifPresent(shown::add);
    }
  }
}

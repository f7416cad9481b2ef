package org.moeworkbench.design.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.edit.Edits;

/** The changes that make a diagram a tidy tree, with its legend, variables and users beside it. */
public final class Arrangement {
  private static final List<String> BOUNDS = List.of("x", "y", "width", "height");

  private final HierarchyDiagram diagram;
  private final boolean keepPinned;
  private final Map<EObject, EObject> shapeOfNode = new HashMap<>();
  private final Map<EObject, TidyTree.Box> boxOfShape = new HashMap<>();
  private final Map<EObject, Area> areaOfShape = new HashMap<>();
  private final Map<EObject, List<Point>> routeOfArrow = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();

  /** A new value for a feature. */
  public record Change(EObject owner, EStructuralFeature feature, Object value) {}

  private Arrangement(HierarchyDiagram diagram, boolean keepPinned) {
    this.diagram = diagram;
    this.keepPinned = keepPinned;
  }

  /**
   * Returns the changes, which are none for a diagram that is tidy.
   *
   * @param keepPinned whether boxes that were moved by hand stay; otherwise they are unpinned
   */
  public static List<Change> of(HierarchyDiagram diagram, boolean keepPinned) {
    Arrangement arrangement = new Arrangement(diagram, keepPinned);
    arrangement.placeShapes();
    Features.list(diagram.notation(), "edges").forEach(arrangement::route);
    return arrangement.changes;
  }

  /** Returns the change that makes a box stay where it is, unless it does already or is no box. */
  public static Optional<Change> pinning(EObject shape) {
    return Features.object(shape, "element")
        .filter(
            element ->
                !HierarchyDiagram.mapping(shape).isEmpty()
                    && element.eContainer() == EcoreUtil.getRootContainer(element)
                    && !HierarchyDiagram.isPinned(shape))
        .map(
            element -> {
              EStructuralFeature pins =
                  element.eClass().getEStructuralFeature(HierarchyDiagram.PINS);
              return new Change(
                  element,
                  pins,
                  ((EEnum) pins.getEType())
                      .getELiterals().stream().map(EEnumLiteral::getInstance).toList());
            });
  }

  private void placeShapes() {
    List<EObject> shapes =
        Features.list(diagram.notation(), "children").stream()
            .filter(HierarchyDiagram::isVisible)
            .filter(shape -> Features.object(shape, "layoutConstraint").isPresent())
            .toList();
    List<EObject> others = new ArrayList<>();
    List<Area> obstacles = new ArrayList<>();
    Map<EObject, Area> variables = new LinkedHashMap<>();
    for (EObject shape : shapes) {
      if (HierarchyDiagram.mapping(shape).equals("node")
          && HierarchyDiagram.target(shape).isPresent()) {
        shapeOfNode.put(HierarchyDiagram.target(shape).orElseThrow(), shape);
      } else if (HierarchyDiagram.mapping(shape).isEmpty()) {
        // A note.
        obstacles.add(present(shape));
      } else if (HierarchyDiagram.mapping(shape).equals("formulaVariable")) {
        variables.put(shape, wanted(shape));
        if (isPinned(shape)) {
          obstacles.add(wanted(shape));
        }
      } else if (isPinned(shape)) {
        areaOfShape.put(shape, wanted(shape));
        obstacles.add(wanted(shape));
      } else {
        others.add(shape);
      }
    }
    EObject top =
        diagram.scope() instanceof Assessment assessment ? assessment.getRoot() : diagram.scope();
    List<TidyTree.Box> tops = top == null ? List.of() : boxes(top);
    TidyTree tree =
        new TidyTree(
            tops.size() == 1 ? tops.get(0) : new TidyTree.Box(new Area(0, 0, 0, 0), false, tops),
            obstacles);
    boxOfShape.forEach((shape, box) -> areaOfShape.put(shape, tree.area(box)));
    int beyond = placeVariables(variables, tree) + TidyTree.COLUMN_GAP;
    for (EObject shape : others) {
      areaOfShape.put(
          shape,
          tree.place(
              wanted(shape).at(isLegend(shape) ? TidyTree.MARGIN : beyond, TidyTree.MARGIN)));
    }
    areaOfShape.forEach(this::move);
  }

  /** Places the boxes and arrows of the layer of formulas, and returns the x at which they end. */
  private int placeVariables(Map<EObject, Area> variables, TidyTree tree) {
    Map<EObject, Area> nodes = new HashMap<>();
    boxOfShape.forEach((shape, box) -> nodes.put(shape, tree.area(box)));
    Map<EObject, FeedColumns.Arrow<EObject>> arrows = new LinkedHashMap<>();
    for (EObject edge : Features.list(diagram.notation(), "edges")) {
      Optional<EObject> from = Features.object(edge, "source").filter(variables::containsKey);
      Optional<EObject> to =
          Features.object(edge, "target")
              .filter(shape -> variables.containsKey(shape) || nodes.containsKey(shape));
      if (from.isPresent() && to.isPresent()) {
        arrows.put(edge, new FeedColumns.Arrow<>(from.get(), to.get()));
      }
    }
    FeedColumns<EObject> columns =
        new FeedColumns<>(
            variables,
            variables.keySet().stream().filter(this::isPinned).collect(Collectors.toSet()),
            nodes,
            arrows.values().stream().distinct().toList(),
            tree::place);
    variables.keySet().forEach(shape -> areaOfShape.put(shape, columns.area(shape)));
    arrows.forEach((edge, arrow) -> routeOfArrow.put(edge, columns.route(arrow)));
    return columns.right();
  }

  /** Returns a node's box or, if it is not shown, those of its children. */
  private List<TidyTree.Box> boxes(EObject node) {
    List<TidyTree.Box> children =
        node instanceof Goal goal
            ? goal.getChildren().stream().flatMap(child -> boxes(child).stream()).toList()
            : List.of();
    EObject shape = shapeOfNode.get(node);
    if (shape == null) {
      return children;
    }
    Area area = wanted(shape);
    if (diagram.showsResults()
        && (node == diagram.scope() || node.eContainer() instanceof Assessment)) {
      // The legend shares the first column.
      area =
          new Area(
              area.x(), area.y(), Math.max(area.width(), BoxSizes.legend().width()), area.height());
    }
    TidyTree.Box box = new TidyTree.Box(area, isPinned(shape), children);
    boxOfShape.put(shape, box);
    return List.of(box);
  }

  private static boolean isLegend(EObject shape) {
    return HierarchyDiagram.mapping(shape).equals("caption");
  }

  private boolean isPinned(EObject shape) {
    return keepPinned && HierarchyDiagram.isPinned(shape);
  }

  /**
   * Returns the size that a shape needs, at its present place. A pinned one never shrinks in width.
   */
  private Area wanted(EObject shape) {
    EObject element = Features.object(shape, "element").orElseThrow();
    Area size =
        isLegend(shape)
            ? BoxSizes.legend()
            : BoxSizes.box(
                Features.text(element, "name"),
                Features.list(element, "ownedElements").stream()
                    .filter(HierarchyDiagram::isVisible)
                    .map(row -> Features.text(row, "name"))
                    .toList(),
                diagram.showsResults() && HierarchyDiagram.mapping(shape).equals("node")
                    ? Edits.assessment(diagram.scope()).getSystems().size()
                    : 0);
    Area now = present(shape);
    return new Area(
        now.x(),
        now.y(),
        isPinned(shape) ? Math.max(now.width(), size.width()) : size.width(),
        size.height());
  }

  private static Area present(EObject shape) {
    EObject bounds = Features.object(shape, "layoutConstraint").orElseThrow();
    int[] numbers =
        BOUNDS.stream()
            .mapToInt(name -> (Integer) Features.value(bounds, name).orElse(0))
            .toArray();
    // A size of -1 fits the text, which a plain box's size stands in for.
    Area plain = BoxSizes.box("", List.of(), 0);
    return new Area(
        numbers[0],
        numbers[1],
        numbers[2] > 0 ? numbers[2] : plain.width(),
        numbers[3] > 0 ? numbers[3] : plain.height());
  }

  private void move(EObject shape, Area area) {
    EObject bounds = Features.object(shape, "layoutConstraint").orElseThrow();
    List<Integer> numbers = List.of(area.x(), area.y(), area.width(), area.height());
    IntStream.range(0, BOUNDS.size()).forEach(i -> set(bounds, BOUNDS.get(i), numbers.get(i)));
    if (!keepPinned) {
      set(Features.object(shape, "element").orElseThrow(), HierarchyDiagram.PINS, List.of());
    }
  }

  private void route(EObject edge) {
    Optional<Area> from = Features.object(edge, "source").map(areaOfShape::get);
    Optional<Area> to = Features.object(edge, "target").map(areaOfShape::get);
    Optional<EObject> bends = Features.object(edge, "bendpoints");
    if (from.isEmpty() || to.isEmpty() || bends.isEmpty()) {
      return;
    }
    List<Point> corners = routeOfArrow.getOrDefault(edge, TidyTree.route(from.get(), to.get()));
    Point start = corners.get(0);
    Point end = corners.get(corners.size() - 1);
    anchor(edge, "sourceAnchor", from.get(), start);
    anchor(edge, "targetAnchor", to.get(), end);
    // Each point is given from both anchors.
    String points =
        corners.stream()
            .map(
                point ->
                    List.of(
                            point.x() - start.x(),
                            point.y() - start.y(),
                            point.x() - end.x(),
                            point.y() - end.y())
                        .toString())
            .collect(Collectors.joining("$"));
    EAttribute feature = (EAttribute) bends.get().eClass().getEStructuralFeature("points");
    set(bends.get(), "points", EcoreUtil.createFromString(feature.getEAttributeType(), points));
  }

  private void anchor(EObject edge, String end, Area box, Point point) {
    String place =
        "("
            + (double) (point.x() - box.x()) / box.width()
            + ","
            + (double) (point.y() - box.y()) / box.height()
            + ")";
    if (!Features.object(edge, end)
        .map(anchor -> Features.text(anchor, "id"))
        .equals(Optional.of(place))) {
      EObject anchor = Features.create(edge.eClass(), "IdentityAnchor");
      anchor.eSet(anchor.eClass().getEStructuralFeature("id"), place);
      set(edge, end, anchor);
    }
  }

  private void set(EObject owner, String name, Object value) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    if (!value.equals(owner.eGet(feature))) {
      changes.add(new Change(owner, feature, value));
    }
  }
}

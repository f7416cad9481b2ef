package org.moeworkbench.report.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where the boxes of a tree go, from left to right, and the lines between them.
 *
 * @param <T> the type of the tree's items
 * @param lines each as x and y of its corners in turn
 */
public record TreeLayout<T>(double width, double height, List<Box<T>> boxes, List<double[]> lines) {
  /** A larger tree is shown to the depth that fits, since no one could read it whole. */
  public static final int MOST_BOXES = 70;

  /**
   * An item's place.
   *
   * @param hidden how many of its children are not shown
   */
  public record Box<T>(T item, double x, double y, int hidden) {}

  /** Lays out the tree under an item, in boxes of one size. */
  public static <T> TreeLayout<T> of(
      T root, Function<T, List<T>> children, double boxWidth, double boxHeight) {
    // This registers how ELK copies its options' values.
    LayoutMetaDataService.getInstance();
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(CoreOptions.PADDING, new ElkPadding(4));
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 10.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 32.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.MERGE_EDGES, true);
    graph.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    List<T> items = new ArrayList<>(List.of(root));
    List<Integer> hidden = new ArrayList<>();
    ElkGraphUtil.createNode(graph);
    for (int i = 0; i < items.size(); i++) {
      ElkNode node = graph.getChildren().get(i);
      node.setDimensions(boxWidth, boxHeight);
      List<T> below = children.apply(items.get(i));
      int shown =
          items.size() + below.size() <= MOST_BOXES ? below.size() : i == 0 ? MOST_BOXES - 1 : 0;
      hidden.add(below.size() - shown);
      for (T child : below.subList(0, shown)) {
        items.add(child);
        ElkGraphUtil.createSimpleEdge(node, ElkGraphUtil.createNode(graph));
      }
    }
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    List<Box<T>> boxes = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      boxes.add(
          new Box<>(
              items.get(i),
              graph.getChildren().get(i).getX(),
              graph.getChildren().get(i).getY(),
              hidden.get(i)));
    }
    List<double[]> lines =
        graph.getContainedEdges().stream()
            .map(
                edge ->
                    ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                        .toArray())
            .toList();
    return new TreeLayout<>(graph.getWidth(), graph.getHeight(), boxes, lines);
  }
}

package org.moeworkbench.ui.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.report.tree.TreeLayout;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/** Paints the boxes and lines of the hierarchy. */
record DiagramPainter(Session session, Canvas canvas) {
  /** A box's height at full size. */
  static final int HEIGHT = 58;

  /** The room round the picture. */
  static final int MARGIN = 8;

  private static final int CELL_HEIGHT = 20;
  private static final int MOST_SYSTEMS = 6;

  List<Candidate> systems() {
    return session.assessment().getSystems().stream().limit(MOST_SYSTEMS).toList();
  }

  int boxWidth() {
    return Math.max(220, 62 * systems().size());
  }

  Rectangle bounds(TreeLayout.Box<Node> box, double zoom) {
    return new Rectangle(
        MARGIN + (int) (box.x() * zoom),
        MARGIN + (int) (box.y() * zoom),
        (int) (boxWidth() * zoom),
        (int) (HEIGHT * zoom));
  }

  void paint(GC gc, TreeLayout<Node> layout, double zoom) {
    Palette palette = Controls.palette(canvas);
    Transform scale =
        new Transform(gc.getDevice(), (float) zoom, 0, 0, (float) zoom, MARGIN, MARGIN);
    gc.setAntialias(SWT.ON);
    gc.setTransform(scale);
    gc.setForeground(Controls.colour(0x8795A1));
    layout
        .lines()
        .forEach(
            line -> gc.drawPolyline(Arrays.stream(line).mapToInt(value -> (int) value).toArray()));
    layout.boxes().forEach(box -> paint(gc, box, palette));
    gc.setTransform(null);
    scale.dispose();
  }

  private void paint(GC gc, TreeLayout.Box<Node> box, Palette palette) {
    Node node = box.item();
    LiveResults results = session.results();
    int x = (int) box.x();
    int y = (int) box.y();
    int width = boxWidth();
    gc.setForeground(Controls.colour(palette.ink()));
    gc.setFont(JFaceResources.getDialogFont());
    String role =
        Stream.of(
                node instanceof Goal goal
                    ? goal.getRule().getName()
                    : ((Requirement) node).getVariable() == null ? "not quantified" : "",
                node.getWeight() == 1 ? "" : "weight " + Numbers.exact(node.getWeight()),
                box.hidden() > 0 ? box.hidden() + " more" : "")
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    gc.drawString(Controls.fitted(gc, role, width - 12), x + 6, y + 19, true);
    List<Candidate> systems = systems();
    for (int i = 0; i < systems.size(); i++) {
      int left = x + i * width / systems.size();
      int cell = x + (i + 1) * width / systems.size() - left;
      gc.setBackground(
          Controls.colour(
              MoeColours.fill(
                  results.looksFresh() ? results.moe(node, systems.get(i)) : Double.NaN)));
      gc.fillRectangle(left, y + HEIGHT - CELL_HEIGHT, cell - 1, CELL_HEIGHT);
      String text = results.text(node, systems.get(i));
      Point size = gc.stringExtent(text);
      gc.setForeground(Controls.colour(Palette.LIGHT.ink()));
      gc.drawString(
          text, left + (cell - size.x) / 2, y + HEIGHT - (CELL_HEIGHT + size.y) / 2, true);
    }
    gc.setForeground(Controls.colour(palette.ink()));
    gc.setFont(Controls.bold());
    gc.drawString(
        Controls.fitted(gc, Labels.text(node), width - 12),
        x + 6,
        y + (role.isEmpty() ? 10 : 2),
        true);
    boolean selected = session.selection().contains(node);
    gc.setForeground(Controls.colour(selected ? Controls.ACCENT : 0x8795A1));
    gc.setLineWidth(selected ? 4 : 1);
    gc.drawRectangle(x, y, width, HEIGHT);
  }
}

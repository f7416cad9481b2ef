package org.moeworkbench.design.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.design.layout.Area;
import org.moeworkbench.design.layout.BoxSizes;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.View;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.ModelQueries;

/** What the layer of results draws: each box's cells, and the legend. */
public final class ResultTiles {
  private static final int NAME_HEIGHT = 15;
  private static final int BUTTON_HEIGHT = 21;
  private static final int BUTTON_ROWS = 2;
  private static final int SCALE_HEIGHT = 16;
  private static final int SWATCH_WIDTH = 34;
  private static final int GAP = 4;

  /** Sirius marks a box that has other diagrams or tables in its corner. */
  private static final int CORNER = 16;

  private static final int CHOSEN = 0xCFE5F6;
  private static final int WHITE = 0xFFFFFF;

  private ResultTiles() {}

  /** Returns a node's cells, in the order of the systems: for each, its name over its MOE. */
  public static List<Tile> cells(Node node) {
    List<Tile> tiles = new ArrayList<>();
    int x = 0;
    for (Candidate system :
        Edits.assessment(node).getSystems().stream().limit(BoxSizes.MOST_CELLS).toList()) {
      NodeResult result = DiagramEvaluation.of(node).reading(node, system);
      String tooltip = Labels.text(system) + ": " + result.explanation();
      int width = BoxSizes.CELL_WIDTH;
      tiles.add(
          Tile.of(
              new Area(x, 0, width, NAME_HEIGHT),
              Tile.Style.SMALL,
              Labels.text(system),
              result.fill(),
              tooltip));
      tiles.add(
          Tile.of(
              new Area(x, NAME_HEIGHT, width, BoxSizes.CELL_HEIGHT - NAME_HEIGHT),
              result.missed() ? Tile.Style.MISSED : Tile.Style.NUMBER,
              result.text(),
              result.fill(),
              tooltip));
      x += BoxSizes.CELL_WIDTH;
    }
    return tiles;
  }

  /** Returns the verdict, a button for each view, and the scale of colours. */
  public static List<Tile> legend(EObject scope) {
    Assessment assessment = Edits.assessment(scope);
    DiagramEvaluation evaluation = DiagramEvaluation.of(assessment);
    int scaleTop = BoxSizes.LEGEND.height() - SCALE_HEIGHT;
    int buttonsTop = scaleTop - BUTTON_ROWS * (BUTTON_HEIGHT + GAP) - GAP;
    List<Tile> tiles = new ArrayList<>(List.of(verdict(scope, buttonsTop - GAP)));
    int x = GAP;
    int y = buttonsTop;
    for (View view : ModelQueries.views(assessment)) {
      int width =
          Math.min(
              BoxSizes.LEGEND.width() / 2 - 2 * GAP, BoxSizes.textWidth(Labels.text(view)) + 16);
      if (x + width > BoxSizes.LEGEND.width()) {
        x = GAP;
        y += BUTTON_HEIGHT + GAP;
      }
      if (y + BUTTON_HEIGHT <= scaleTop) {
        tiles.add(
            new Tile(
                new Area(x, y, width, BUTTON_HEIGHT),
                Tile.Style.BUTTON,
                Labels.text(view),
                evaluation.view(assessment).equals(Optional.of(view)) ? CHOSEN : WHITE,
                "Show the MOEs for " + Labels.text(view),
                Optional.of(() -> evaluation.show(view))));
      }
      x += width + GAP;
    }
    x = GAP;
    for (double moe : new double[] {0, 0.25, 0.5, 0.75, 1}) {
      tiles.add(
          Tile.of(
              new Area(x, scaleTop, SWATCH_WIDTH, SCALE_HEIGHT),
              Tile.Style.SMALL,
              Numbers.exact(moe),
              MoeColours.fill(moe),
              "An MOE is the share of a system's outcomes that its users accept."));
      x += SWATCH_WIDTH;
    }
    tiles.add(
        Tile.of(
            new Area(x, scaleTop, BoxSizes.LEGEND.width() - x - CORNER, SCALE_HEIGHT),
            Tile.Style.SMALL,
            "! below least MOE",
            Tile.CLEAR,
            ""));
    return tiles;
  }

  /** The count of notes comes before their text, which may not fit. */
  private static Tile verdict(EObject scope, int height) {
    Assessment assessment = Edits.assessment(scope);
    DiagramEvaluation.Summary summary = DiagramEvaluation.of(assessment).summary(assessment);
    List<String> notes = new ArrayList<>(summary.notes());
    if (assessment.getSystems().size() > BoxSizes.MOST_CELLS) {
      notes.add(
          0, "Only the first " + BoxSizes.MOST_CELLS + " systems have cells; the table has all.");
    }
    String count =
        notes.isEmpty() || summary.failed()
            ? ""
            : " " + Numbers.count(notes.size(), "note") + "; point here to read all.";
    String text =
        Stream.concat(
                Stream.of(
                    (scope.eContainer() instanceof Goal ? "On the whole: " : "")
                        + summary.headline()
                        + count,
                    summary.detail()),
                notes.stream().limit(20))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    return Tile.of(
        new Area(GAP, 0, BoxSizes.LEGEND.width() - 2 * GAP, height),
        summary.failed() ? Tile.Style.FAILURE : Tile.Style.PROSE,
        text,
        Tile.CLEAR,
        text);
  }
}

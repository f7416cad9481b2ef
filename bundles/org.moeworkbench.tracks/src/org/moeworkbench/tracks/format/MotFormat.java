package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.math.InputException;

/**
 * MOTChallenge's boxes, with a header or without, under the rules of its evaluation kit TrackEval.
 */
public final class MotFormat extends BuiltInFormat {

  private static final int PEDESTRIAN = 1;

  /** A person on a vehicle, a static person, a distractor and a reflection. */
  private static final Set<Integer> DISTRACTORS = Set.of(2, 7, 8, 12);

  /** A distractor in MOT20 alone. */
  private static final int UNPOWERED_VEHICLE = 6;

  /** With so many fields, the last three are a position in the world, and there is no class. */
  private static final int WITH_WORLD = 10;

  private static final String BOX =
      "frame,id,x [px],y [px],bb_left,bb_top,bb_width,bb_height,flag,";

  /** Makes the service. */
  public MotFormat() {
    super("MOTChallenge", Recognition.SHAPE_OR_NAMES);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) throws IOException {
    TextLayout layout = file.bare("mot", MotFormat::isBox).orElse(null);
    FormattedTable table;
    if (layout != null) {
      String headings =
          BOX
              + (layout.bareColumns() >= WITH_WORLD
                  ? "world x [m],world y [m],world z [m]"
                  : "class,visibility,more");
      table =
          new FormattedTable(
                  new LineTable(
                      file.text(),
                      "MOTChallenge (box centres)",
                      headings,
                      line -> cells(line, layout.delimiter())))
              .without(ColumnRole.X, ColumnRole.Y)
              .role(ColumnRole.X, "worldx")
              .role(ColumnRole.Y, "worldy")
              .role(ColumnRole.Z, "worldz")
              .preferring(ColumnRole.LEFT);
    } else if (new FormattedTable(file.plainTable())
        .has("frame frameid", file.hints().format().isEmpty() ? "bbleft" : "id")) {
      table = new FormattedTable(file.plainTable()).called(name());
    } else {
      return Optional.empty();
    }
    // A field that is not used holds -1.
    if (isUnused(table, "worldx x") && isUnused(table, "worldy y")
        || isUnused(table, "worldy y") && isUnused(table, "worldz z")) {
      table.without(ColumnRole.X, ColumnRole.Y, ColumnRole.Z);
    }
    if (isUnused(table, "bbwidth")) {
      table.without(ColumnRole.LEFT);
    }
    return Optional.of(table.markedBy(marks(table, file.hints().format().equals("mot20"))));
  }

  private static boolean isUnused(FormattedTable table, String names) {
    return table
        .heading(names)
        .map(table::firstCells)
        .filter(
            cells ->
                !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("-1([.,]0*)?")))
        .isPresent();
  }

  /**
   * A frame, an id and a box could be anything, unless a flag or a confidence follows, and then
   * what a result or a ground truth has.
   */
  private static boolean isBox(double[] row) {
    if (row.length < 7
        || row.length > WITH_WORLD
        || row[0] < 0
        || row[0] != Math.rint(row[0])
        || row[1] != Math.rint(row[1])) {
      return false;
    }
    boolean sized =
        row[4] > 0 && row[5] > 0 || row.length == WITH_WORLD && row[4] == -1 && row[5] == -1;
    boolean classed =
        row.length == 7
            || row.length == WITH_WORLD
            || row[7] == Math.rint(row[7])
                && Math.abs(row[row.length - 1]) <= (row.length == 8 ? 100 : 1);
    return sized
        && classed
        && (Math.abs(row[6]) <= 1 || row.length > 8 && row[row.length - 1] == -1);
  }

  private static List<String> cells(String line, char delimiter) {
    if (LineSplitter.isComment(line)) {
      return List.of();
    }
    List<String> fields =
        LineSplitter.split(line, line.indexOf(delimiter) >= 0 ? delimiter : LineSplitter.SPACES);
    InputException.require(
        fields.size() >= 6, "a MOTChallenge row needs frame, id, left, top, width and height");
    InputException.require(
        !fields.get(1).equals("-1"),
        "the id is -1, so this is a detection and not a track; give each row an id");
    List<String> cells = new ArrayList<>(fields.subList(0, Math.min(WITH_WORLD, fields.size())));
    for (int axis = 0; axis < 2; axis++) {
      cells.add(
          2 + axis,
          Double.toString(
              LineTable.number(fields.get(2 + axis)) + LineTable.number(fields.get(4 + axis)) / 2));
    }
    return cells;
  }

  private static Function<Cells, FormattedTable.Mark> marks(FormattedTable table, boolean mot20) {
    List<Heading> headings = table.table().headings();
    int flag =
        table
            .heading("flag conf confidence notignored consider")
            .map(headings::indexOf)
            .orElse(headings.size());
    int kind = table.heading("class classid").map(headings::indexOf).orElse(headings.size());
    return row -> {
      int category = (int) number(row.text(kind));
      if (DISTRACTORS.contains(category) || mot20 && category == UNPOWERED_VEHICLE) {
        return FormattedTable.Mark.DISTRACTOR;
      }
      return number(row.text(flag)) == 0 || category > PEDESTRIAN
          ? FormattedTable.Mark.IGNORED
          : FormattedTable.Mark.JUDGED;
    };
  }

  private static double number(String cell) {
    return cell.matches("\\d+([.,]\\d*)?")
        ? Double.parseDouble(cell.replace(',', '.'))
        : Double.NaN;
  }
}

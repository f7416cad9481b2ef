package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.function.Consumer;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;

/**
 * MOTChallenge text: frame, id, left, top, width, height, and more. The position is the box's
 * centre.
 */
final class MotTable extends LineTable {
  private static final int FLAG = 4;

  private final boolean truth;

  MotTable(TextFile text, char delimiter, boolean truth) {
    super(
        text,
        "MOTChallenge (box centres)",
        "frame,id,x [px],y [px],flag",
        line -> cells(line, delimiter));
    this.truth = truth;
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
    double x = number(fields.get(2)) + number(fields.get(4)) / 2;
    double y = number(fields.get(3)) + number(fields.get(5)) / 2;
    boolean ignored = fields.size() > 6 && number(fields.get(6)) == 0;
    return List.of(
        fields.get(0), fields.get(1), Double.toString(x), Double.toString(y), ignored ? "0" : "1");
  }

  /** In a ground truth, a seventh field of 0 marks a box that is not to be judged. */
  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    RowFaults ignored = new RowFaults();
    super.read(
        row -> {
          if (truth && row.text(FLAG).equals("0")) {
            ignored.add(row.line());
            return true;
          }
          return visitor.visit(row);
        },
        warnings);
    ignored.report(name(), "flagged 0 (ignore) in the ground truth, and left out", warnings);
  }
}

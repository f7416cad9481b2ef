package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.tracks.check.Draft;

/** The conditions that one file's rows must meet: the user's, and its format's on other columns. */
final class RowSelection {
  private final RowCondition[] conditions;
  private final int[] columns;
  private final Optional<RowCondition> ofFormat;
  private int leftOut;

  RowSelection(ColumnRoles file) {
    List<RowCondition> stated =
        file.options().conditions().stream()
            .filter(condition -> condition.oneSided() || file.named(condition.column()).isPresent())
            .toList();
    ofFormat =
        file.formatted()
            .condition()
            .map(text -> RowCondition.parse(text, true))
            .filter(
                usual ->
                    stated.stream()
                        .noneMatch(
                            condition ->
                                file.named(condition.column()).equals(file.named(usual.column()))));
    conditions = Stream.concat(stated.stream(), ofFormat.stream()).toArray(RowCondition[]::new);
    columns =
        Stream.of(conditions)
            .mapToInt(
                condition ->
                    file.named(condition.column())
                        .orElseThrow(() -> file.missing(condition.column()))
                        .index())
            .toArray();
  }

  boolean keepsAll() {
    return conditions.length == 0;
  }

  /**
   * Returns whether a row is kept, and counts it if not. The listener is told each column before it
   * is read.
   */
  boolean keeps(Cells row, IntConsumer reading) {
    for (int i = 0; i < conditions.length; i++) {
      reading.accept(columns[i]);
      if (!conditions[i].holdsFor(row.text(columns[i]))) {
        leftOut++;
        return false;
      }
    }
    return true;
  }

  /** Says what was left out. */
  void tell(Draft file) {
    String which = WordLists.and(Stream.of(conditions).map(RowCondition::toString).toList());
    if (leftOut > 0 || conditions.length > (ofFormat.isPresent() ? 1 : 0)) {
      file.note("only rows with " + which + ", which leaves out " + leftOut);
    }
    if (leftOut > 0 && file.recording().size() == 0) {
      file.warn(
          Message.of(file.recording().nature().name() + ": no row has " + which)
              .fixedBy("to keep others", Fix.set("where")));
    }
  }
}

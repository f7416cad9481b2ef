package org.moeworkbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;

/** Counts the rows that share a fault, so that one warning can name them. */
public final class RowFaults {
  private static final int MOST_NAMED = 8;

  private final List<String> named = new ArrayList<>();
  private int count;

  /** Counts a row. */
  public void add(int line) {
    add(() -> Integer.toString(line));
  }

  /** Counts a row whose place needs more words than its line. */
  public void add(Supplier<String> place) {
    if (++count <= MOST_NAMED) {
      named.add(place.get());
    }
  }

  /** Warns, if there was such a row: "file: 2 rows (lines 3, 9) fault". */
  public void report(String file, String fault, Consumer<Message> warnings) {
    if (count > 0) {
      warnings.accept(
          Message.of(
              file
                  + ": "
                  + Numbers.count(count, "row")
                  + " (line"
                  + (count > 1 ? "s " : " ")
                  + String.join(", ", named)
                  + (count > MOST_NAMED ? ", …" : "")
                  + ") "
                  + fault));
    }
  }
}

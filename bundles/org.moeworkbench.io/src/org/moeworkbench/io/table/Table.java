package org.moeworkbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.moeworkbench.math.message.Message;

/** A data file as headings and rows of text. Its rows can be read any number of times. */
public interface Table {
  /** Receives rows. */
  @FunctionalInterface
  interface Visitor {
    /** Takes a row, which holds only during the call, and returns whether to go on. */
    boolean visit(Cells row);

    /**
     * Takes all the rows of a block or none, and returns whether it took them. If not, they are
     * visited one by one.
     */
    default boolean takesWhole(RowBlock block) {
      return false;
    }
  }

  /** Returns the file's name for messages. */
  String name();

  /** Returns the format in words. */
  String format();

  /** Returns the columns' headings. */
  List<Heading> headings();

  /** Reads the rows that hold data. What is left out for other reasons goes into the warnings. */
  void read(Visitor visitor, Consumer<Message> warnings);

  /** Reads the same rows in the same order, but may prepare them on so many threads in all. */
  default void read(Visitor visitor, Consumer<Message> warnings, int threads) {
    read(visitor, warnings);
  }

  /** Returns a guess at the number of rows, better high than low. */
  default int expectedRows() {
    return 1024;
  }

  /** Returns whether a number with a comma in it would have to be quoted. */
  default boolean splitsAtCommas() {
    return true;
  }

  /** Returns the first rows as text. */
  default List<List<String>> firstRows(int count) {
    List<List<String>> rows = new ArrayList<>();
    read(row -> rows.add(row.texts()) && rows.size() < count, warning -> {});
    return rows;
  }
}

package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.function.Consumer;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.text.IdleLines;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;

/** A fixed format, each of whose lines is rewritten as a row under the usual headings. */
final class LineTable implements Table {
  /** Rewrites one line. */
  @FunctionalInterface
  interface Rewriter {
    /** Returns the line's cells; none if it holds no state. */
    List<String> cells(String line);
  }

  private final TextFile text;
  private final String format;
  private final List<Heading> headings;
  private final Rewriter rewriter;
  private int headerLines;

  LineTable(TextFile text, String format, String headings, Rewriter rewriter) {
    this(text, format, Heading.list(headings), rewriter);
  }

  LineTable(TextFile text, String format, List<Heading> headings, Rewriter rewriter) {
    this.text = text;
    this.format = format;
    this.headings = headings;
    this.rewriter = rewriter;
  }

  /** Passes over so many lines at the start. */
  LineTable after(int lines) {
    headerLines = lines;
    return this;
  }

  /** Reads a field that may also be NaN. */
  static double number(String field) {
    return field.equalsIgnoreCase("nan") || field.isEmpty() ? Double.NaN : Numbers.parse(field);
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public String format() {
    return text.describe(format);
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public int expectedRows() {
    return text.expectedLines();
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    Cells cells = new Cells();
    IdleLines idle = new IdleLines(name());
    text.lines(
        headerLines,
        (line, number) -> {
          try {
            cells.set(number, rewriter.cells(line));
          } catch (InputException e) {
            throw e.at(name() + ":" + number);
          }
          if (cells.count() == 0) {
            idle.idle(number);
            return true;
          }
          idle.busy();
          return visitor.visit(cells);
        });
  }
}

package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.moeworkbench.io.table.DelimitedTable;
import org.moeworkbench.io.table.Header;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;

/** The delimiter and the header of a text file, or its first rows if it has no header. */
final class TextLayout {
  private static final char[] DELIMITERS = {'\t', ';', ',', '|', LineSplitter.SPACES};
  private static final int ROWS_TO_RECOGNISE = 20;

  private final TextFile text;
  private final TableHints hints;
  private Header header = new Header(List.of(), 0, 0, 0);
  private char delimiter = ',';
  private List<List<String>> bareRows = List.of();

  TextLayout(TextFile text, TableHints hints) {
    this.text = text;
    this.hints = hints;
    findHeader();
    if (header.merit() < Header.KNOWN_NAME || !hints.format().isEmpty()) {
      findBareRows();
    }
  }

  private void findHeader() {
    for (char tried : DELIMITERS) {
      if (tried == ',' || text.head().stream().anyMatch(line -> line.indexOf(tried) >= 0)) {
        Header found = Header.find(candidates(tried), hints.expected());
        // With one column any delimiter fits, and only spaces or semicolons leave a decimal comma
        // whole.
        if (found.merit() > header.merit() && (found.headings().size() > 1 || tried == ',')) {
          header = found;
          delimiter = found.headings().size() > 1 ? tried : ';';
        }
      }
    }
  }

  /** Splits a line only when it is looked at, since the header is usually the first. */
  private List<Header.Candidate> candidates(char tried) {
    return text.head().stream()
        .map(
            line ->
                new Header.Candidate(
                    () -> LineSplitter.header(line, tried),
                    columns -> LineSplitter.row(line, tried, columns),
                    LineSplitter.isComment(line)))
        .toList();
  }

  /** A file has no header if its first line, comments aside, holds numbers. */
  private void findBareRows() {
    List<String> data =
        text.head().stream()
            .filter(line -> !line.isBlank() && !LineSplitter.isComment(line))
            .limit(ROWS_TO_RECOGNISE)
            .toList();
    for (char tried : new char[] {';', '\t', '|', ',', LineSplitter.SPACES}) {
      List<String> cells = data.isEmpty() ? List.of() : LineSplitter.row(data.get(0), tried, 0);
      if (cells.size() > 1 && 2 * cells.stream().filter(Header::isNumeric).count() > cells.size()) {
        delimiter = tried;
        bareRows = data.stream().map(line -> LineSplitter.row(line, tried, 0)).toList();
        return;
      }
    }
    InputException.require(
        hints.format().isEmpty()
            || data.isEmpty()
            || hints.format().startsWith("mot") && header.merit() >= Header.KNOWN_NAME,
        text.name()
            + ": the first line is not a row of the format "
            + hints.format()
            + "; leave the format out for a file with a header");
  }

  char delimiter() {
    return delimiter;
  }

  /** Returns the number of cells in the first row of a file with no header; else 0. */
  int bareColumns() {
    return bareRows.isEmpty() ? 0 : bareRows.get(0).size();
  }

  /** Returns the first rows of a file with no header, those that are numbers throughout. */
  List<double[]> bareNumbers() {
    return bareRows.stream()
        .filter(
            row ->
                row.size() == bareColumns()
                    && row.stream()
                        .allMatch(
                            cell -> cell.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")))
        .map(row -> row.stream().mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /**
   * Returns whether the file is of a format with no header: if the user says so, or else if all its
   * first rows have the shape.
   */
  boolean isBare(String format, Predicate<double[]> shape) {
    if (!hints.format().isEmpty()) {
      return hints.format().startsWith(format)
          && (!bareRows.isEmpty()
              || text.head().stream()
                  .allMatch(line -> line.isBlank() || LineSplitter.isComment(line)));
    }
    List<double[]> rows = bareNumbers();
    return 2 * rows.size() > bareRows.size()
        && rows.stream().allMatch(shape)
        && hints.names().stream().noneMatch(name -> name.matches("\\d+"));
  }

  /** Returns a file with no header under a format's headings. */
  Table under(List<Heading> headings, String format) {
    return new DelimitedTable(
        text, delimiter, new Header(headings, 0, 0, 0), hints.expected(), format);
  }

  /** Returns the file under its own headings, or under the numbers of its columns. */
  Table table() {
    if (!bareRows.isEmpty()) {
      return under(
          IntStream.rangeClosed(1, bareColumns())
              .mapToObj(i -> Heading.of(Integer.toString(i)))
              .toList(),
          "text with no header");
    }
    InputException.require(
        header.merit() > 0,
        text.name()
            + ": found no header and no rows of numbers; add a first line such as time,id,x,y");
    return new DelimitedTable(text, delimiter, header, hints.expected(), "");
  }
}

package org.moeworkbench.tracks.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.table.DelimitedTable;
import org.moeworkbench.io.table.Header;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.LineSplitter;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;

/** Finds the delimiter and the header of a text file, or the format of one with no header. */
public final class DelimitedFormat extends BuiltInFormat {
  private static final char[] DELIMITERS = {'\t', ';', ',', '|', LineSplitter.SPACES};

  @Override
  public String name() {
    return "delimited text";
  }

  @Override
  Recognition recognition() {
    return Recognition.NONE;
  }

  @Override
  Optional<Table> table(OfferedFile file) {
    return Optional.of(open(file.text(), file.hints()));
  }

  private static Table open(TextFile text, TableHints hints) {
    Header best = new Header(List.of(), 0, 0, 0);
    char chosen = ',';
    for (char delimiter : DELIMITERS) {
      if (delimiter == ',' || text.head().stream().anyMatch(line -> line.indexOf(delimiter) >= 0)) {
        Header header = Header.find(candidates(text.head(), delimiter), hints.expected());
        // With one column any delimiter fits, and only spaces or semicolons leave a decimal comma
        // whole.
        if (header.merit() > best.merit() && (header.headings().size() > 1 || delimiter == ',')) {
          best = header;
          chosen = header.headings().size() > 1 ? delimiter : ';';
        }
      }
    }
    if (best.merit() >= Header.KNOWN_NAME && hints.format().isEmpty()) {
      return new DelimitedTable(text, chosen, best, hints.expected(), "");
    }
    Table bare = headerless(text, hints);
    if (bare != null) {
      return bare;
    }
    InputException.require(
        best.merit() > 0,
        text.name()
            + ": found no header and no rows of numbers; add a first line such as time,id,x,y");
    return new DelimitedTable(text, chosen, best, hints.expected(), "");
  }

  /** Splits a line only when it is looked at, since the header is usually the first. */
  private static List<Header.Candidate> candidates(List<String> lines, char delimiter) {
    return lines.stream()
        .map(
            line ->
                new Header.Candidate(
                    () -> LineSplitter.header(line, delimiter),
                    columns -> LineSplitter.row(line, delimiter, columns),
                    LineSplitter.isComment(line)))
        .toList();
  }

  /** Returns the table of a file whose first line, comments aside, holds numbers; else null. */
  private static @Nullable Table headerless(TextFile text, TableHints hints) {
    List<String> data =
        text.head().stream()
            .filter(line -> !line.isBlank() && !LineSplitter.isComment(line))
            .toList();
    if (data.isEmpty()) {
      return hints.format().isEmpty() ? null : known(text, hints, hints.format(), ',', 8);
    }
    for (char delimiter : new char[] {';', '\t', '|', ',', LineSplitter.SPACES}) {
      List<String> cells = LineSplitter.row(data.get(0), delimiter, 0);
      if (cells.size() > 1 && 2 * cells.stream().filter(Header::isNumeric).count() > cells.size()) {
        boolean byNumber = hints.names().stream().anyMatch(name -> name.matches("\\d+"));
        String format =
            hints.format().isEmpty() && !byNumber ? guess(cells, delimiter) : hints.format();
        return known(text, hints, format, delimiter, cells.size());
      }
    }
    InputException.require(
        hints.format().isEmpty(),
        text.name()
            + ": the first line is not a row of the format "
            + hints.format()
            + "; leave the format out for a file with a header");
    return null;
  }

  private static Table known(
      TextFile text, TableHints hints, String format, char delimiter, int columns) {
    if (format.equals("mot")) {
      return new MotTable(text, delimiter, hints.truth());
    }
    boolean tum = format.equals("tum");
    List<Heading> headings =
        tum
            ? Heading.list("time [s],x [m],y [m],z [m],qx,qy,qz,qw")
            : IntStream.rangeClosed(1, columns)
                .mapToObj(i -> Heading.of(Integer.toString(i)))
                .toList();
    return new DelimitedTable(
        text,
        delimiter,
        new Header(headings, 0, 0, 0),
        hints.expected(),
        tum ? "TUM trajectory" : "text with no header");
  }

  private static String guess(List<String> cells, char delimiter) {
    if (!cells.stream()
        .allMatch(cell -> cell.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?"))) {
      return "";
    }
    double[] row = cells.stream().mapToDouble(Double::parseDouble).toArray();
    double norm = Arrays.stream(row).skip(4).map(q -> q * q).sum();
    if (row.length == 8 && (Math.abs(norm - 1) < 0.02 || norm == 0)) {
      return "tum";
    }
    boolean boxes =
        row.length >= 6
            && row.length <= 10
            && row[0] == Math.rint(row[0])
            && row[1] == Math.rint(row[1])
            && row[4] > 0
            && row[5] > 0;
    // Six or seven numbers could be anything, unless the file also has the form of a result or of a
    // ground truth.
    return boxes
            && (row.length >= 9 || delimiter == ',' && row.length >= 7 && Math.abs(row[6]) <= 1)
        ? "mot"
        : "";
  }
}

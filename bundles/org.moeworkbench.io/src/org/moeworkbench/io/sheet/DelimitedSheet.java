package org.moeworkbench.io.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;

/**
 * Delimited text as a grid. A row's number is the one that a spreadsheet would show.
 *
 * @param lengths how many cells, empty ones too, each row was written with
 */
public record DelimitedSheet(CellGrid grid, char delimiter, List<Integer> lengths) {
  /** In the order of preference, since a comma may also be a decimal mark. */
  private static final String DELIMITERS = "\t;|,";

  private static final int SAMPLED_LINES = 100;
  private static final int MOST_ROWS = 1 << 20;
  private static final Pattern STATED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

  /** The two ways to keep a spreadsheet from interpreting a text. */
  private static final Pattern GUARDED = Pattern.compile("(?s)'([-+=@\\d].*)|=\"([^\"]*)\"");

  /** Reads a file in any encoding, and finds its delimiter. */
  public static DelimitedSheet read(Path file) throws IOException {
    TextFile text = new TextFile(file, false, "");
    Matcher stated = STATED_DELIMITER.matcher(text.head().get(0));
    boolean isStated = stated.matches() && !stated.group(1).equals("\"");
    char delimiter = isStated ? stated.group(1).charAt(0) : likeliest(text.head());
    CellGrid.Builder grid = new CellGrid.Builder(text.name());
    List<Integer> lengths = new ArrayList<>();
    int widest = 0;
    try (BufferedReader reader = text.open(isStated ? 1 : 0);
        CsvReader<CsvRecord> csv =
            CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(delimiter != '\t')
                .maxBufferSize(TextFile.LONGEST_LINE)
                .ofCsvRecord(withoutMark(reader))) {
      for (CsvRecord record : csv) {
        lengths.add(record.getFieldCount());
        widest = Math.max(widest, record.getFieldCount());
        InputException.require(
            lengths.size() <= MOST_ROWS,
            text.name()
                + ": the file has more rows than a spreadsheet holds; save the matrix alone");
        for (int column = 0; column < record.getFieldCount(); column++) {
          String cell = record.getField(column);
          if (holdsRows(cell, delimiter, widest)) {
            throw new InputException(
                text.name()
                    + ", row "
                    + lengths.size()
                    + ": a quote opens here and swallows the next rows; close it or remove it");
          }
          Matcher guarded = GUARDED.matcher(cell);
          grid.add(
              lengths.size(),
              column + 1,
              guarded.matches() ? guarded.group(guarded.group(1) == null ? 2 : 1) : cell,
              SheetCell.Kind.TEXT);
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(
          text.name()
              + ", row "
              + (lengths.size() + 1)
              + ": this row is too long, or its quotes do not pair; quote whole cells, and double"
              + " the quotes inside them");
    } catch (UncheckedIOException e) {
      throw text.fault(e.getCause());
    }
    return new DelimitedSheet(grid.build(), delimiter, lengths);
  }

  private static Reader withoutMark(BufferedReader reader) throws IOException {
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  private static boolean holdsRows(String cell, char delimiter, int columns) {
    return cell.lines()
        .skip(1)
        .anyMatch(
            line -> line.chars().filter(c -> c == delimiter).count() >= Math.max(2, columns - 1));
  }

  /** Returns the delimiter that parts the most lines outside quotes. */
  private static char likeliest(List<String> head) {
    List<String> lines =
        String.join("\n", head)
            .replaceAll("\"[^\"]*+\"", "")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLED_LINES)
            .toList();
    long[] parted =
        DELIMITERS
            .chars()
            .mapToLong(mark -> lines.stream().filter(line -> line.indexOf(mark) >= 0).count())
            .toArray();
    long most = LongStream.of(parted).max().orElse(0);
    // A title or a footnote may hold a comma, and no delimiter.
    return DELIMITERS.charAt(
        IntStream.range(0, parted.length)
            .filter(i -> 4 * parted[i] >= 3 * most)
            .findFirst()
            .orElseThrow());
  }
}

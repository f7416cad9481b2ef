package org.moeworkbench.io.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;

/** Text whose cells are parted by one character, or by runs of spaces. */
public final class DelimitedTable implements Table {
  private static final Map<Character, String> WORDS =
      Map.of(
          ',',
          "commas",
          ';',
          "semicolons",
          '\t',
          "tabs",
          '|',
          "bars",
          LineSplitter.SPACES,
          "spaces");

  private final TextFile text;
  private final char delimiter;
  private final Header header;
  private final ExpectedColumns expected;
  private final String format;

  /** Takes a format's name, or none to describe it by its delimiter. */
  public DelimitedTable(
      TextFile text, char delimiter, Header header, ExpectedColumns expected, String format) {
    this.expected = expected;
    this.text = text;
    this.delimiter = delimiter;
    this.header = header;
    this.format =
        !format.isEmpty()
            ? format
            : header.headings().size() == 1
                ? "text of one column"
                : "text parted by " + WORDS.get(delimiter);
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public String format() {
    return text.describe(
        format + (header.dataStart() > 1 ? ", data from line " + (header.dataStart() + 1) : ""));
  }

  @Override
  public List<Heading> headings() {
    return header.headings();
  }

  @Override
  public int expectedRows() {
    return text.expectedLines();
  }

  @Override
  public boolean splitsAtCommas() {
    return delimiter == ',';
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    read(visitor, warnings, 1);
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings, int threads) {
    if (header.dataAbove() > 0) {
      warnings.accept(
          Message.of(
              name()
                  + ": "
                  + Numbers.count(header.dataAbove(), "row")
                  + " of numbers above the header on line "
                  + header.dataStart()
                  + " left out"));
    }
    Visitor filtered = new RowFilter(this, expected, visitor);
    PlainLines plain = new PlainLines(text, delimiter, header, threads);
    if (text.keepsAscii() && plain.read(filtered)) {
      return;
    }
    if (delimiter == LineSplitter.SPACES) {
      readSpaced(filtered, plain.linesDone());
    } else {
      readByLibrary(filtered, plain.linesDone());
    }
  }

  private void readSpaced(Visitor visitor, int skippedLines) {
    Cells cells = new Cells();
    int columns = headings().size();
    text.lines(
        skippedLines,
        (line, number) -> {
          List<String> row = LineSplitter.row(line, delimiter, columns);
          if (row.size() < columns && !LineSplitter.isComment(line)) {
            throw new InputException(
                name()
                    + ":"
                    + number
                    + ": this row has "
                    + Numbers.count(row.size(), "cell")
                    + " and the header "
                    + columns
                    + ", and spaces cannot show which is missing; write NaN for a missing value,"
                    + " and quote a heading with a space in it");
          }
          return visitor.visit(cells.set(number, row));
        });
  }

  private void readByLibrary(Visitor visitor, int skippedLines) {
    Handler handler = new Handler(skippedLines);
    try (Reader reader = text.open(skippedLines);
        CsvReader<Cells> csv =
            CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .maxBufferSize(TextFile.LONGEST_LINE)
                .build(handler, reader)) {
      for (Cells row : csv) {
        text.requireFewLines(row.line());
        if (!visitor.visit(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      String cause =
          String.valueOf(e.getCause() == null ? e.getMessage() : e.getCause().getMessage());
      int line = handler.cells.line();
      throw new InputException(
          cause.contains("buffer") || cause.contains("maximum")
              ? text.tooLong(line)
              : name()
                  + ":"
                  + line
                  + ": text follows a closing quote; quote the whole cell, and double the quotes"
                  + " inside it");
    } catch (UncheckedIOException e) {
      throw text.fault(e.getCause());
    } catch (IOException e) {
      throw text.fault(e);
    }
  }

  /** Takes the library's fields without making strings of them. */
  @NonNullByDefault({})
  private final class Handler extends CsvCallbackHandler<Cells> {
    private final Cells cells = new Cells();
    private final int skippedLines;
    private int lineLength;

    Handler(int skippedLines) {
      this.skippedLines = skippedLines;
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells.count();
    }

    @Override
    protected void beginRecord(long line) {
      cells.begin(line + skippedLines);
      lineLength = -1;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      if (quoted) {
        requireNoRowsInside(new String(buffer, offset, length));
      }
      lineLength += length + 1;
      if (lineLength > TextFile.LONGEST_LINE) {
        throw new InputException(text.tooLong(cells.line()));
      }
      cells.add(buffer, offset, length);
    }

    /** A stray quote would swallow the rows after it without a word. */
    private void requireNoRowsInside(String cell) {
      int columns = headings().size();
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.lines()
              .skip(1)
              .anyMatch(line -> line.chars().filter(c -> c == delimiter).count() >= columns - 1)) {
        throw new InputException(
            name()
                + ":"
                + cells.line()
                + ": a quote opens here and swallows the next rows; close it or remove it");
      }
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      // Comments are told by RowFilter, since an id may start with '#'.
    }

    @Override
    protected void setEmpty() {
      // The row has no cells, and RowFilter drops it.
    }

    @Override
    protected Cells buildRecord() {
      return cells;
    }
  }
}

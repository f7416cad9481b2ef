package org.moeworkbench.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.file.Archives;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;

/** One sheet of an .xlsx workbook. */
public final class Workbook implements Table {
  private static final Pattern SHEET = Pattern.compile("(?i)(.*\\.xlsx)#(.*)");
  private static final long MOST_UNPACKED = 1L << 30;
  private static final int HEAD_ROWS = 300;
  private static final double MILLIS_IN_A_DAY = 86_400_000;

  private final Path file;
  private final String sheet;
  private final Header header;
  private final ExpectedColumns expected;
  private final int firstLine;

  private Workbook(Path file, String sheet, ExpectedColumns expected) {
    this.file = file;
    this.sheet = sheet;
    this.expected = expected;
    List<Header.Candidate> head = new ArrayList<>();
    List<Integer> lines = new ArrayList<>(List.of(0));
    rows(
        file,
        sheet,
        (line, cells) ->
            lines.add(line)
                && head.add(
                    new Header.Candidate(
                        () -> cells,
                        columns -> padded(cells, columns),
                        !cells.isEmpty() && LineSplitter.isComment(cells.get(0))))
                && head.size() < HEAD_ROWS);
    header = Header.find(head, expected);
    firstLine = lines.get(header.dataStart()) + 1;
  }

  /** Opens the named sheet, or else the only one that has known columns. */
  public static Table open(Path file, String sheet, ExpectedColumns expected) throws IOException {
    Archives.requireUnpacksWithin(file, MOST_UNPACKED);
    List<String> names = use(file, workbook -> workbook.getSheets().map(Sheet::getName).toList());
    List<Workbook> sheets =
        names.stream()
            .filter(name -> sheet.isEmpty() || name.equalsIgnoreCase(sheet))
            .map(name -> new Workbook(file, name, expected))
            .toList();
    InputException.require(
        !sheets.isEmpty(),
        file + ": there is no sheet " + Names.quote(sheet) + Names.suggest(sheet, names));
    Workbook best = Collections.max(sheets, Comparator.comparingInt(each -> each.header.merit()));
    InputException.require(
        best.header.merit() > 0,
        file + ": no sheet has a header; add a first row such as time, id, x, y");
    int enough = Math.min(2, best.header.merit() / Header.KNOWN_NAME) * Header.KNOWN_NAME;
    List<String> rivals =
        sheets.stream()
            .filter(each -> each.header.merit() > enough)
            .map(each -> each.sheet)
            .toList();
    InputException.require(
        rivals.size() <= 1,
        file
            + ": several sheets hold data ("
            + Names.list(rivals)
            + "); name one, as in "
            + Names.quote(file.getFileName() + "#" + best.sheet));
    return best;
  }

  @Override
  public String name() {
    return file + "#" + sheet;
  }

  @Override
  public String format() {
    return "workbook" + (firstLine > 2 ? ", data from row " + firstLine : "");
  }

  @Override
  public List<Heading> headings() {
    return header.headings();
  }

  @Override
  public boolean splitsAtCommas() {
    return false;
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    Cells row = new Cells();
    Visitor filtered = new RowFilter(this, expected, visitor);
    int columns = headings().size();
    // Cells to the right of the table are notes or sums, not a sign of a broken row.
    rows(
        file,
        sheet,
        (line, cells) -> line < firstLine || filtered.visit(row.set(line, padded(cells, columns))));
  }

  private static List<String> padded(List<String> cells, int columns) {
    return IntStream.range(0, columns).mapToObj(i -> i < cells.size() ? cells.get(i) : "").toList();
  }

  private static void rows(Path file, String sheet, BiPredicate<Integer, List<String>> visitor) {
    use(
        file,
        workbook -> {
          try (Stream<Row> rows = workbook.findSheet(sheet).orElseThrow().openStream()) {
            return rows.allMatch(
                row ->
                    visitor.test(
                        row.getRowNum(),
                        row.stream().map(cell -> text(cell, workbook.isDate1904())).toList()));
          } catch (IOException e) {
            throw FileFaults.reading(file, e);
          }
        });
  }

  private static <T> T use(Path file, Function<ReadableWorkbook, T> action) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      return action.apply(workbook);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library has no one exception for a broken file.
      throw new InputException(
          file + ": this is not a readable .xlsx workbook; save it again, or export it as CSV");
    }
  }

  private static String text(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
      return raw.isEmpty() && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : cell.getValue() instanceof String words ? words.strip() : raw;
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^\\]hms]*\\]|\\[[A-Z$][^\\]]*\\]|\\\\.|General", "");
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (!format.matches("(?is).*[ymdhs].*")
        && !(builtIn >= 14 && builtIn <= 22 || builtIn >= 45 && builtIn <= 47)) {
      String digits = number.toString();
      // A fourth decimal shows that the point is no mark of thousands.
      return number.scale() == 3 && !digits.contains("E") ? digits + "0" : digits;
    }
    // A date is a count of days, good to about a microsecond; spreadsheets keep milliseconds.
    long millis = Math.round(number.doubleValue() * MILLIS_IN_A_DAY);
    if (millis < 366 * MILLIS_IN_A_DAY) {
      return String.format(
          Locale.ROOT,
          "%02d:%02d:%06.3f",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis % 60_000 / 1000.0);
    }
    return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
        .atStartOfDay()
        .plus(Duration.ofMillis(millis))
        .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  /** Returns the path without its sheet. */
  public static Path file(Path path) {
    Matcher sheet = SHEET.matcher(String.valueOf(path.getFileName()));
    return sheet.matches() ? path.resolveSibling(sheet.group(1)) : path;
  }
}

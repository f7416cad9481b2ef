package org.moeworkbench.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeworkbench.io.xlsx.XlsxFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;

/** One sheet of an .xlsx workbook. */
public final class Workbook implements Table {
  private static final Pattern SHEET = Pattern.compile("(?i)(.*\\.xlsx)#(.*)");
  private static final int HEAD_ROWS = 300;

  private final Path file;
  private final XlsxFile book;
  private final XlsxFile.Sheet sheet;
  private final Header header;
  private final ExpectedColumns expected;
  private final int firstLine;

  private Workbook(Path file, XlsxFile book, XlsxFile.Sheet sheet, ExpectedColumns expected) {
    this.file = file;
    this.book = book;
    this.sheet = sheet;
    this.expected = expected;
    List<Header.Candidate> head = new ArrayList<>();
    List<Integer> lines = new ArrayList<>(List.of(0));
    book.rows(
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

  /** Opens the named sheet, or else the only visible one that has known columns. */
  public static Table open(Path file, String sheet, ExpectedColumns expected) throws IOException {
    XlsxFile book = new XlsxFile(file);
    List<String> names = book.sheets().stream().map(XlsxFile.Sheet::name).toList();
    List<Workbook> sheets =
        book.sheets().stream()
            .filter(each -> sheet.isEmpty() ? !each.hidden() : each.name().equalsIgnoreCase(sheet))
            .map(each -> new Workbook(file, book, each, expected))
            .toList();
    InputException.require(
        !sheets.isEmpty(),
        file
            + ": there is no sheet "
            + (sheet.isEmpty() ? "that is not hidden" : Names.quote(sheet))
            + Names.suggest(sheet, names));
    Workbook best = Collections.max(sheets, Comparator.comparingInt(each -> each.header.merit()));
    InputException.require(
        best.header.merit() > 0,
        file + ": no sheet has a header; add a first row such as time, id, x, y");
    int enough = Math.min(2, best.header.merit() / Header.KNOWN_NAME) * Header.KNOWN_NAME;
    List<String> rivals =
        sheets.stream()
            .filter(each -> each.header.merit() > enough)
            .map(each -> each.sheet.name())
            .toList();
    InputException.require(
        rivals.size() <= 1,
        file
            + ": several sheets hold data ("
            + Names.list(rivals)
            + "); name one, as in "
            + Names.quote(file.getFileName() + "#" + best.sheet.name()));
    return best;
  }

  @Override
  public String name() {
    return file + "#" + sheet.name();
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
    book.rows(
        sheet,
        (line, cells) -> line < firstLine || filtered.visit(row.set(line, padded(cells, columns))));
  }

  private static List<String> padded(List<String> cells, int columns) {
    return IntStream.range(0, columns).mapToObj(i -> i < cells.size() ? cells.get(i) : "").toList();
  }

  /** Returns the path without its sheet. */
  public static Path file(Path path) {
    Matcher sheet = SHEET.matcher(String.valueOf(path.getFileName()));
    return sheet.matches() ? path.resolveSibling(sheet.group(1)) : path;
  }
}

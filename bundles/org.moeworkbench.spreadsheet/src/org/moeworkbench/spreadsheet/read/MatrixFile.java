package org.moeworkbench.spreadsheet.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeworkbench.io.file.Archives;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.DelimitedSheet;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.io.text.Encodings;
import org.moeworkbench.io.xlsx.XlsxFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.spreadsheet.layout.HeaderRow;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.LayoutFinder;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.matrix.Matrix;

/** Finds the decision matrix in a file of delimited text or a workbook. */
public final class MatrixFile {
  /** The most bytes in a file, and in what a workbook unpacks to. */
  public static final long MOST_BYTES = 50L << 20;

  /** The sheet of an exported workbook that holds the matrix. */
  public static final String INPUTS = "Inputs";

  /** The sheet of an exported workbook that lists, below two lines of its own, what it lacks. */
  public static final String NOT_CARRIED = "Not carried";

  private static final Pattern SHEET = Pattern.compile("(?i)(.*\\.xls[xm])#(.*)");
  private static final String NO_HEADER =
      "; head the criteria's names 'Criterion' and their weights 'Weight', with a column for each"
          + " system beside them";

  private MatrixFile() {}

  /** Returns whether a file is named as spreadsheets are. */
  public static boolean isSpreadsheet(Path path) {
    return String.valueOf(path.getFileName())
        .matches("(?is).*\\.(csv|tsv|tab|txt|ods|xlsb?|xls[xm](#.*)?)");
  }

  /**
   * Reads a file, or with {@code file.xlsx#Sheet} one sheet. Returns each possible reading of its
   * weights, the usual one first.
   */
  public static List<Matrix> read(Path path) {
    Matcher named = SHEET.matcher(String.valueOf(path.getFileName()));
    boolean namesSheet = named.matches() && !Files.exists(path);
    Path file = namesSheet ? path.resolveSibling(named.group(1)) : path;
    try {
      byte[] head;
      try (InputStream in = Files.newInputStream(file)) {
        head = in.readNBytes(4);
      }
      InputException.require(
          Files.size(file) <= MOST_BYTES,
          file
              + ": the file is larger than the limit of "
              + (MOST_BYTES >> 20)
              + " MB; save the matrix alone");
      InputException.require(
          !Encodings.starts(head, 0xD0, 0xCF, 0x11, 0xE0)
              && !file.toString().matches("(?is).*\\.(ods|xlsb)"),
          file
              + ": this kind of workbook cannot be read; save it as .xlsx with no password, or as"
              + " CSV");
      return Encodings.starts(head, 'P', 'K', 3, 4)
          ? workbook(file, namesSheet ? named.group(2) : "")
          : delimited(file);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static List<Matrix> delimited(Path file) throws IOException {
    DelimitedSheet sheet = DelimitedSheet.read(file);
    Remarks remarks = new Remarks();
    Layout layout = LayoutFinder.find(header(sheet.grid()), remarks);
    if (sheet.delimiter() == ',') {
      requireNoSplitCell(sheet, layout);
    }
    return new MatrixReader(
            layout,
            sheet.delimiter() == ','
                ? QuantityReader.Habit.DECIMAL_POINT
                : sheet.delimiter() == ';'
                    ? QuantityReader.Habit.PERHAPS_DECIMAL_COMMA
                    : QuantityReader.Habit.UNKNOWN,
            remarks)
        .readings();
  }

  /** An unquoted comma shifts every figure after it to another system. */
  private static void requireNoSplitCell(DelimitedSheet sheet, Layout layout) {
    int header = layout.heading(layout.columns(Role.CRITERION).get(0)).row();
    int columns = sheet.lengths().get(header - 1);
    long longer = sheet.lengths().stream().skip(header).filter(length -> length > columns).count();
    long asLong = sheet.lengths().stream().skip(header).filter(length -> length == columns).count();
    for (int row = 0; row < sheet.grid().height(); row++) {
      List<SheetCell> cells = sheet.grid().row(row);
      int number = cells.get(0).row();
      if (number > header
          && sheet.lengths().get(number - 1) > columns
          && cells.stream().filter(cell -> !cell.isEmpty()).count() > 2
          && (longer <= asLong
              || cells.stream().anyMatch(cell -> cell.column() > columns && !cell.isEmpty()))) {
        throw new InputException(
            sheet.grid().name()
                + ", row "
                + number
                + ": this row has "
                + sheet.lengths().get(number - 1)
                + " cells and the header "
                + columns
                + "; put quotes round a cell that has a comma in it, such as \"1,250\" or"
                + " \"normal(5, 1)\"");
      }
    }
  }

  private static HeaderRow header(CellGrid grid) {
    return HeaderRow.find(grid)
        .orElseThrow(
            () -> new InputException(grid.name() + ": no decision matrix is found" + NO_HEADER));
  }

  private static List<Matrix> workbook(Path file, String wanted) throws IOException {
    Archives.requireUnpacksWithin(file, MOST_BYTES);
    XlsxFile book = new XlsxFile(file);
    Remarks remarks = new Remarks();
    Optional<XlsxFile.Sheet> losses =
        sheet(book, NOT_CARRIED)
            .filter(
                list ->
                    sheet(book, INPUTS).isPresent()
                        && (wanted.isEmpty() || wanted.equalsIgnoreCase(INPUTS)));
    losses
        .map(book::grid)
        .ifPresent(
            list ->
                IntStream.range(2, list.height())
                    .forEach(row -> remarks.warn(list.name(), list.cell(row, 0).line())));
    String name = losses.isPresent() ? INPUTS : wanted;
    HeaderRow header =
        name.isEmpty()
            ? onlyMatrix(file, book, remarks)
            : header(
                book.grid(
                    sheet(book, name)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    file
                                        + ": there is no sheet "
                                        + Names.quote(name)
                                        + Names.suggest(
                                            name,
                                            book.sheets().stream()
                                                .map(XlsxFile.Sheet::name)
                                                .toList())))));
    return new MatrixReader(
            LayoutFinder.find(header, remarks), QuantityReader.Habit.UNKNOWN, remarks)
        .readings();
  }

  private static Optional<XlsxFile.Sheet> sheet(XlsxFile book, String name) {
    return book.sheets().stream().filter(sheet -> sheet.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the header of the one visible sheet that holds a matrix. */
  private static HeaderRow onlyMatrix(Path file, XlsxFile book, Remarks remarks) {
    Map<String, HeaderRow> found = new LinkedHashMap<>();
    List<InputException> faults = new ArrayList<>();
    for (XlsxFile.Sheet sheet : book.sheets().stream().filter(each -> !each.hidden()).toList()) {
      try {
        HeaderRow.find(book.grid(sheet))
            .ifPresent(
                header -> {
                  LayoutFinder.find(header, new Remarks());
                  found.put(sheet.name(), header);
                });
      } catch (InputException e) {
        faults.add(e);
      }
    }
    if (found.isEmpty()) {
      throw faults.stream()
          .findFirst()
          .orElseGet(
              () ->
                  new InputException(
                      file + ": no visible sheet holds a decision matrix" + NO_HEADER));
    }
    if (found.size() > 1) {
      throw new SeveralMatrices(file, List.copyOf(found.keySet()));
    }
    faults.forEach(
        fault -> remarks.warnings().add("another sheet is passed over: " + fault.getMessage()));
    return found.values().iterator().next();
  }
}

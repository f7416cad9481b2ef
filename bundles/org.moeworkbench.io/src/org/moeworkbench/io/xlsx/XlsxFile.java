package org.moeworkbench.io.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.moeworkbench.io.file.Archives;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.math.InputException;

/** A workbook's sheets, whose rows are read as text. */
public final class XlsxFile {
  private static final long MOST_UNPACKED = 1L << 30;
  private static final int MOST_COLUMNS = 16_384;

  /** A sheet, and the part of the archive that holds it. */
  public record Sheet(String name, boolean hidden, String part) {}

  private final Path file;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private NumberStyles styles = new NumberStyles(false);

  /** Reads what all sheets share. */
  public XlsxFile(Path file) throws IOException {
    this.file = file;
    Archives.requireUnpacksWithin(file, MOST_UNPACKED);
    try (XlsxPackage archive = new XlsxPackage(file)) {
      String book =
          archive.relationships("").stream()
              .filter(link -> link.type().equals("officeDocument"))
              .map(XlsxPackage.Relationship::part)
              .findFirst()
              .orElse("xl/workbook.xml");
      List<XlsxPackage.Relationship> links = archive.relationships(book);
      archive.visit(book, element -> readBookElement(element, links));
      for (String part : archive.linked(links, "styles")) {
        styles.load(archive, part);
      }
      for (String part : archive.linked(links, "sharedStrings")) {
        archive.visit(
            part,
            element ->
                !element.getLocalName().equals("si") || strings.add(XlsxPackage.richText(element)));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable();
    }
    if (sheets.isEmpty()) {
      throw unreadable();
    }
  }

  private boolean readBookElement(XMLStreamReader element, List<XlsxPackage.Relationship> links) {
    if (element.getLocalName().equals("workbookPr")
        && XlsxPackage.attribute(element, "date1904").matches("1|true")) {
      styles = new NumberStyles(true);
    } else if (element.getLocalName().equals("sheet")) {
      links.stream()
          .filter(
              link ->
                  !link.type().matches("(chart|dialog|xlMacro)sheet")
                      && link.id().equals(XlsxPackage.attribute(element, "id")))
          .forEach(
              link ->
                  sheets.add(
                      new Sheet(
                          XlsxPackage.attribute(element, "name"),
                          XlsxPackage.attribute(element, "state").matches("hidden|veryHidden"),
                          link.part())));
    }
    return true;
  }

  private InputException unreadable() {
    return new InputException(
        file + ": this is not a readable .xlsx workbook; save it again, or export it as CSV");
  }

  /** Returns the sheets that hold cells. */
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  /** Gives each row's number and cells, until the visitor returns false. */
  public void rows(Sheet sheet, BiPredicate<Integer, List<String>> visitor) {
    int[] number = {0};
    try (XlsxPackage archive = new XlsxPackage(file)) {
      archive.visit(
          sheet.part(),
          element -> {
            if (!element.getLocalName().equals("row")) {
              return true;
            }
            String stated = XlsxPackage.attribute(element, "r");
            number[0] = stated.matches("\\d{1,9}") ? Integer.parseInt(stated) : number[0] + 1;
            return visitor.test(number[0], cells(element));
          });
    } catch (IOException e) {
      throw unreadable();
    }
  }

  private List<String> cells(XMLStreamReader xml) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    while (XlsxPackage.nextInside(xml, "row")) {
      if (xml.getLocalName().equals("c")) {
        int column = columnNumber(XlsxPackage.attribute(xml, "r"));
        while (cells.size() + 1 < column) {
          cells.add("");
        }
        try {
          cells.add(StoredCell.read(xml).text(strings, styles));
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
          throw unreadable();
        }
      }
    }
    return cells;
  }

  /** Returns 28 for AB7, and 0 for a cell that does not state its place. */
  private int columnNumber(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
      if (column > MOST_COLUMNS) {
        throw unreadable();
      }
    }
    return column;
  }

  /** Reads a whole sheet, which must be small. */
  public CellGrid grid(Sheet sheet) {
    CellGrid.Builder grid = new CellGrid.Builder(file + "#" + sheet.name());
    try (XlsxPackage archive = new XlsxPackage(file)) {
      archive.visit(sheet.part(), new SheetCells(grid, strings, styles)::visit);
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      throw unreadable();
    }
    return grid.build();
  }
}

package org.moeworkbench.io.xlsx;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;

/** Reads a whole sheet as it is shown: with its merged and hidden cells, and its formats' units. */
final class SheetCells {
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final int MOST_COLUMNS = 16_384;

  private final CellGrid.Builder grid;
  private final List<String> strings;
  private final NumberStyles styles;
  private int row;
  private int column;

  SheetCells(CellGrid.Builder grid, List<String> strings, NumberStyles styles) {
    this.grid = grid;
    this.strings = strings;
    this.styles = styles;
  }

  /** Takes the next element of the sheet's part. */
  boolean visit(XMLStreamReader element) throws XMLStreamException {
    boolean hidden = XlsxPackage.attribute(element, "hidden").matches("1|true");
    String reference = XlsxPackage.attribute(element, "r");
    switch (element.getLocalName()) {
      case "col" -> {
        if (hidden) {
          grid.hideColumns(column(element, "min"), column(element, "max"));
        }
      }
      case "row" -> {
        row = reference.isEmpty() ? row + 1 : Integer.parseInt(reference);
        column = 0;
        if (hidden) {
          grid.hideRow(row);
        }
      }
      case "c" -> {
        Matcher address = ADDRESS.matcher(reference);
        column = address.matches() ? column(address) : column + 1;
        add(StoredCell.read(element));
      }
      case "mergeCell" -> merge(XlsxPackage.attribute(element, "ref").split(":"));
      default -> {}
    }
    return true;
  }

  private static int column(XMLStreamReader element, String attribute) {
    return Math.min(
        MOST_COLUMNS, Integer.parseInt("0" + XlsxPackage.attribute(element, attribute)));
  }

  private static int column(Matcher address) {
    return address.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1);
  }

  private void merge(String[] corners) {
    Matcher first = ADDRESS.matcher(corners[0]);
    Matcher last = ADDRESS.matcher(corners[corners.length - 1]);
    if (first.matches() && last.matches()) {
      grid.merge(
          Integer.parseInt(first.group(2)),
          column(first),
          Integer.parseInt(last.group(2)),
          column(last));
    }
  }

  private void add(StoredCell cell) {
    if (cell.isUncalculated()) {
      grid.add(row, column, cell.text(strings, styles), SheetCell.Kind.UNCALCULATED);
    } else if (cell.type().equals("d") || cell.isNumber() && styles.isDate(cell.style())) {
      grid.add(row, column, cell.text(strings, styles), SheetCell.Kind.DATE_OR_TIME);
    } else if (cell.isNumber()) {
      grid.add(row, column, styles.withUnit(cell.value(), cell.style()), SheetCell.Kind.NUMBER);
    } else if (cell.type().equals("b")) {
      grid.add(row, column, cell.value().matches("1|true") ? "TRUE" : "FALSE", SheetCell.Kind.TEXT);
    } else {
      grid.add(row, column, cell.text(strings, styles), SheetCell.Kind.TEXT);
    }
  }
}

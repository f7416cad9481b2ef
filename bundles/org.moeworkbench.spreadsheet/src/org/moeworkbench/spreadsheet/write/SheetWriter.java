package org.moeworkbench.spreadsheet.write;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Names;

/**
 * Writes one sheet row by row, in the workbook's common look. Text is always stored as text, never
 * as a formula.
 */
final class SheetWriter {
  /** The most characters that a spreadsheet holds in a cell. */
  static final int LONGEST_TEXT = 32_767;

  private static final String HEADER_FILL = "1F3A56";
  private static final String GOAL_FILL = "E9EEF3";
  private static final String RULE_COLOUR = "C9D1D9";
  private static final double LINE_POINTS = 13.5;

  private final Worksheet sheet;
  private final List<Integer> widths;
  private int row;
  private int column;
  private boolean emphasised;
  private int lines = 1;

  /** Starts a sheet whose columns are so many characters wide. */
  SheetWriter(Workbook book, String name, List<Integer> widths) {
    this.widths = widths;
    sheet = book.newWorksheet(name);
    sheet.hideGridLines();
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    IntStream.range(0, widths.size()).forEach(index -> sheet.width(index, widths.get(index)));
  }

  /** Returns a width that shows the longest of some texts, within reason. */
  static int widthFor(Stream<String> texts) {
    return Math.max(8, Math.min(36, texts.mapToInt(String::length).max().orElse(0) + 3));
  }

  void title(String text) {
    put(text).bold().fontSize(15).set();
    lines = 2;
    endRow();
  }

  void heading(String text) {
    endRow();
    put(text).bold().fontSize(12).set();
    lines = 1;
    endRow();
  }

  /** Writes a row of running text across all columns. */
  void paragraph(String text, boolean bold) {
    StyleSetter style = put(text).wrapText(true).verticalAlignment("top");
    (bold ? style.bold() : style).set();
    if (widths.size() > 1) {
      sheet.range(row, 0, row, widths.size() - 1).merge();
    }
    lines = linesOf(text, widths.stream().mapToInt(Integer::intValue).sum());
    endRow();
  }

  private static int linesOf(String text, int width) {
    return text.lines().mapToInt(line -> 1 + line.length() / width).sum();
  }

  void header(List<String> headings) {
    headings.forEach(
        heading ->
            put(heading)
                .bold()
                .fontColor("FFFFFF")
                .fillColor(HEADER_FILL)
                .wrapText(true)
                .horizontalAlignment("center")
                .verticalAlignment("center")
                .set());
    endRow();
  }

  /** Keeps the rows so far, and some columns, in sight. */
  void freeze(int columns) {
    sheet.freezePane(columns, row);
  }

  /** Shows the cells of this row as a goal's. */
  void emphasise() {
    emphasised = true;
  }

  void text(String text) {
    text(text, 0);
  }

  void text(String text, int indent) {
    ruled(put(text)).horizontalAlignment("left").indent(indent).wrapText(true).set();
  }

  /** Writes text that stands among numbers. */
  void figure(String text) {
    ruled(put(text)).horizontalAlignment("right").wrapText(true).set();
  }

  /** Writes a number in full, to be shown in a format; NaN leaves the cell empty. */
  void number(double value, String format) {
    ruled(put(value)).format(format).set();
  }

  /** Writes an MOE on its colour. */
  void moe(Results.Moe moe) {
    double value = moe.value().orElse(Double.NaN);
    ruled(put(value))
        .format("0.000")
        .fillColor(String.format(Locale.ROOT, "%06X", MoeColours.fill(value)))
        .set();
  }

  /**
   * Ends the row, and makes it as high as its wrapped text, since not every spreadsheet does that
   * on opening.
   */
  void endRow() {
    sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * lines + 3));
    lines = 1;
    row++;
    column = 0;
    emphasised = false;
  }

  private StyleSetter put(double value) {
    if (!Double.isNaN(value)) {
      sheet.value(row, column, value);
    }
    return nextStyle();
  }

  private StyleSetter nextStyle() {
    return sheet.style(row, column++).fontName("Arial").fontSize(10);
  }

  /**
   * The format for text keeps a cell that starts with = from becoming a formula when it is edited.
   */
  private StyleSetter put(String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, Names.cut(text, LONGEST_TEXT));
    }
    lines = Math.max(lines, linesOf(text, widths.get(column)));
    StyleSetter style = nextStyle();
    return text.matches("(?s)\\s*[-=+@].*") ? style.format("@") : style;
  }

  private StyleSetter ruled(StyleSetter style) {
    style
        .verticalAlignment("top")
        .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
        .borderColor(BorderSide.BOTTOM, RULE_COLOUR);
    return emphasised ? style.bold().fillColor(GOAL_FILL) : style;
  }
}

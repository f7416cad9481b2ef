package org.moeworkbench.io.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.Cancellation;

/**
 * Some whole lines of a file, which it splits into cells straight from their bytes if they are
 * plain: ASCII, with no quote, and ended by LF or CR LF. Between spaces, a plain line has a cell
 * for each column. It is filled again and again.
 */
final class LineBlock {
  /** A decimal of so many characters is a whole number over a power of ten, both exact. */
  private static final int EXACT_LENGTH = 15;

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_LENGTH).toArray();

  // These stand for the place of a cell's decimal point.
  private static final int NO_POINT = -1;
  private static final int NO_NUMBER = -2;

  private final char delimiter;
  private final int columns;
  private byte[] bytes = new byte[0];

  /** The cells' characters, each where its byte is. */
  private char[] chars = new char[0];

  private int length;

  // By cell.
  private int[] starts = new int[0];
  private int[] ends = new int[0];
  private double[] numbers = new double[0];

  /** For each line and one more, its first cell. */
  private int[] firstCells = new int[64];

  private int cells;
  private int lines;

  /** Whether every line has a cell for each column. */
  private boolean isRegular;

  LineBlock(char delimiter, int columns) {
    this.columns = columns;
    this.delimiter = delimiter;
  }

  /**
   * Takes the next whole lines that fit in so many bytes, and leaves the rest in the stream.
   *
   * @return false at the stream's end
   */
  boolean fill(PushbackInputStream in, int room) throws IOException {
    if (bytes.length <= room) {
      bytes = new byte[room + 1];
      chars = new char[bytes.length];
    }
    int read = in.readNBytes(bytes, 0, room);
    length = read;
    if (read == room) {
      while (length > 0 && bytes[length - 1] != '\n') {
        length--;
      }
      in.unread(bytes, length, read - length);
    } else if (read > 0 && bytes[read - 1] != '\n') {
      bytes[length++] = '\n';
    }
    return read > 0;
  }

  /** Splits the lines, and returns whether all are plain. One that did not fit is not. */
  boolean split() {
    cells = 0;
    lines = 0;
    isRegular = true;
    StandardCharsets.ISO_8859_1
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, 0, length), CharBuffer.wrap(chars), true);
    byte[] source = bytes;
    boolean spaced = delimiter == LineSplitter.SPACES;
    int start = 0;
    int point = NO_POINT;
    long digits = 0;
    for (int at = 0; at < length; at++) {
      byte next = source[at];
      if ((char) (next - '0') < 10) {
        digits = 10 * digits + (next - '0');
      } else if (next == '.' && point == NO_POINT) {
        point = at;
      } else if (next == delimiter || next == '\n' || spaced && next == '\t') {
        int end = at > start && source[at - 1] == '\r' ? at - 1 : at;
        if (end > start || !spaced) {
          takeCell(start, point == NO_POINT ? end : point, end, digits);
        }
        if (next == '\n' && !endLine() && spaced) {
          return false;
        }
        start = at + 1;
        point = NO_POINT;
        digits = 0;
      } else if (next == '\r' ? source[at + 1] != '\n' : next == '"' || next < (spaced ? ' ' : 0)) {
        return false;
      } else if (next != '\r' && (next != '-' || at > start)) {
        point = NO_NUMBER;
      }
    }
    return length > 0;
  }

  /** Returns whether the line has a cell for each column. */
  private boolean endLine() {
    if (++lines == firstCells.length) {
      firstCells = Arrays.copyOf(firstCells, 2 * lines);
    }
    firstCells[lines] = cells;
    isRegular &= cells == lines * columns;
    return cells - firstCells[lines - 1] == columns;
  }

  /** Takes a cell, with its value if it is a short decimal. One with no point has it at its end. */
  private void takeCell(int start, int point, int end, long digits) {
    boolean negative = bytes[start] == '-';
    if (point <= (negative ? start + 1 : start) || end - start > EXACT_LENGTH) {
      takeText(start, end);
    } else {
      double whole = negative ? -digits : digits;
      addCell(start, end, point == end ? whole : whole / POWERS[end - point - 1]);
    }
  }

  private void takeText(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && TextFile.isSpace(chars[start])) {
      start++;
    }
    while (start < end && TextFile.isSpace(chars[end - 1])) {
      end--;
    }
    addCell(start, end, Double.NaN);
  }

  private void addCell(int start, int end, double number) {
    if (cells == starts.length) {
      grow();
    }
    starts[cells] = start;
    ends[cells] = end;
    numbers[cells++] = number;
  }

  private void grow() {
    int room = cells + length / 4 + 1;
    starts = Arrays.copyOf(starts, room);
    ends = Arrays.copyOf(ends, room);
    numbers = Arrays.copyOf(numbers, room);
  }

  int lines() {
    return lines;
  }

  /** Shows the lines that were split, after so many of the file's; returns whether to go on. */
  boolean visit(int linesBefore, Table.Visitor visitor) {
    Cells row = new Cells(chars, starts, ends, numbers);
    if (isRegular
        && visitor.takesWhole(new RowBlock(row, numbers, linesBefore + 1, lines, columns))) {
      return Cancellation.proceed();
    }
    for (int line = 0; line < lines; line++) {
      row.moveTo(linesBefore + line + 1, firstCells[line], firstCells[line + 1] - firstCells[line]);
      if (!visitor.visit(row)) {
        return false;
      }
    }
    return true;
  }
}

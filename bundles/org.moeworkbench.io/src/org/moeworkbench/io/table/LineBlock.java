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
    int at = 0;
    while (at >= 0 && at < length) {
      at = delimiter == LineSplitter.SPACES ? splitSpacedLine(at) : splitLine(at);
    }
    return at > 0;
  }

  /** Returns where the next line starts, or -1 if this one is not plain. */
  private int splitLine(int from) {
    int end = from - 1;
    do {
      end = takeCell(end + 1);
    } while (bytes[end] == delimiter);
    return endLine(end);
  }

  private int splitSpacedLine(int from) {
    int end = from;
    for (int column = 0; column < columns; column++) {
      int start = afterSpaces(end);
      end = takeCell(start);
      if (end == start) {
        return -1;
      }
    }
    return endLine(afterSpaces(end));
  }

  private int afterSpaces(int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at;
  }

  private int endLine(int at) {
    if (++lines == firstCells.length) {
      firstCells = Arrays.copyOf(firstCells, 2 * lines);
    }
    firstCells[lines] = cells;
    isRegular &= cells == lines * columns;
    int last = bytes[at] == '\r' ? at + 1 : at;
    return bytes[last] == '\n' ? last + 1 : -1;
  }

  /** Takes a cell, with its value if it is a short decimal, and returns where it stops. */
  private int takeCell(int from) {
    byte[] source = bytes;
    int first = source[from] == '-' ? from + 1 : from;
    int at = first;
    long digits = 0;
    for (; isDigit(source[at]); at++) {
      digits = 10 * digits + (source[at] - '0');
    }
    int point = at;
    if (source[point] == '.') {
      for (at++; isDigit(source[at]); at++) {
        digits = 10 * digits + (source[at] - '0');
      }
    }
    if (point == first || at - from > EXACT_LENGTH || !endsCell(source[at])) {
      return takeText(from);
    }
    double whole = first > from ? -digits : digits;
    addCell(from, at, at == point ? whole : whole / POWERS[at - point - 1]);
    return at;
  }

  private static boolean isDigit(byte next) {
    return (char) (next - '0') < 10;
  }

  private int takeText(int from) {
    int stop = from;
    while (!endsCell(bytes[stop]) && bytes[stop] >= 0 && bytes[stop] != '"') {
      stop++;
    }
    int start = from;
    int end = stop;
    while (start < end && TextFile.isSpace(chars[start])) {
      start++;
    }
    while (start < end && TextFile.isSpace(chars[end - 1])) {
      end--;
    }
    addCell(start, end, Double.NaN);
    return stop;
  }

  private boolean endsCell(byte next) {
    return next == delimiter
        || next == '\n'
        || next == '\r'
        || next < ' ' && delimiter == LineSplitter.SPACES;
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

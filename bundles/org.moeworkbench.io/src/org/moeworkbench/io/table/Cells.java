package org.moeworkbench.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.io.text.TextFile;

/** One row's cells, trimmed, in a buffer that is used again so that reading makes no garbage. */
public final class Cells {
  private char[] chars;
  private int[] starts;
  private int[] ends;
  private final double[] numbers;

  /** The row's first cell, where the buffer holds many rows. */
  private int first;

  private int count;
  private int line;

  /** Makes an empty row. */
  public Cells() {
    this(new char[256], new int[16], new int[16], new double[0]);
  }

  /** Makes a view of cells that are split already, and of those numbers that are known. */
  Cells(char[] chars, int[] starts, int[] ends, double[] numbers) {
    this.starts = starts;
    this.chars = chars;
    this.ends = ends;
    this.numbers = numbers;
  }

  /** Moves the view to a row. */
  void moveTo(int newLine, int firstCell, int cells) {
    line = newLine;
    first = firstCell;
    count = cells;
  }

  /** Empties the row, for the one on the given line. */
  void begin(long newLine) {
    count = 0;
    line = (int) newLine;
  }

  /** Adds a cell, without the spaces and the quotes round it. */
  void add(char[] text, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && TextFile.isSpace(text[from])) {
      from++;
    }
    while (from < to && TextFile.isSpace(text[to - 1])) {
      to--;
    }
    if (to - from >= 2 && text[from] == '"' && text[to - 1] == '"') {
      from++;
      to--;
    }
    int start = count == 0 ? 0 : ends[count - 1];
    if (start + to - from > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (start + to - from));
    }
    if (count == ends.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    System.arraycopy(text, from, chars, start, to - from);
    starts[count] = start;
    ends[count++] = start + to - from;
  }

  /** Makes this the row with the given cells. */
  public Cells set(long newLine, List<String> texts) {
    begin(newLine);
    texts.forEach(text -> add(text.toCharArray(), 0, text.length()));
    return this;
  }

  /** Returns the row's line in its file. */
  public int line() {
    return line;
  }

  /** Returns the number of cells. */
  public int count() {
    return count;
  }

  /** Returns the buffer. */
  public char[] chars() {
    return chars;
  }

  /** Returns where a cell starts in the buffer. Cells past the last are empty. */
  public int start(int cell) {
    return cell < count ? starts[first + cell] : 0;
  }

  /** Returns where a cell ends in the buffer. */
  public int end(int cell) {
    return cell < count ? ends[first + cell] : 0;
  }

  /** Returns whether all cells from one on are empty. */
  boolean isEmptyFrom(int cell) {
    int at = cell;
    while (at < count && start(at) == end(at)) {
      at++;
    }
    return at >= count;
  }

  /**
   * Returns a cell's value if it was read as a decimal with a point when it was split; else NaN.
   */
  public double knownNumber(int cell) {
    return cell < count && first + cell < numbers.length ? numbers[first + cell] : Double.NaN;
  }

  /** Returns whether a cell is empty or says NaN. */
  public boolean isGap(int cell) {
    int length = end(cell) - start(cell);
    return length == 0
        || length <= 4
            && (chars[end(cell) - 1] | 0x20) == 'n'
            && text(cell).matches("(?i)[+-]?nan");
  }

  /** Returns a cell's text. */
  public String text(int cell) {
    return new String(chars, start(cell), end(cell) - start(cell));
  }

  /** Returns every cell's text. */
  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }
}

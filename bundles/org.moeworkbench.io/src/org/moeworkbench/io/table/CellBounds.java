package org.moeworkbench.io.table;

import java.util.Arrays;

/**
 * Where the cells of some lines start and end, without the spaces round them. The lines must be
 * plain: ASCII, with no quote, and ended by LF or CR LF. Between spaces, a plain line has a cell
 * for each column. The arrays are used again.
 */
final class CellBounds {
  private final char delimiter;
  private final int columns;
  private final boolean spaced;

  // By cell.
  private int[] starts = new int[0];
  private int[] ends = new int[0];

  /** For each line and one more, its first cell. */
  private int[] firstCells = new int[1];

  /** For each 64 bytes, a bit for each that ends a cell. */
  private long[] separators = new long[0];

  private int lines;
  private boolean isRegular;

  CellBounds(char delimiter, int columns) {
    this.delimiter = delimiter;
    this.columns = columns;
    spaced = delimiter == LineSplitter.SPACES;
  }

  /** Finds the cells, and returns whether the lines are plain. */
  boolean find(ByteWords text) {
    int groups = (text.length() + Long.SIZE - 1) / Long.SIZE;
    separators = separators.length < groups ? new long[2 * groups] : separators;
    Arrays.fill(separators, 0);
    long strange = 0;
    long blanks = 0;
    for (int index = 0; index < groups * Long.BYTES; index++) {
      long word = text.word(index);
      long blank = ByteWords.marksAbove(' ', word) ^ ByteWords.MARKS;
      long marks =
          spaced ? blank : ByteWords.marksOf(delimiter, word) | ByteWords.marksOf('\n', word);
      strange |= word | ByteWords.marksOf('"', word);
      blanks |= blank & ~marks;
      separators[index >>> 3] |= ByteWords.packed(marks) << Byte.SIZE * index;
    }
    if ((strange & ByteWords.MARKS) != 0 || (spaced || blanks != 0) && hasStrayControl(text)) {
      return false;
    }
    takeCells(text, groups);
    if (blanks != 0) {
      trim(text);
    }
    return isRegular || !spaced;
  }

  /** Looks for a CR with no LF after it, and between spaces for any other control but a tab. */
  private boolean hasStrayControl(ByteWords text) {
    long stray = 0;
    for (int start = 0; start < text.length(); start += Long.BYTES) {
      long word = text.wordFrom(start);
      long returns = ByteWords.marksOf('\r', word);
      stray |= returns & ~ByteWords.marksOf('\n', text.wordFrom(start + 1));
      if (spaced) {
        long usual = returns | ByteWords.marksOf('\n', word) | ByteWords.marksOf('\t', word);
        stray |= (ByteWords.marksAbove(' ' - 1, word) | usual) ^ ByteWords.MARKS;
      }
    }
    return stray != 0;
  }

  private void takeCells(ByteWords text, int groups) {
    makeRoom(groups);
    int cell = 0;
    int line = 0;
    int start = 0;
    int surplus = 0;
    for (int group = 0; group < groups; group++) {
      for (long left = separators[group]; left != 0; left &= left - 1) {
        int end = group * Long.SIZE + Long.numberOfTrailingZeros(left);
        if (!spaced || end > start) {
          starts[cell] = start;
          ends[cell++] = end;
        }
        if (text.at(end) == '\n') {
          firstCells[++line] = cell;
          surplus |= cell - line * columns;
        }
        start = end + 1;
      }
    }
    lines = line;
    isRegular = surplus == 0;
  }

  private void makeRoom(int groups) {
    int most = 0;
    for (int group = 0; group < groups; group++) {
      most += Long.bitCount(separators[group]);
    }
    if (starts.length < most) {
      starts = new int[most + most / 4];
      ends = new int[starts.length];
      firstCells = new int[starts.length + 1];
    }
  }

  private void trim(ByteWords text) {
    for (int cell = 0; cell < firstCells[lines]; cell++) {
      while (starts[cell] < ends[cell] && text.at(starts[cell]) <= ' ') {
        starts[cell]++;
      }
      while (starts[cell] < ends[cell] && text.at(ends[cell] - 1) <= ' ') {
        ends[cell]--;
      }
    }
  }

  int[] starts() {
    return starts;
  }

  int[] ends() {
    return ends;
  }

  int lines() {
    return lines;
  }

  /** Returns a line's first cell; the next line's is its end. */
  int firstCell(int line) {
    return firstCells[line];
  }

  /** Returns whether every line has a cell for each column. */
  boolean isRegular() {
    return isRegular;
  }
}

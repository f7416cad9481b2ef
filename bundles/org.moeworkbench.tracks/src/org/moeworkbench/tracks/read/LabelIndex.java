package org.moeworkbench.tracks.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.RowBlock;
import org.moeworkbench.math.text.Names;

/** Numbers the distinct texts of a column, without making a string for each row. */
final class LabelIndex {
  private final boolean anyCase;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final char[][] recent = new char[1 << 14][];
  private final int[] recentIndex = new int[recent.length];

  // The same for labels that were met in blocks. No label is spelt 0.
  private final long[] spellings = new long[recent.length];
  private final int[] indexBySpelling = new int[recent.length];

  LabelIndex(boolean anyCase) {
    this.anyCase = anyCase;
  }

  /** Returns -1 for a cell that is a gap. */
  int indexOf(RowBlock block, int row, int column) {
    long spelling = block.spelling(row, column);
    int slot = (int) ((spelling ^ spelling >>> 32) * 0x9E3779B97F4A7C15L >>> 50);
    if (spelling > 0 && spellings[slot] == spelling) {
      return indexBySpelling[slot];
    }
    Cells cells = block.rowWith(row, column);
    if (cells.isGap(column)) {
      return -1;
    }
    spellings[slot] = spelling;
    indexBySpelling[slot] = indexOf(cells, column);
    return indexBySpelling[slot];
  }

  int indexOf(Cells row, int column) {
    char[] chars = row.chars();
    int start = row.start(column);
    int end = row.end(column);
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 131 * hash + chars[i];
    }
    int slot = hash * 0x9E3779B1 >>> 18;
    char[] known = recent[slot];
    boolean same = known != null && known.length == end - start;
    for (int i = start; known != null && same && i < end; i++) {
      same = known[i - start] == chars[i];
    }
    if (!same) {
      recent[slot] = Arrays.copyOfRange(chars, start, end);
      recentIndex[slot] = indexOf(row.text(column));
    }
    return recentIndex[slot];
  }

  /**
   * Spreadsheets and data frames write the label 7 as 7.0, and editors compose accents either way.
   */
  int indexOf(String text) {
    String name =
        Normalizer.normalize(
            text.endsWith("0") && text.matches("-?\\d+[.,]0+")
                ? text.replaceFirst("[.,].*", "")
                : text,
            Normalizer.Form.NFC);
    return byName.computeIfAbsent(
        anyCase ? Names.fold(name) : name,
        key -> {
          names.add(name);
          return names.size() - 1;
        });
  }

  List<String> names() {
    return names;
  }
}

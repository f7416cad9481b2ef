package org.moeworkbench.io.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;

/** A sheet's cells as a rectangle, without its blank rows and columns. Indices start at 0. */
public final class CellGrid {
  /** The most cells in the rectangle. */
  public static final int MOST_CELLS = 100_000;

  private final String name;
  private final List<List<SheetCell>> rows;
  private final Map<SheetCell, SheetCell> merged;
  private final Set<SheetCell> hidden;

  private CellGrid(
      String name,
      List<List<SheetCell>> rows,
      Map<SheetCell, SheetCell> merged,
      Set<SheetCell> hidden) {
    this.name = name;
    this.rows = rows;
    this.merged = merged;
    this.hidden = hidden;
  }

  /** Returns the file's name, and for a workbook the sheet's after a #. */
  public String name() {
    return name;
  }

  /** Returns the number of rows. */
  public int height() {
    return rows.size();
  }

  /** Returns the number of columns. */
  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  /** Returns a row. */
  public List<SheetCell> row(int row) {
    return rows.get(row);
  }

  /** Returns a cell. */
  public SheetCell cell(int row, int column) {
    return rows.get(row).get(column);
  }

  /** Returns the cell whose text is seen in a cell's place: the first of those merged with it. */
  public SheetCell shown(SheetCell cell) {
    return merged.getOrDefault(cell, cell);
  }

  /** Returns whether a cell lies in a hidden row or column. */
  public boolean isHidden(SheetCell cell) {
    return hidden.contains(cell);
  }

  /** Returns a cell's place for a message. */
  public String place(SheetCell cell) {
    return name + ", cell " + cell.address();
  }

  /** Returns the refusal of a cell. */
  public InputException fault(SheetCell cell, String causeAndFix) {
    return new InputException(place(cell) + ": " + causeAndFix);
  }

  /** Returns the grid with its rows as columns. The cells keep their addresses. */
  public CellGrid transposed() {
    return new CellGrid(
        name,
        IntStream.range(0, width())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList(),
        merged,
        hidden);
  }

  /** Collects a sheet's cells in any order. Rows and columns count from 1. */
  public static final class Builder {
    private static final Pattern INVISIBLE =
        Pattern.compile("\\e\\[[\\d;]*m|[\\uFEFF\\u200B\\p{Cc}&&[^\\s]]");
    private static final Pattern SPACE = Pattern.compile("[\\u00A0\\u202F\\u2007]");
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．％－]");

    private record Block(int top, int left, int bottom, int right) {}

    private final String name;
    private final NavigableMap<Integer, Map<Integer, SheetCell>> cells = new TreeMap<>();
    private final NavigableSet<Integer> columns = new TreeSet<>();
    private final List<Block> merges = new ArrayList<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final BitSet hiddenColumns = new BitSet();

    /** Starts the sheet with a name. */
    public Builder(String name) {
      this.name = name;
    }

    /** Adds a cell, unless it holds only spaces. */
    public void add(int row, int column, String content, SheetCell.Kind kind) {
      String text = tidy(content);
      if (!text.isEmpty()) {
        cells
            .computeIfAbsent(row, key -> new HashMap<>())
            .put(column, new SheetCell(row, column, text, kind));
        columns.add(column);
        requireFew((long) cells.size() * columns.size());
      }
    }

    /**
     * Drops what is invisible, and gives spaces, accents and full-width digits their usual form.
     */
    private static String tidy(String content) {
      String plain = SPACE.matcher(INVISIBLE.matcher(content).replaceAll("")).replaceAll(" ");
      return Normalizer.normalize(
              FULL_WIDTH
                  .matcher(plain)
                  .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)),
              Normalizer.Form.NFC)
          .strip();
    }

    private void requireFew(long count) {
      if (count > MOST_CELLS) {
        throw new InputException(
            name
                + ": the sheet has more than the limit of "
                + MOST_CELLS
                + " cells; put the matrix on a sheet of its own");
      }
    }

    /** Notes a block of merged cells, by its first and last row and column. */
    public void merge(int top, int left, int bottom, int right) {
      if (top <= bottom && left <= right) {
        merges.add(new Block(top, left, bottom, right));
        requireFew(merges.size());
      }
    }

    /** Notes a hidden row. */
    public void hideRow(int row) {
      hiddenRows.add(row);
    }

    /** Notes hidden columns, both ends included. */
    public void hideColumns(int first, int last) {
      hiddenColumns.set(first, Math.max(first, last + 1));
    }

    private SheetCell cell(int row, int column) {
      SheetCell cell = cells.getOrDefault(row, Map.of()).get(column);
      return cell == null ? new SheetCell(row, column, "", SheetCell.Kind.TEXT) : cell;
    }

    /** Returns the grid. */
    public CellGrid build() {
      List<List<SheetCell>> rows =
          cells.keySet().stream()
              .map(row -> columns.stream().map(column -> cell(row, column)).toList())
              .toList();
      Map<SheetCell, SheetCell> merged = new HashMap<>();
      long covered = 0;
      for (Block block : merges) {
        for (int row : cells.subMap(block.top, true, block.bottom, true).keySet()) {
          for (int column : columns.subSet(block.left, true, block.right, true)) {
            requireFew(++covered);
            merged.put(cell(row, column), cell(block.top, block.left));
          }
        }
      }
      return new CellGrid(
          name,
          rows,
          merged,
          rows.stream()
              .flatMap(List::stream)
              .filter(cell -> hiddenRows.contains(cell.row()) || hiddenColumns.get(cell.column()))
              .collect(Collectors.toSet()));
    }
  }
}

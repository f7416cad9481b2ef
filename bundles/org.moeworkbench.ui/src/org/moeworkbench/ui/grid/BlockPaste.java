package org.moeworkbench.ui.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.model.edit.Labels;

/**
 * Puts a block of cells into a sheet, within one edit, and adds the rows and columns that it needs.
 */
final class BlockPaste {
  private final Sheet<?, ?> sheet;
  private final List<List<String>> block;
  private final SpreadsheetNumbers numbers;
  private final List<Position> filled = new ArrayList<>();
  private int leftOut;

  BlockPaste(Sheet<?, ?> sheet, List<List<String>> block) {
    this.sheet = sheet;
    this.block = block;
    numbers = new SpreadsheetNumbers(block.stream().flatMap(List::stream).toList());
  }

  /** Returns the places that it reached. */
  List<Position> filled() {
    return filled;
  }

  /** Returns how many of its texts fell on cells that take none. */
  int leftOut() {
    return leftOut;
  }

  /**
   * Pastes it. One cell fills the whole selection, and a block with headings goes by them and by
   * its rows' names.
   */
  void into(Selection selection) {
    Position start = selection.first();
    if (block.size() == 1 && block.get(0).size() == 1) {
      selection.places().forEach(row -> row.forEach(place -> put(place, block.get(0).get(0))));
    } else if (start.column() == 0 && hasHeadings(start)) {
      byHeadings();
    } else {
      byPlace(start);
    }
  }

  private boolean hasHeadings(Position start) {
    return start.row() == 0 && block.get(0).size() > 1
        || block.get(0).stream().skip(1).anyMatch(heading -> columnNamed(heading).isPresent());
  }

  private OptionalInt columnNamed(String heading) {
    return IntStream.range(1, sheet.blankColumn())
        .filter(
            column ->
                sheet.headings(column).stream().anyMatch(known -> key(known).equals(key(heading))))
        .findFirst();
  }

  /** A heading may say what its numbers are in, as "Weight (%)" does. */
  private static String key(String heading) {
    return Names.fold(heading).replaceFirst("\\h*[(\\[]?%[)\\]]?$", "").strip();
  }

  private boolean isEmptyColumn(int index) {
    return block.stream().allMatch(line -> line.get(index).isEmpty());
  }

  private int addedColumn() {
    sheet.addColumn();
    sheet.reload();
    return sheet.blankColumn() - 1;
  }

  private void byPlace(Position start) {
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    int present = sheet.blankColumn();
    for (int index = 0; index < block.get(0).size(); index++) {
      if (start.column() + index < present) {
        columns.put(index, start.column() + index);
      } else if (!isEmptyColumn(index)) {
        columns.put(index, addedColumn());
      }
    }
    int row = start.row();
    for (List<String> line : block) {
      putLine(row, line, columns);
      row = Math.min(row + 1, sheet.blankRow());
    }
  }

  private void byHeadings() {
    Map<Integer, Integer> columns = new LinkedHashMap<>(Map.of(0, 0));
    for (int index = 1; index < block.get(0).size(); index++) {
      String heading = block.get(0).get(index);
      OptionalInt known = columnNamed(heading);
      if (known.isPresent() && !columns.containsValue(known.getAsInt())) {
        columns.put(index, known.getAsInt());
      } else if (!isEmptyColumn(index)) {
        columns.put(index, addedColumn());
        put(new Position(0, columns.get(index)), heading);
      }
    }
    Map<String, Deque<Integer>> rowsByName = new HashMap<>();
    IntStream.range(1, sheet.blankRow())
        .forEach(
            row ->
                rowsByName
                    .computeIfAbsent(
                        Names.fold(Labels.text(sheet.rowElement(row).orElseThrow())),
                        name -> new ArrayDeque<>())
                    .add(row));
    for (List<String> line : block.subList(1, block.size())) {
      Deque<Integer> same = rowsByName.getOrDefault(Names.fold(line.get(0)), new ArrayDeque<>());
      putLine(same.isEmpty() ? sheet.blankRow() : same.remove(), line, columns);
    }
  }

  /** Goes from the sheet's left, so that a unit is there before the values that are in it. */
  private void putLine(int row, List<String> line, Map<Integer, Integer> columns) {
    columns.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(column -> put(new Position(row, column.getValue()), line.get(column.getKey())));
  }

  private void put(Position place, String text) {
    if (!sheet.enter(place, text, numbers)
        && !text.isEmpty()
        && !text.equalsIgnoreCase(Grid.copied(sheet, place, false))) {
      leftOut++;
    }
    if (!sheet.isBlank(place)) {
      filled.add(place);
    }
  }
}

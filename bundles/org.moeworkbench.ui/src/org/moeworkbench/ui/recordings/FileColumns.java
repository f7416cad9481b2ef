package org.moeworkbench.ui.recordings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.io.table.Heading;

/**
 * How a chosen file is read, and what it holds that could be measured.
 *
 * @param numeric its columns of numbers, but for those of its clock and its ids
 */
record FileColumns(FileInspection inspection, List<Heading> numeric) {
  /** Returns it for a file's columns of numbers. */
  static FileColumns of(FileInspection inspection, List<Heading> numbers) {
    FileColumns all = new FileColumns(inspection, numbers);
    return new FileColumns(
        inspection,
        numbers.stream().filter(heading -> !all.roleOf(heading).matches("time|id|class")).toList());
  }

  /** Returns the heading of a column with one of some roles, which bars part. */
  Optional<String> inRole(String roles) {
    return inspection.columns().stream()
        .filter(
            column -> Stream.of(column.role().split(", ")).anyMatch(role -> role.matches(roles)))
        .map(FileInspection.ColumnUse::heading)
        .findFirst();
  }

  /** Returns whether it says where something is. */
  boolean hasPositions() {
    return inRole("x|lat|position|range|left").isPresent();
  }

  /** Returns its column of numbers with a name, unless that is read as a part of something else. */
  Optional<Heading> plainColumn(String name) {
    return numeric.stream()
        .filter(heading -> heading.isCalled(name) && roleOf(heading).matches("|z|height"))
        .findFirst();
  }

  /** Returns what a column is read as; empty for nothing. */
  String roleOf(Heading heading) {
    return inspection.columns().stream()
        .filter(column -> column.heading().equals(heading.text()))
        .map(FileInspection.ColumnUse::role)
        .findFirst()
        .orElse("");
  }
}

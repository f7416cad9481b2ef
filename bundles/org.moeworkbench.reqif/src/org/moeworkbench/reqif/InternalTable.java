package org.moeworkbench.reqif;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table that a tool has also written as objects, one for each row and cell, whose entries in the
 * hierarchy are marked as internal to it. They are a part of its text, and no requirements.
 */
record InternalTable(XmlElement entry, Map<String, ReqifItem> objects) {
  /** Returns whether an entry is a table's own, or that of a row or a cell. */
  static boolean marks(XmlElement entry) {
    return XmlElement.isTrue(entry.get("IS-TABLE-INTERNAL"));
  }

  /** Returns the table's object, with the rows added to its text unless that has them already. */
  ReqifItem completing(ReqifItem table) {
    if (holdsInOrder(table.text(), parts(entry).flatMap(this::cells).toList())) {
      return table;
    }
    String rows = parts(entry).map(this::row).collect(Collectors.joining("\n"));
    return table.withText((table.text() + "\n" + rows).strip());
  }

  private static boolean holdsInOrder(String text, List<String> cells) {
    String rest = text.replaceAll("\\s+", " ");
    int from = 0;
    for (String cell : cells) {
      from = rest.indexOf(cell, from);
      if (from < 0) {
        return false;
      }
      from += cell.length();
    }
    return true;
  }

  private String row(XmlElement row) {
    return cells(row).collect(Collectors.joining(" | ", "| ", "")).strip();
  }

  private Stream<String> cells(XmlElement part) {
    if (parts(part).findAny().isPresent()) {
      return parts(part).flatMap(this::cells);
    }
    ReqifItem cell = objects.get(part.reference("OBJECT"));
    return Stream.of(cell == null ? "" : cell.text().replaceAll("\\s+", " "));
  }

  private Stream<XmlElement> parts(XmlElement parent) {
    return parent
        .at("CHILDREN", "SPEC-HIERARCHY")
        .filter(InternalTable::marks)
        .filter(
            part -> {
              ReqifItem item = objects.get(part.reference("OBJECT"));
              return item == null || !item.isDeleted();
            });
  }
}

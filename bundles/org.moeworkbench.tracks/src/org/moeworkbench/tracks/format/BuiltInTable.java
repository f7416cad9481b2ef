package org.moeworkbench.tracks.format;

import java.util.List;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.tracks.spi.RecordingTable;

/**
 * One of our own tables, behind the public interface. The readers take it out again, since it reads
 * rows without making strings.
 */
record BuiltInTable(Table table) implements RecordingTable {
  @Override
  public List<String> headings() {
    return table.headings().stream().map(Heading::text).toList();
  }

  @Override
  public void read(RecordingTable.Rows rows) {
    table.read(row -> rows.add(row.line(), row.texts()), warning -> {});
  }
}

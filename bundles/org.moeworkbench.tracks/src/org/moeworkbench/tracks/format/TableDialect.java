package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.Optional;

/**
 * A format that is an ordinary table, in text or in a workbook, and is known by the names of its
 * columns.
 */
abstract class TableDialect extends BuiltInFormat {
  TableDialect(String name) {
    super(name, Recognition.NAMES_OF_COLUMNS);
  }

  abstract boolean recognises(FormattedTable table);

  abstract void stateConventions(FormattedTable table);

  @Override
  final Optional<FormattedTable> table(OfferedFile file) throws IOException {
    FormattedTable table = new FormattedTable(file.plainTable());
    if (!recognises(table)) {
      return Optional.empty();
    }
    stateConventions(table.called(name()));
    return Optional.of(table);
  }
}

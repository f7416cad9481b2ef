package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.Optional;

/** Any other table, in delimited text or in a workbook. It brings no conventions. */
public final class PlainTableFormat extends BuiltInFormat {
  /** Makes the service. */
  public PlainTableFormat() {
    super("table", Recognition.NONE);
  }

  @Override
  Optional<FormattedTable> table(OfferedFile file) throws IOException {
    return Optional.of(new FormattedTable(file.plainTable()));
  }
}

package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.util.Optional;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.math.InputException;

/** Spreadsheets in the .xlsx format. */
public final class WorkbookFormat extends BuiltInFormat {
  @Override
  public String name() {
    return "workbook";
  }

  @Override
  Recognition recognition() {
    return Recognition.MAGIC_BYTES;
  }

  @Override
  Optional<Table> table(OfferedFile file) throws IOException {
    InputException.require(
        !file.startsWith(0xD0, 0xCF, 0x11, 0xE0),
        file.path()
            + ": this is an old .xls or a password-protected workbook; save it as plain .xlsx or"
            + " CSV");
    return file.startsWith('P', 'K', 3, 4)
        ? Optional.of(Workbook.open(file.path(), file.sheet(), file.hints().expected()))
        : Optional.empty();
  }
}

package org.moeworkbench.spreadsheet.read;

import java.nio.file.Path;
import java.util.List;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** A workbook with a matrix on more than one sheet, of which the user must choose one. */
public final class SeveralMatrices extends InputException {
  private final transient List<String> sheets;

  SeveralMatrices(Path file, List<String> sheets) {
    super(
        file
            + ": several sheets hold a matrix ("
            + Names.list(sheets)
            + "); name one, as in "
            + Names.quote(file.getFileName() + "#" + sheets.get(0)));
    this.sheets = sheets;
  }

  /** Returns the sheets' names. */
  public List<String> sheets() {
    return sheets;
  }
}

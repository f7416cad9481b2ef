package org.moeworkbench.spreadsheet.write;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.spreadsheet.layout.Outline;
import org.moeworkbench.spreadsheet.layout.SystemFinder;
import org.moeworkbench.spreadsheet.read.MatrixFile;

/**
 * Writes a model as a workbook: its results, its inputs as a matrix, and what those cannot carry.
 */
public final class ExportedWorkbook {
  private ExportedWorkbook() {}

  /** Returns whether a file is named as a workbook. */
  public static boolean isWorkbook(Path file) {
    return Names.fold(String.valueOf(file.getFileName())).endsWith(".xlsx");
  }

  /**
   * Writes in one atomic step, and returns the sentences that say what was written and what was
   * not.
   */
  public static List<String> write(Assessment model, Findings findings, Path file) {
    InputException.require(
        isWorkbook(file), file + ": spreadsheets know a workbook by its name; end it in .xlsx");
    CarriedFigures figures = new CarriedFigures(model);
    List<String> losses = new ArrayList<>(figures.losses());
    if (model.getSystems().size() > SystemFinder.MOST_SYSTEMS
        || findings.goals().size() > Outline.MOST_LINES
        || (findings.goals().size() + 2L)
                * (model.getSystems().size() + model.getUsers().size() + 10)
            > CellGrid.MOST_CELLS) {
      losses.add("The matrix is larger than an import takes.");
    }
    String summary =
        losses.isEmpty()
            ? "Imported, it gives the same MOEs."
            : "The model has more than a matrix can carry:";
    AtomicFiles.write(
        file,
        out -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (Workbook book = new Workbook(bytes, "MOE Workbench", null)) {
            ResultsSheet.write(book, findings);
            InputsSheet.write(book, model, figures);
            SheetWriter sheet = new SheetWriter(book, MatrixFile.NOT_CARRIED, List.of(120));
            sheet.title("What '" + MatrixFile.INPUTS + "' does not carry");
            sheet.paragraph(
                losses.isEmpty()
                    ? "Nothing. " + summary
                    : summary + " the results rest on all of it.",
                true);
            losses.forEach(loss -> sheet.paragraph(loss, false));
          }
          bytes.writeTo(out);
        });
    return Stream.concat(
            Stream.of("Wrote the results and the inputs to " + file + ".", summary),
            losses.stream().map(loss -> "  " + loss))
        .toList();
  }
}

package org.moeworkbench.ui.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.spreadsheet.ImportReport;
import org.moeworkbench.spreadsheet.MatrixImport;
import org.moeworkbench.spreadsheet.merge.Preference;
import org.moeworkbench.spreadsheet.read.SeveralMatrices;
import org.moeworkbench.spreadsheet.write.ExportedWorkbook;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;

/**
 * Imports decision matrices and exports workbooks, as {@code moe import} and {@code moe export} do.
 */
public final class SpreadsheetExchange {
  private static final String IMPORT = "Import a spreadsheet";
  private static final String EXPORT = "Export a workbook";
  private static final String EXTENSIONS = "*.xlsx;*.xlsm;*.csv;*.tsv;*.txt";
  private static final int MOST_SENTENCES = 10;

  private SpreadsheetExchange() {}

  /** Asks for a spreadsheet while no model is open, and reads it. */
  public static void askToRead(Shell shell, BiConsumer<Path, MatrixImport> then) {
    ExchangeDialogs.open(shell, IMPORT, EXTENSIONS, Optional.empty())
        .ifPresent(file -> read(shell, file, sheet -> then.accept(file, sheet)));
  }

  /** Asks for a spreadsheet, and imports it into an open model. */
  public static void askToImport(Session session) {
    ExchangeDialogs.open(session, IMPORT, EXTENSIONS)
        .ifPresent(
            file ->
                read(
                    session.site().getShell(),
                    file,
                    sheet -> merge(session, sheet, Preference.MODEL)));
  }

  /** Asks for a file, and exports to it. */
  public static void askToExport(Session session) {
    ExchangeDialogs.save(session, EXPORT, "*.xlsx", ".xlsx")
        .ifPresent(
            file ->
                ExchangeDialogs.export(
                    session,
                    EXPORT,
                    (model, findings) ->
                        String.join("\n", ExportedWorkbook.write(model, findings, file))));
  }

  /** Reads in the background, and asks which sheet is meant if that is not plain. */
  private static void read(Shell shell, Path file, Consumer<MatrixImport> then) {
    new Background(shell.getDisplay(), IMPORT, true)
        .<Runnable>start(
            monitor -> {
              try {
                MatrixImport sheet = MatrixImport.read(file);
                return () -> then.accept(sheet);
              } catch (SeveralMatrices e) {
                return () ->
                    chooseSheet(shell, e.sheets())
                        .ifPresent(name -> read(shell, Path.of(file + "#" + name), then));
              }
            },
            Runnable::run,
            message -> ExchangeDialogs.refuse(IMPORT, message));
  }

  private static Optional<String> chooseSheet(Shell shell, List<String> sheets) {
    ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
    dialog.setTitle(IMPORT);
    dialog.setMessage("Several sheets hold a matrix. Which one is meant?");
    dialog.setElements(sheets.toArray());
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK
        ? Optional.of(String.valueOf(dialog.getFirstResult()))
        : Optional.empty();
  }

  /** Merges as one command that can be undone, and shows what was done. */
  public static void merge(Session session, MatrixImport sheet, Preference preference) {
    if (!session.isOpen()) {
      return;
    }
    List<ImportReport> reports = new ArrayList<>();
    try {
      session.edit(IMPORT, () -> reports.add(sheet.into(session.assessment(), preference)));
    } catch (InputException e) {
      refuse(e);
      return;
    }
    if (show(session.site().getShell(), reports.get(0), reports.get(0).log().altersModel())) {
      merge(session, sheet, Preference.SHEET);
    }
    // The control that had the keyboard may have gone with the old results.
    session.site().getPart().setFocus();
  }

  /** Says why a sheet cannot be imported. */
  public static void refuse(InputException fault) {
    ExchangeDialogs.refuse(IMPORT, FormWording.text(fault));
  }

  /**
   * Shows a report, and returns whether the user wants the sheet's weights and functions after all.
   */
  public static boolean show(Shell shell, ImportReport report, boolean undoable) {
    List<String> sentences = report.sentences();
    // The first sentence and the results at the end stay in sight; notes on many cells go below.
    int moved = Math.max(0, sentences.size() - MOST_SENTENCES);
    return ExchangeDialogs.summarise(
            shell,
            IMPORT,
            Stream.concat(Stream.of(sentences.get(0)), sentences.stream().skip(1 + moved))
                    .collect(Collectors.joining("\n\n"))
                + (undoable ? "\n\nUndo takes the whole import back." : ""),
            report.warnings(),
            Stream.concat(sentences.subList(1, 1 + moved).stream(), report.changeLines().stream())
                .toList(),
            report.keptDifferences()
                ? new String[] {"OK", "Take the sheet's values"}
                : new String[] {"OK"})
        == 1;
  }
}

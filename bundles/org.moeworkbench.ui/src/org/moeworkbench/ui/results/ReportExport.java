package org.moeworkbench.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.report.analysis.AnalysisReport;
import org.moeworkbench.report.analysis.DecisionRecord;
import org.moeworkbench.report.folder.OutputFolder;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.DraftsPrompt;

/** Writes the report and the result files, as {@code moe evaluate --out} does. */
public final class ReportExport {
  private ReportExport() {}

  /** Asks for a folder, and writes into it. */
  public static void ask(Session session) {
    Shell shell = session.site().getShell();
    if (!DraftsPrompt.allowsExport(session, "Export the report")) {
      return;
    }
    if (!session.results().isFresh()) {
      MessageDialog.openInformation(
          shell,
          "Export the report",
          "The results are not up to date. " + session.results().status());
      return;
    }
    chooseFolder(session)
        .ifPresent(folder -> write(session, folder, report -> offer(shell, report)));
  }

  /** Does the same for the answer to a question, and the findings that it started from. */
  public static void ask(Session session, Findings findings, AnalysisReport analysis) {
    if (!DraftsPrompt.allowsExport(session, "Export the report")) {
      return;
    }
    Shell shell = session.site().getShell();
    chooseFolder(session)
        .ifPresent(
            folder ->
                write(
                    session,
                    ofPresentFile(session, findings),
                    output -> output.write(folder, List.of(analysis), List.of()),
                    () -> offer(shell, folder.resolve(OutputFolder.REPORT))));
  }

  /**
   * Findings name the model's file as it was, and saving has perhaps made it another. So the
   * unchanged model is scored again, on the samples that are kept.
   */
  private static Supplier<Findings> ofPresentFile(Session session, Findings earlier) {
    Assessment model = session.snapshot().assessment();
    return () -> {
      Findings present = Findings.of(Engine.create().evaluate(model, session.results().options()));
      InputException.require(
          present.provenance().dataFiles().equals(earlier.provenance().dataFiles()),
          "A data file has changed since this answer was found. Choose 'Work it out' again.");
      return present;
    };
  }

  private static Optional<Path> chooseFolder(Session session) {
    DirectoryDialog folders = new DirectoryDialog(session.site().getShell());
    folders.setText("Choose a folder for report.html and the result files");
    folders.setFilterPath(DataPaths.folder(session.assessment()).toString());
    String folder = folders.open();
    return folder == null ? Optional.empty() : Optional.of(Path.of(folder));
  }

  private static void offer(Shell shell, Path report) {
    if (!shell.isDisposed()
        && MessageDialog.open(
                MessageDialog.INFORMATION,
                shell,
                "Export the report",
                "The report is " + report,
                SWT.NONE,
                "&Open it",
                "Close")
            == 0) {
      Program.launch(report.toString());
    }
  }

  /** Writes in the background, and then hands over the report's path. */
  public static void write(Session session, Path folder, Consumer<Path> done) {
    Findings findings = session.results().findings().orElseThrow();
    WhatIfStudy study =
        WhatIfStudy.beside(
            session.snapshot().assessment(), session.results().options(), findings, count -> {});
    write(
        session,
        () -> findings,
        output ->
            output.write(
                folder, List.of(), DecisionRecord.sections(study, DecisionRecord.Analyses.quick)),
        () -> done.accept(folder.resolve(OutputFolder.REPORT)));
  }

  private static void write(
      Session session, Supplier<Findings> findings, Consumer<OutputFolder> writing, Runnable done) {
    List<String> changes =
        session.isDirty()
            ? List.of("The model had unsaved changes, so it is not the one in its file.")
            : List.of();
    new Background(Display.getCurrent(), "Writing the report", true)
        .start(
            monitor -> {
              writing.accept(new OutputFolder(findings.get(), changes));
              return done;
            },
            Runnable::run,
            message -> MessageDialog.openError(null, "Export the report", message));
  }
}

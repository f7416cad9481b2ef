package org.moeworkbench.ui.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.reqif.Exporter;
import org.moeworkbench.reqif.ImportChanges;
import org.moeworkbench.reqif.Importer;
import org.moeworkbench.reqif.ReqifFile;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;

/** Imports and exports ReqIF, as {@code moe import} and {@code moe export} do. */
public final class ReqifExchange {
  private static final String IMPORT = "Import ReqIF";
  private static final String EXPORT = "Export ReqIF";
  private static final String EXTENSIONS = "*.reqif;*.reqifz";

  private ReqifExchange() {}

  /** Asks for a file, and imports it. */
  public static void askToImport(Session session) {
    ExchangeDialogs.open(session, IMPORT, EXTENSIONS).ifPresent(file -> read(session, file));
  }

  /** Asks for a file, and exports to it. */
  public static void askToExport(Session session) {
    ExchangeDialogs.save(session, EXPORT, EXTENSIONS, ".reqif")
        .ifPresent(file -> write(session, file));
  }

  /**
   * Reads a file in the background, merges it as one command that can be undone, and shows what
   * changed.
   */
  public static void read(Session session, Path file) {
    Shell shell = session.site().getShell();
    new Background(shell.getDisplay(), IMPORT, true)
        .start(
            monitor -> ReqifFile.read(file),
            content -> {
              if (session.isOpen()) {
                List<ImportChanges> changes = new ArrayList<>();
                session.edit(
                    IMPORT, () -> changes.add(Importer.merge(content, session.assessment())));
                show(shell, changes.get(0));
              }
            },
            message -> ExchangeDialogs.refuse(IMPORT, message));
  }

  private static void show(Shell shell, ImportChanges changes) {
    ExchangeDialogs.summarise(
        shell,
        IMPORT,
        String.join("\n", changes.sentences())
            + (changes.altersModel() ? "\nUndo takes the whole import back." : ""),
        changes.warnings(),
        changes.changes().stream().map(Object::toString).toList(),
        "OK");
  }

  /** Evaluates the model as it stands and writes it, in the background. */
  public static void write(Session session, Path file) {
    ExchangeDialogs.export(
        session,
        EXPORT,
        (model, findings) -> {
          Exporter.write(model, findings, file);
          return "Wrote " + Numbers.count(findings.goals().size(), "object") + " to " + file;
        });
  }
}

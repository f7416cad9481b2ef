package org.moeworkbench.ui.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.reqif.Exporter;
import org.moeworkbench.reqif.ImportChanges;
import org.moeworkbench.reqif.Importer;
import org.moeworkbench.reqif.ReqifFile;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/** Imports and exports ReqIF, as {@code moe import} and {@code moe export} do. */
public final class ReqifExchange {
  private static final String IMPORT = "Import ReqIF";
  private static final String EXPORT = "Export ReqIF";

  private ReqifExchange() {}

  /** Asks for a file, and imports it. */
  public static void askToImport(Session session) {
    choose(session, IMPORT, SWT.OPEN, "").ifPresent(file -> read(session, file));
  }

  /** Asks for a file, and exports to it. */
  public static void askToExport(Session session) {
    String name =
        DataPaths.file(session.assessment())
            .map(file -> file.getFileName().toString().replaceFirst("\\.moe$", ""))
            .orElse("requirements");
    choose(session, EXPORT, SWT.SAVE, name + ".reqif").ifPresent(file -> write(session, file));
  }

  private static Optional<Path> choose(Session session, String title, int style, String name) {
    session.finishTyping();
    FileDialog dialog = new FileDialog(session.site().getShell(), style);
    dialog.setText(title);
    dialog.setFilterExtensions("*.reqif;*.reqifz", "*");
    dialog.setFilterPath(DataPaths.folder(session.assessment()).toString());
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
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
                new Summary(shell, changes.get(0)).open();
              }
            },
            message ->
                MessageDialog.openError(null, IMPORT, LegacyActionTools.escapeMnemonics(message)));
  }

  /** Evaluates the model as it stands and writes it, in the background. */
  public static void write(Session session, Path file) {
    new Background(Display.getCurrent(), EXPORT, true)
        .start(
            monitor -> {
              Assessment copy = session.snapshot().assessment();
              Findings findings =
                  Findings.of(Engine.create().evaluate(copy, session.results().options()));
              Exporter.write(copy, findings, file);
              return "Wrote " + Numbers.count(findings.goals().size(), "object") + " to " + file;
            },
            message ->
                MessageDialog.openInformation(
                    null, EXPORT, LegacyActionTools.escapeMnemonics(message)),
            message ->
                MessageDialog.openError(
                    null, EXPORT, LegacyActionTools.escapeMnemonics(Names.cut(message, 2000))));
  }

  @NonNullByDefault({})
  private static final class Summary extends MessageDialog {
    private final String details;

    Summary(Shell parent, ImportChanges changes) {
      super(
          parent,
          IMPORT,
          null,
          LegacyActionTools.escapeMnemonics(String.join("\n", changes.sentences()))
              + (changes.altersModel() ? "\nUndo takes the whole import back." : ""),
          changes.warnings().isEmpty() ? INFORMATION : WARNING,
          0,
          "OK");
      details =
          Stream.concat(
                  changes.warnings().stream(), changes.changes().stream().map(Object::toString))
              .map(Names::printable)
              .collect(Collectors.joining("\n"));
      setShellStyle(getShellStyle() | SWT.RESIZE);
    }

    @Override
    protected Control createCustomArea(Composite parent) {
      if (details.isEmpty()) {
        return null;
      }
      Text text =
          Controls.named(
              new Text(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
              "changes");
      text.setText(details);
      GridDataFactory.fillDefaults().grab(true, true).hint(680, 240).applyTo(text);
      return text;
    }
  }
}

package org.moeworkbench.ui.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.DraftsPrompt;

/** The dialogs that every import and export shares. */
final class ExchangeDialogs {
  private ExchangeDialogs() {}

  /** Asks for a file to read, starting in a folder if one is given. */
  static Optional<Path> open(Shell shell, String title, String extensions, Optional<Path> folder) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    folder.ifPresent(start -> dialog.setFilterPath(start.toString()));
    return choose(dialog, title, extensions);
  }

  /** Asks for a file to import into an open model. */
  static Optional<Path> open(Session session, String title, String extensions) {
    session.finishTyping();
    return open(
        session.site().getShell(),
        title,
        extensions,
        Optional.of(DataPaths.folder(session.assessment())));
  }

  /** Asks for a file to write, and suggests the model's name with an ending. */
  static Optional<Path> save(Session session, String title, String extensions, String ending) {
    if (!DraftsPrompt.allowsExport(session, title)) {
      return Optional.empty();
    }
    FileDialog dialog = new FileDialog(session.site().getShell(), SWT.SAVE);
    dialog.setFilterPath(DataPaths.folder(session.assessment()).toString());
    dialog.setFileName(
        DataPaths.file(session.assessment())
                .map(file -> file.getFileName().toString().replaceFirst("\\.moe$", ""))
                .orElse("assessment")
            + ending);
    dialog.setOverwrite(true);
    return choose(dialog, title, extensions);
  }

  private static Optional<Path> choose(FileDialog dialog, String title, String extensions) {
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {extensions, "*"});
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }

  /**
   * Evaluates the model as it stands and has it written, in the background. The writer returns what
   * to tell the user.
   */
  static void export(
      Session session, String title, BiFunction<Assessment, Findings, String> writer) {
    new Background(Display.getCurrent(), title, true)
        .start(
            monitor -> {
              Assessment copy = session.snapshot().assessment();
              return writer.apply(
                  copy, Findings.of(Engine.create().evaluate(copy, session.results().options())));
            },
            message ->
                MessageDialog.openInformation(
                    null, title, LegacyActionTools.escapeMnemonics(Names.cut(message, 2000))),
            message -> refuse(title, message));
  }

  static void refuse(String title, String message) {
    MessageDialog.openError(
        null, title, LegacyActionTools.escapeMnemonics(Names.cut(message, 2000)));
  }

  /**
   * Shows what an import did, with OK and perhaps further buttons. Returns the index of the one
   * that was pressed.
   */
  static int summarise(
      Shell shell,
      String title,
      String summary,
      List<String> warnings,
      List<String> changes,
      String... buttons) {
    return new Summary(shell, title, summary, warnings, changes, buttons).open();
  }

  @NonNullByDefault({})
  private static final class Summary extends MessageDialog {
    private final String details;

    Summary(
        Shell parent,
        String title,
        String summary,
        List<String> warnings,
        List<String> changes,
        String... buttons) {
      super(
          parent,
          title,
          null,
          LegacyActionTools.escapeMnemonics(summary),
          warnings.isEmpty() ? INFORMATION : WARNING,
          0,
          buttons);
      details =
          Stream.concat(warnings.stream(), changes.stream())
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

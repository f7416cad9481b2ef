package org.moeworkbench.ui.recordings;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.study.RecordedTrial;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.wizards.AssessmentWizard;

/** From a truth and some systems' recordings to their ranking. */
public final class RecordingsWizard extends Wizard {
  private static final String COPIES = "recordings";
  private final IWorkbenchPage page;
  private final Optional<MoeEditor> editor;
  private final FilesPage files;
  private final MeasuresPage measures;

  private RecordingsWizard(
      IWorkbenchPage page, Optional<MoeEditor> editor, Assessment assessment, List<Path> chosen) {
    this.page = page;
    this.editor = editor;
    files =
        new FilesPage(
            chosen,
            assessment.getSystems().stream().map(ModelQueries::label).toList(),
            chosen.get(0).getParent());
    measures = new MeasuresPage(files, assessment);
    setWindowTitle("Compare recordings");
    setNeedsProgressMonitor(true);
    addPage(files);
    addPage(measures);
  }

  /**
   * Asks for the files, and then for the rest. They join the active assessment, or else a new one.
   */
  public static void open(IWorkbenchPage page) {
    Optional<MoeEditor> editor =
        page.getActiveEditor() instanceof MoeEditor own && own.session().isPresent()
            ? Optional.of(own)
            : Optional.empty();
    Optional<Session> session = editor.flatMap(MoeEditor::session);
    session.ifPresent(Session::finishTyping);
    Shell shell = page.getWorkbenchWindow().getShell();
    List<Path> chosen =
        FilesPage.ask(
            shell,
            session
                .map(open -> DataPaths.folder(open.assessment()))
                .filter(
                    folder -> !folder.startsWith(Workspaces.root().getLocation().toFile().toPath()))
                .orElse(Path.of("").toAbsolutePath()));
    if (!chosen.isEmpty()) {
      WizardDialog dialog =
          new WizardDialog(
              shell,
              new RecordingsWizard(
                  page,
                  editor,
                  session
                      .map(Session::assessment)
                      .orElseGet(MoeFactory.eINSTANCE::createAssessment),
                  chosen));
      dialog.setHelpAvailable(false);
      dialog.open();
    }
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == measures && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    try {
      MoeEditor target =
          editor.isPresent()
              ? editor.get()
              : AssessmentWizard.create(page, Workspaces.freeName("Recordings"));
      Session session = target.session().orElseThrow();
      Path folder = DataPaths.folder(session.assessment());
      Map<Path, Path> copies = files.wantsCopies() ? copyInto(folder) : Map.of();
      Function<Path, String> named =
          file -> DataPaths.relative(folder, copies.getOrDefault(file, file));
      Map<String, String> estimates = new LinkedHashMap<>();
      files.estimates().forEach((name, file) -> estimates.put(name, named.apply(file)));
      Map<String, String> heights = new HashMap<>();
      files.heights().forEach((file, column) -> heights.put(named.apply(file), column));
      RecordedTrial trial =
          new RecordedTrial(
              named.apply(files.truth()),
              estimates,
              heights,
              measures.judged(),
              measures.association(),
              measures.gate());
      session.edit("Add recordings", () -> trial.addTo(session.assessment()));
      Optional.ofNullable(ResourceUtil.getFile(target.getEditorInput()))
          .ifPresent(model -> Workspaces.refresh(model.getParent()));
      if (editor.isEmpty()) {
        target.doSave(new NullProgressMonitor());
      }
      target.show(Pages.RESULTS);
      return true;
    } catch (InputException e) {
      measures.setMessage(FormWording.text(e), IMessageProvider.ERROR);
    } catch (InvocationTargetException e) {
      measures.setMessage(e.getCause().getMessage(), IMessageProvider.ERROR);
    } catch (CoreException e) {
      measures.setMessage(e.getMessage(), IMessageProvider.ERROR);
    } catch (InterruptedException e) {
      measures.setMessage("Stopped.", IMessageProvider.INFORMATION);
    }
    return false;
  }

  /**
   * Copies all of them or none, and never over another file. Those that are in the folder already
   * stay.
   */
  private Map<Path, Path> copyInto(Path folder)
      throws InvocationTargetException, InterruptedException {
    Map<Path, Path> copies = new LinkedHashMap<>();
    Stream.concat(Stream.of(files.truth()), files.estimates().values().stream())
        .filter(file -> !file.startsWith(folder))
        .forEach(
            file ->
                copies.put(
                    file,
                    Stream.iterate(1, number -> number + 1)
                        .map(
                            number ->
                                folder
                                    .resolve(number == 1 ? COPIES : COPIES + "-" + number)
                                    .resolve(file.getFileName()))
                        .filter(free -> !Files.exists(free) && !copies.containsValue(free))
                        .findFirst()
                        .orElseThrow()));
    getContainer()
        .run(
            true,
            false,
            monitor -> {
              monitor.beginTask("Copying", IProgressMonitor.UNKNOWN);
              try (AtomicFiles staged = new AtomicFiles()) {
                copies.forEach((from, to) -> staged.stage(to, out -> Files.copy(from, out)));
                staged.commit();
              }
            });
    return copies;
  }
}

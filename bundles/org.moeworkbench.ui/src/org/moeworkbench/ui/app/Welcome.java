package org.moeworkbench.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.commands.CommandIds;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.RecentModels;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Scroller;

/** The first page: the ways to start, the examples, and the models that were opened last. */
@NonNullByDefault({})
public final class Welcome extends EditorPart {
  private static final IEditorInput INPUT = new Input();

  private Composite body;

  /** Shows the page. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, "org.moeworkbench.ui.welcome");
    } catch (PartInitException e) {
      Platform.getLog(Welcome.class).log(e.getStatus());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    Scroller scroller = new Scroller(parent);
    body = scroller.body();
    GridLayoutFactory.fillDefaults().margins(32, 24).spacing(0, 12).applyTo(body);
    Controls.label(body, "MOE Workbench").setFont(JFaceResources.getHeaderFont());
    Controls.wide(
        Controls.label(
            body,
            "Which candidate system meets its users' requirements best, by how much, and how"
                + " surely?"));
    Composite own = group("Make your own");
    entry(
        own,
        "New assessment…",
        "Type or paste requirements and data-sheet figures.",
        () -> run(CommandIds.NEW));
    entry(
        own,
        "Start from a spreadsheet…",
        "Import a decision matrix from a CSV or xlsx file.",
        () -> run(CommandIds.FROM_SPREADSHEET));
    entry(
        own,
        "Compare recordings…",
        "Rank systems by their recordings against a truth.",
        () -> run(CommandIds.RECORDINGS));
    entry(own, "Open…", "Open a *.moe file from anywhere on disk.", () -> run(CommandIds.OPEN));
    Composite examples = group("Try an example");
    for (Examples example : List.of(Examples.PROCUREMENT, Examples.SONAR, Examples.TRIAL)) {
      entry(
          examples,
          Names.capitalised(example.toString()),
          example.description() + ".",
          () -> open(example));
    }
    List<Path> models = RecentModels.list();
    Composite recent = models.isEmpty() ? own : group("Go on with");
    models.forEach(
        model ->
            entry(
                recent,
                LegacyActionTools.escapeMnemonics(Names.cut(model.getFileName().toString(), 22)),
                model.getParent().toString(),
                () -> Workspaces.open(getSite().getPage(), model)));
    scroller.reflow();
  }

  private void run(String command) {
    try {
      getSite().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      Platform.getLog(Welcome.class).error(command, e);
    }
  }

  /** Opens an example on its results, and first copies it into the workspace unless it is there. */
  private void open(Examples example) {
    try {
      Path present =
          Workspaces.root()
              .getLocation()
              .append(example.toString())
              .append(example.modelFile())
              .toFile()
              .toPath();
      Workspaces.open(
          getSite().getPage(),
          Files.exists(present)
              ? present
              : Workspaces.create(
                  example, Workspaces.freeName(example.toString()), model -> model));
      if (getSite().getPage().getActiveEditor() instanceof MoeEditor editor) {
        editor.show(Pages.RESULTS);
      }
    } catch (CoreException | InputException e) {
      MessageDialog.openError(getSite().getShell(), "Open an example", e.getMessage());
    }
  }

  private Composite group(String title) {
    ((GridData) Controls.heading(body, title).getLayoutData()).verticalIndent = 12;
    return Controls.row(body, 2);
  }

  private static void entry(Composite group, String label, String description, Runnable action) {
    GridDataFactory.swtDefaults()
        .hint(220, SWT.DEFAULT)
        .applyTo(Controls.button(group, label, action));
    Controls.wide(Controls.label(group, description));
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // That is not allowed.
  }

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}

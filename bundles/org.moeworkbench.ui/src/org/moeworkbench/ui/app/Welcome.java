package org.moeworkbench.ui.app;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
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
import org.eclipse.ui.part.EditorPart;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Scroller;

/** The first page: the examples, a new assessment, and those that the workspace has. */
@NonNullByDefault({})
public final class Welcome extends EditorPart {
  private static final IEditorInput INPUT = new Input();
  private static final int MOST_RECENT = 10;

  private Composite body;

  /** Shows the page. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, "org.moeworkbench.ui.welcome");
    } catch (PartInitException e) {
      ILog.of(Welcome.class).log(e.getStatus());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    Commands commands = new Commands(getSite().getWorkbenchWindow());
    Scroller scroller = new Scroller(parent);
    body = scroller.body();
    GridLayoutFactory.fillDefaults().margins(32, 24).spacing(0, 12).applyTo(body);
    Controls.label(body, "MOE Workbench").setFont(JFaceResources.getHeaderFont());
    Controls.wide(
        Controls.label(
            body,
            "Which candidate system meets its users' requirements best, by how much, and how"
                + " surely?"));
    Composite examples = group("Try an example");
    for (Examples example : EnumSet.complementOf(EnumSet.of(Examples.STARTER))) {
      entry(
          examples,
          Character.toUpperCase(example.toString().charAt(0)) + example.toString().substring(1),
          example.description() + ".",
          () -> commands.open(example));
    }
    Composite own = group("Make your own");
    entry(
        own,
        "New assessment…",
        "Start from a small model that works, and change it.",
        commands::newAssessment);
    entry(own, "Open…", "Open a *.moe file from anywhere on disk.", commands::open);
    try {
      List<Path> models = Workspaces.models().stream().limit(MOST_RECENT).toList();
      Composite recent = models.isEmpty() ? own : group("Go on with");
      models.forEach(
          model ->
              entry(
                  recent,
                  Names.cut(model.getFileName().toString(), 22).replace("&", "&&"),
                  model.getParent().toString(),
                  () -> Workspaces.open(getSite().getPage(), model)));
    } catch (CoreException e) {
      ILog.of(Welcome.class).log(e.getStatus());
    }
    scroller.reflow();
  }

  private Composite group(String title) {
    ((GridData) Controls.heading(body, title).getLayoutData()).verticalIndent = 12;
    return Controls.row(body, 2);
  }

  private static void entry(Composite group, String label, String description, Runnable action) {
    GridDataFactory.swtDefaults()
        .hint(190, SWT.DEFAULT)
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

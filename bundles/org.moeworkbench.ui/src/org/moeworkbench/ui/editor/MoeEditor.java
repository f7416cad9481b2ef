package org.moeworkbench.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.RecentModels;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.FocusHandlers;

/** The form editor of {@code *.moe} files. */
public final class MoeEditor extends FormEditor implements IGotoMarker {
  private static final int WATCH_MILLIS = 1000;

  /** The platform defines this command, though its id is the Java tools'. */
  private static final String QUICK_FIX =
      "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

  private final Navigation navigation = new Navigation(this);
  private final Outline outline = new Outline(navigation::reveal);
  private final Runnable watcher = this::watch;
  private Optional<Session> session = Optional.empty();
  private DiskFile disk = new DiskFile(Path.of(""));
  private String failure = "";
  private Optional<UndoActions> undoActions = Optional.empty();
  private boolean asking;
  private boolean reloading;
  private boolean wasDirty;

  static {
    // Charts are drawn with AWT, which must leave the screen to SWT.
    System.setProperty("java.awt.headless", "true");
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    if (!(input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme()))) {
      throw new PartInitException(input.getName() + " is not a file on disk; save it as one.");
    }
    disk = new DiskFile(Path.of(located.getURI()));
    setPartName(input.getName());
    IHandlerService handlers = site.getService(IHandlerService.class);
    handlers.activateHandler(
        IWorkbenchCommandConstants.FILE_REFRESH,
        FocusHandlers.handler(() -> session.ifPresent(open -> open.results().start())));
    handlers.activateHandler(IWorkbenchCommandConstants.FILE_SAVE, new DirectSave(this));
    handlers.activateHandler(
        QUICK_FIX,
        FocusHandlers.handler(
            () -> {
              if (getActivePageInstance() instanceof ModelPage page) {
                session.ifPresent(Session::finishTyping);
                page.takeFirstOffer();
              }
            }));
  }

  /** Returns the open model; nothing if the file did not load. */
  public Optional<Session> session() {
    return session;
  }

  @Override
  protected void addPages() {
    load();
    getContainer().getDisplay().timerExec(WATCH_MILLIS, watcher);
  }

  private void load() {
    RecentModels.add(disk.path());
    try {
      session = Optional.of(new Session(disk.load(), getSite(), navigation::goTo));
    } catch (InputException e) {
      session = Optional.empty();
      failure = e.getMessage();
    }
    try {
      if (session.isEmpty()) {
        addPage(new FailurePage(this, failure));
      }
      for (Pages page : session.isEmpty() ? new Pages[0] : Pages.values()) {
        addPage(new ModelPage(this, page, session.orElseThrow()));
      }
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
    Markers markers = new Markers(() -> ResourceUtil.getFile(getEditorInput()));
    markers.showFailure(session.isEmpty() ? failure : "");
    UndoActions undo = new UndoActions(getEditorSite().getActionBars(), session);
    undoActions = Optional.of(undo);
    session.ifPresent(
        open -> {
          open.listen(
              getContainer(),
              change -> {
                if (isDirty() != wasDirty) {
                  tellWhetherDirty();
                }
                if (change == Session.Change.MODEL) {
                  firePropertyChange(PROP_TITLE);
                }
                undo.update();
                markers.show(open.results().problems());
              });
          open.results().start();
        });
    outline.show(session);
  }

  /** Points the workbench's Undo and Redo at this editor. */
  void activate() {
    undoActions.ifPresent(UndoActions::install);
  }

  /** Loads the file again, and stays on the same page. */
  private void reload() {
    int page = getActivePage();
    session.ifPresent(Session::close);
    reloading = true;
    while (getPageCount() > 0) {
      removePage(getPageCount() - 1);
    }
    reloading = false;
    load();
    setActivePage(Math.max(0, Math.min(page, getPageCount() - 1)));
    if (getSite().getPage().getActiveEditor() == this) {
      activate();
    }
    tellWhetherDirty();
  }

  /** Eclipse looks at all its commands again each time, which takes some milliseconds. */
  private void tellWhetherDirty() {
    wasDirty = isDirty();
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  protected void pageChange(int index) {
    if (!reloading) {
      session.ifPresent(Session::finishTyping);
      super.pageChange(index);
    }
  }

  /** The file may lie outside the workspace, where no one else watches it. */
  private void watch() {
    if (getContainer().isDisposed()) {
      return;
    }
    IFile file = ResourceUtil.getFile(getEditorInput());
    if (file != null && !file.exists() && !isDirty() && !Files.exists(disk.path())) {
      close(false);
      return;
    }
    if (!asking && (!isDirty() || getSite().getPage().getActivePart() == this) && disk.hasNews()) {
      asking = true;
      if (!isDirty()
          || ask(
                  "has been changed by another program, and you have unsaved edits.",
                  "&Keep my edits",
                  "&Reload and lose my edits")
              == 1) {
        reload();
      }
      asking = false;
    }
    getContainer().getDisplay().timerExec(WATCH_MILLIS, watcher);
  }

  private int ask(String news, String... answers) {
    return MessageDialog.open(
        MessageDialog.WARNING,
        getSite().getShell(),
        "File changed",
        getPartName() + " " + news,
        SWT.NONE,
        answers);
  }

  @Override
  public boolean isDirty() {
    return session.filter(Session::isDirty).isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return session.isPresent();
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    asking = true;
    int answer =
        session.isEmpty()
            ? -1
            : disk.differs()
                ? ask(
                    "has been changed by another program since it was opened. Saving would"
                        + " overwrite that.",
                    "Save &as…",
                    "&Overwrite",
                    "Cancel")
                : 1;
    asking = false;
    if (answer == 0) {
      doSaveAs();
    } else if (answer == 1) {
      saveAs(disk.path());
      Display.getCurrent().asyncExec(this::afterSaving);
    }
    if (isDirty() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  /**
   * Where Eclipse does the saving, its status line takes the keyboard, and cannot give it back to a
   * cell's editor, which saving has hidden.
   */
  private void afterSaving() {
    if (getSite().getPage().getActivePart() == this
        && Display.getCurrent().getActiveShell() == getSite().getShell()) {
      setFocus();
    }
    session
        .filter(open -> !isDirty())
        .flatMap(open -> open.drafts().leftOutOf("The file lacks"))
        .ifPresent(
            text ->
                MessageDialog.openWarning(
                    getSite().getShell(), "Saved", LegacyActionTools.escapeMnemonics(text)));
  }

  /** The page knows where typing belongs; Eclipse would choose its first control. */
  @Override
  public void setFocus() {
    if (!Controls.holdsKeyboard(getContainer())
        && getActivePageInstance() instanceof ModelPage page) {
      page.setFocus();
    }
    if (!Controls.holdsKeyboard(getContainer())) {
      super.setFocus();
    }
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.moe"});
    dialog.setFilterPath(disk.path().getParent().toString());
    dialog.setFileName(disk.path().getFileName().toString());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      saveAs(
          Path.of(
              chosen.endsWith(".moe") || Files.exists(Path.of(chosen + ".moe"))
                  ? chosen
                  : chosen + ".moe"));
    }
  }

  /**
   * Saves the model as a file, and goes on with that file. Its data paths still lead to the same
   * files.
   */
  public void saveAs(Path path) {
    Session open = session.orElseThrow();
    try {
      open.finishTyping();
      boolean same = path.equals(disk.path());
      Assessment saved = same ? open.assessment() : FileOrigin.copy(open.assessment());
      if (!same) {
        DataPaths.rebase(saved, disk.path().getParent(), path.getParent());
      }
      DiskFile target = same ? disk : new DiskFile(path);
      target.save(saved);
      open.commands().saveIsDone();
      if (same) {
        Optional.ofNullable(ResourceUtil.getFile(getEditorInput())).ifPresent(Workspaces::refresh);
        // The results name the file by its hash, which is now another.
        open.results().start();
      } else {
        disk = target;
        setInputWithNotify(new FileEditorInput(Workspaces.file(path)));
        setPartName(path.getFileName().toString());
        reload();
      }
    } catch (InputException | CoreException e) {
      MessageDialog.openError(getSite().getShell(), "Not saved", e.getMessage());
    }
  }

  /** Turns to a page. */
  public void show(Pages page) {
    session.ifPresent(open -> setActivePage(page.name()));
  }

  @Override
  @NonNullByDefault({})
  public void gotoMarker(IMarker marker) {
    session
        .flatMap(open -> Markers.object(marker, open.assessment()))
        .ifPresent(object -> navigation.goTo(new FormWording.Place(object, Markers.field(marker))));
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class ? type.cast(outline) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    session.ifPresent(Session::close);
    // Its problems may be those of edits that were not saved.
    new Markers(() -> ResourceUtil.getFile(getEditorInput())).showFailure("");
    Display.getCurrent().timerExec(-1, watcher);
    super.dispose();
  }
}

package org.moeworkbench.ui.session;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.moeworkbench.model.meta.Examples;

/** Connects files anywhere on disk to the workspace, which holds their problem markers. */
public final class Workspaces {
  /** The editor's id. */
  public static final String EDITOR = "org.moeworkbench.ui.editor";

  private static final String LINKS = "Other assessments";

  private Workspaces() {}

  /** Returns the workspace's root. */
  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /**
   * Returns the workspace's file for a path. One that lies outside is linked in, which writes
   * nothing beside it.
   */
  public static IFile file(Path path) throws CoreException {
    java.net.URI location = path.toAbsolutePath().normalize().toUri();
    for (IFile known : root().findFilesForLocationURI(location)) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        if (known.exists()) {
          return known;
        }
      }
    }
    IProject project = root().getProject(LINKS);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    IFile link = project.getFile(path.getFileName().toString());
    for (int number = 2; link.exists(); number++) {
      IFolder folder = project.getFolder(Integer.toString(number));
      if (!folder.exists()) {
        folder.create(true, true, null);
      }
      link = folder.getFile(path.getFileName().toString());
    }
    link.createLink(location, IResource.ALLOW_MISSING_LOCAL, null);
    return link;
  }

  /** Opens a model in the editor. */
  public static void open(IWorkbenchPage page, Path model) {
    try {
      page.openEditor(new FileEditorInput(file(model)), EDITOR);
    } catch (CoreException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Open",
          model + " cannot be opened: " + e.getMessage());
    }
  }

  /** Makes a project from an example, under a name that is free, and returns its model. */
  public static Path create(Examples example, String name, UnaryOperator<Path> finish)
      throws CoreException {
    Path folder = root().getLocation().append(name).toFile().toPath();
    Path model = finish.apply(example.copyTo(folder));
    IProject project = root().getProject(name);
    project.create(null);
    project.open(null);
    // Without Sirius, an example's modelling nature would only bring a warning.
    IProjectDescription description = project.getDescription();
    description.setNatureIds(
        Stream.of(description.getNatureIds())
            .filter(id -> project.getWorkspace().getNatureDescriptor(id) != null)
            .toArray(String[]::new));
    project.setDescription(description, IResource.AVOID_NATURE_CONFIG, null);
    return model;
  }

  /** Returns whether a project can have a name. */
  public static boolean isFree(String name) {
    return ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT).isOK()
        && !name.startsWith(".")
        && !root().getProject(name).exists()
        && !root().getLocation().append(name).toFile().exists();
  }

  /** Returns the name, with a number after it if it is not free. */
  public static String freeName(String name) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? name : name + "-" + number)
        .filter(Workspaces::isFree)
        .findFirst()
        .orElseThrow();
  }

  /** Tells the workspace, and so other editors and views, that files have been written. */
  public static void refresh(IResource written) {
    Job.createSystem(
            "Refreshing",
            (ICoreRunnable) monitor -> written.refreshLocal(IResource.DEPTH_INFINITE, monitor))
        .schedule();
  }
}

package org.moeworkbench.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.ui.pages.Pages;

/** Keeps a model's problems in the Problems view, each with the way to its field. */
final class Markers {
  private static final String TYPE = "org.moeworkbench.ui.problem";
  private static final String PATH = "path";
  private static final String FIELD = "field";
  private static final int MOST = 200;

  private final Supplier<IFile> file;
  private List<Diagnostic> shown = List.of();

  /**
   * @param file gives null for a model outside the workspace, which has no markers
   */
  Markers(Supplier<IFile> file) {
    this.file = file;
  }

  void show(List<Diagnostic> problems) {
    if (!problems.equals(shown)) {
      shown = problems;
      replace(
          problems.stream()
              .sorted(Comparator.comparing(problem -> !problem.error()))
              .limit(MOST)
              .map(
                  problem ->
                      Map.<String, Object>of(
                          IMarker.MESSAGE,
                          Names.printable(Names.cut(FormWording.describe(problem), 2000)),
                          IMarker.SEVERITY,
                          problem.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                          IMarker.LOCATION,
                          Pages.of(FormWording.place(problem).object()).title(),
                          PATH,
                          path(FormWording.place(problem).object()),
                          FIELD,
                          Names.cut(FormWording.place(problem).field(), 200)))
              .toList());
    }
  }

  /** Shows why the file did not load; with "" that it did. */
  void showFailure(String reason) {
    replace(
        reason.isEmpty()
            ? List.of()
            : List.of(Map.of(IMarker.MESSAGE, reason, IMarker.SEVERITY, IMarker.SEVERITY_ERROR)));
  }

  /** Markers need no lock on the workspace, so this does not wait for a build. */
  private void replace(List<Map<String, Object>> markers) {
    IFile target = file.get();
    if (target != null && target.exists()) {
      try {
        target
            .getWorkspace()
            .run(
                monitor -> {
                  target.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                  for (Map<String, Object> attributes : markers) {
                    target.createMarker(TYPE, attributes);
                  }
                },
                null,
                IWorkspace.AVOID_UPDATE,
                null);
      } catch (CoreException e) {
        ILog.of(Markers.class).log(e.getStatus());
      }
    }
  }

  /** Tells the workspace, and so other editors, that a file has been written. */
  static void refresh(IFile written) {
    Job.createSystem(
            "Refreshing",
            (ICoreRunnable) monitor -> written.refreshLocal(IResource.DEPTH_ZERO, monitor))
        .schedule();
  }

  /** A broken model's ids may be missing or taken twice, so the path goes by position. */
  private static String path(EObject object) {
    return EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(object), object);
  }

  static Optional<EObject> object(IMarker marker, Assessment assessment) {
    String path = marker.getAttribute(PATH, "");
    try {
      return Optional.ofNullable(
          path.isEmpty() ? assessment : EcoreUtil.getEObject(assessment, path));
    } catch (IllegalArgumentException e) {
      // The marker is of a model that has changed since.
      return Optional.empty();
    }
  }

  static String field(IMarker marker) {
    return marker.getAttribute(FIELD, "");
  }
}

package org.moeworkbench.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.QuickFix;
import org.moeworkbench.ui.pages.Pages;

/** Keeps a model's problems in the Problems view, each with the way to its field. */
final class Markers {
  private static final String TYPE = "org.moeworkbench.ui.problem";
  private static final String PATH = "path";
  private static final String FIELD = "field";
  private static final String HAS_FIX = "hasFix";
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
      replace(problems.stream().limit(MOST).map(Markers::attributes).toList());
    }
  }

  private static Map<String, Object> attributes(Diagnostic problem) {
    FormWording.Place place = FormWording.place(problem);
    return Map.of(
        IMarker.MESSAGE,
        message(problem),
        IMarker.SEVERITY,
        problem.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LOCATION,
        Pages.of(place.object()).title(),
        PATH,
        path(place.object()),
        FIELD,
        Names.cut(place.field(), 200),
        HAS_FIX,
        !QuickFix.of(problem).isEmpty());
  }

  private static String message(Diagnostic problem) {
    return Names.printable(Names.cut(FormWording.describe(problem), 2000));
  }

  /** Returns whether a marker stands for a problem. */
  static boolean standsFor(IMarker marker, Diagnostic problem) {
    return marker.getAttribute(PATH, "").equals(path(FormWording.place(problem).object()))
        && marker.getAttribute(IMarker.MESSAGE, "").equals(message(problem));
  }

  static boolean hasFix(IMarker marker) {
    return marker.getAttribute(HAS_FIX, false);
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
        Platform.getLog(Markers.class).log(e.getStatus());
      }
    }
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

package org.moeworkbench.ui.editor;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.moeworkbench.model.edit.QuickFix;
import org.moeworkbench.ui.session.Session;

/** The Problems view's quick fixes, for a model that is open. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return Markers.hasFix(marker);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .map(page -> ResourceUtil.findEditor(page, (IFile) marker.getResource()))
        .filter(MoeEditor.class::isInstance)
        .flatMap(editor -> ((MoeEditor) editor).session().stream())
        .limit(1)
        .flatMap(
            session ->
                session.results().problems().stream()
                    .filter(problem -> Markers.standsFor(marker, problem))
                    .limit(1)
                    .flatMap(problem -> QuickFix.of(problem).stream())
                    .map(fix -> resolution(session, fix)))
        .toArray(IMarkerResolution[]::new);
  }

  private static IMarkerResolution resolution(Session session, QuickFix fix) {
    return new IMarkerResolution() {
      @Override
      public String getLabel() {
        return fix.label();
      }

      @Override
      public void run(IMarker marker) {
        session
            .site()
            .getShell()
            .getDisplay()
            .syncExec(() -> session.edit(fix.label(), fix.change()));
      }
    };
  }
}

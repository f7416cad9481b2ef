package org.moeworkbench.design.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.PlatformUI;
import org.moeworkbench.design.layout.Features;
import org.moeworkbench.design.services.LabelServices;
import org.moeworkbench.model.Assessment;

/**
 * Opens a model's diagram, after making whatever it lacks: a modelling project, the viewpoints, the
 * diagram.
 */
final class ModellingProjects {
  private static final String NATURE = Foreign.SIRIUS + ".nature.modelingproject";

  private static final Map<String, String> TITLES =
      Map.of("hierarchy", "hierarchy", "functions", "by users", "values", "by systems");

  private ModellingProjects() {}

  /**
   * Returns the assessment in a file, as the session of its project has it. Call it off the
   * display's thread.
   */
  static Assessment prepare(IFile chosen, IProgressMonitor monitor) throws CoreException {
    IFile file =
        chosen.isLinked() && !chosen.getProject().hasNature(NATURE) ? inOwnProject(chosen) : chosen;
    IProject project = file.getProject();
    if (!project.hasNature(NATURE)) {
      Foreign.type("sirius.ui.tools.api.project.ModelingProjectManager")
          .constant("INSTANCE")
          .call("convertToModelingProject", project, monitor);
    }
    Foreign modelling =
        Foreign.type("sirius.business.api.modelingproject.ModelingProject")
            .get("asModelingProject", project)
            .get("get");
    Foreign session =
        Sirius.sessions()
            .get(
                "getSession",
                modelling.get("getMainRepresentationsFileURI", monitor).get("get"),
                monitor);
    if (session.get("isOpen").value().equals(false)) {
      session.call("open", monitor);
    }
    URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    if (assessment(session, uri).isEmpty()) {
      execute(
          session,
          Foreign.type("sirius.tools.api.command.semantic.AddSemanticResourceCommand")
              .make(session, uri, monitor));
    }
    return assessment(session, uri)
        .orElseThrow(
            () ->
                new CoreException(
                    Status.error(file.getName() + " does not load; the form editor says why.")));
  }

  /**
   * A model outside the workspace is linked into a project that it shares with others, which must
   * not all be loaded.
   */
  private static IFile inOwnProject(IFile link) throws CoreException {
    String name = link.getFullPath().removeFileExtension().lastSegment();
    for (IFile known :
        link.getWorkspace().getRoot().findFilesForLocationURI(link.getLocationURI())) {
      if (known.getProject().isOpen() && known.getProject().hasNature(NATURE)) {
        return known;
      }
    }
    IProject project =
        Stream.iterate(1, number -> number + 1)
            .map(
                number ->
                    link.getWorkspace()
                        .getRoot()
                        .getProject(name + " diagrams" + (number == 1 ? "" : " " + number)))
            .filter(free -> !free.exists())
            .findFirst()
            .orElseThrow();
    project.create(null);
    project.open(null);
    IFile own = project.getFile(link.getName());
    own.createLink(link.getLocationURI(), IResource.NONE, null);
    return own;
  }

  private static Optional<Assessment> assessment(Foreign session, URI uri) {
    return session.get("getSemanticResources").members().stream()
        .map(resource -> (Resource) resource.value())
        .filter(resource -> uri.equals(resource.getURI()))
        .flatMap(resource -> resource.getContents().stream())
        .filter(Assessment.class::isInstance)
        .map(Assessment.class::cast)
        .findFirst();
  }

  static void open(EObject scope) {
    IProgressMonitor monitor = new NullProgressMonitor();
    Foreign session = Sirius.sessions().get("getSession", scope);
    boolean wasSaved = session.get("getStatus").value().toString().equals("SYNC");
    List<Foreign> selected = session.get("getSelectedViewpoints", false).members();
    Set<Object> lacking =
        Sirius.registry().get("getViewpoints").members().stream()
            .filter(
                viewpoint ->
                    name(viewpoint).startsWith("moe.")
                        && selected.stream().noneMatch(each -> name(each).equals(name(viewpoint))))
            .map(
                viewpoint ->
                    Foreign.type("sirius.business.api.helper.SiriusResourceHelper")
                        .get("getCorrespondingViewpoint", session, viewpoint)
                        .value())
            .collect(Collectors.toSet());
    if (!lacking.isEmpty()) {
      execute(
          session,
          Foreign.type("sirius.ui.business.internal.commands.ChangeViewpointSelectionCommand")
              .make(
                  session,
                  Foreign.type("sirius.ui.business.api.viewpoint.ViewpointSelectionCallback")
                      .make(),
                  lacking,
                  Set.of(),
                  false,
                  monitor));
    }
    if (existing(session, scope, "hierarchy").isEmpty()) {
      // An assessment's first diagram comes with its tables.
      dialects()
          .get(
              "getAvailableRepresentationDescriptions",
              session.get("getSelectedViewpoints", false),
              scope)
          .members()
          .stream()
          .filter(
              kind ->
                  TITLES.containsKey(name(kind))
                      && (scope instanceof Assessment || name(kind).equals("hierarchy"))
                      && existing(session, scope, name(kind)).isEmpty())
          .forEach(
              kind ->
                  execute(
                      session,
                      Foreign.type(
                              "sirius.business.api.dialect.command.CreateRepresentationCommand")
                          .make(
                              session,
                              kind,
                              scope,
                              new LabelServices().titleFor(scope, TITLES.get(name(kind))),
                              monitor)));
    }
    Foreign.type("sirius.ui.business.api.dialect.DialectUIManager")
        .constant("INSTANCE")
        .call("openEditor", session, existing(session, scope, "hierarchy").orElseThrow(), monitor);
    // Saving must not take with it edits that the person has not saved.
    if (wasSaved) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> session.call("save", monitor));
    }
  }

  private static Foreign dialects() {
    return Foreign.type("sirius.business.api.dialect.DialectManager").constant("INSTANCE");
  }

  private static Optional<Foreign> existing(Foreign session, EObject scope, String kind) {
    return dialects().get("getRepresentationDescriptors", scope, session).members().stream()
        .filter(descriptor -> name(descriptor.get("getDescription")).equals(kind))
        .flatMap(descriptor -> descriptor.call("getRepresentation").stream())
        .findFirst();
  }

  private static String name(Foreign element) {
    return Features.text(element.object(), "name");
  }

  private static void execute(Foreign session, Foreign command) {
    Sirius.domain(session).getCommandStack().execute((Command) command.value());
  }
}

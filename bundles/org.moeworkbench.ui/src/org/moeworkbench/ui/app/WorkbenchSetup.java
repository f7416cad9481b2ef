package org.moeworkbench.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.moeworkbench.ui.session.Workspaces;

/** Sets up the workbench and its window. */
@NonNullByDefault({})
final class WorkbenchSetup extends WorkbenchAdvisor {
  private final List<Path> models;

  private final Splash splash;

  WorkbenchSetup(List<Path> models, Splash splash) {
    this.splash = splash;
    this.models = models;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    // The views of problems and projects ask for these pictures, which only the IDE's own
    // application declares.
    Map.of(
            IDE.SharedImages.IMG_OBJ_PROJECT,
            ISharedImages.IMG_OBJ_FOLDER,
            IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
            ISharedImages.IMG_OBJ_FOLDER,
            "IMG_OBJS_FIXABLE_ERROR",
            ISharedImages.IMG_OBJS_ERROR_TSK,
            "IMG_OBJS_FIXABLE_WARNING",
            ISharedImages.IMG_OBJS_WARN_TSK,
            "IMG_OBJS_ERROR_PATH",
            ISharedImages.IMG_OBJS_ERROR_TSK,
            "IMG_OBJS_WARNING_PATH",
            ISharedImages.IMG_OBJS_WARN_TSK,
            "IMG_OBJS_INFO_PATH",
            ISharedImages.IMG_OBJS_INFO_TSK)
        .forEach(
            (name, shared) ->
                configurer.declareImage(
                    name,
                    configurer.getWorkbench().getSharedImages().getImageDescriptor(shared),
                    true));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.moeworkbench.ui.perspective";
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return Workspaces.root();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1440, screen.width), Math.min(940, screen.height)));
        window.setShowCoolBar(true);
        window.setShowProgressIndicator(true);
      }

      @Override
      public void postWindowOpen() {
        splash.close();
        // The project view brings the text editors' bundle, whose buttons would do nothing here.
        Stream.of("annotationNavigation", "navigation")
            .forEach(
                set ->
                    window
                        .getWindow()
                        .getActivePage()
                        .hideActionSet("org.eclipse.ui.edit.text.actionSet." + set));
        WindowTitle title = new WindowTitle(window);
        window.getWindow().getPartService().addPartListener(title);
        Stream.of(window.getWindow().getActivePage().getEditorReferences())
            .forEach(title::partActivated);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    models.forEach(model -> Workspaces.open(page, model));
    if (page.getEditorReferences().length == 0) {
      Welcome.open(page);
    }
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Platform.getLog(WorkbenchSetup.class).log(e.getStatus());
    }
  }
}

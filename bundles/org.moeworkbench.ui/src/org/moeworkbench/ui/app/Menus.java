package org.moeworkbench.ui.app;

import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.ui.pages.ReqifExchange;
import org.moeworkbench.ui.widgets.ObjectActions;

/**
 * The menu bar. Its menus have ids of their own, so that Eclipse's other bundles add nothing to
 * them.
 */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    Commands commands = new Commands(window);
    bar.add(
        menu(
            "&File",
            keyed(
                IWorkbenchCommandConstants.FILE_NEW,
                action("&New assessment…", commands::newAssessment)),
            action("New from an e&xample…", commands::newExample),
            keyed("org.moeworkbench.ui.open", action("&Open…", commands::open)),
            null,
            standard(ActionFactory.CLOSE),
            standard(ActionFactory.SAVE),
            standard(ActionFactory.SAVE_AS),
            null,
            action("&Import ReqIF…", () -> commands.withSession(ReqifExchange::askToImport)),
            action("Export &ReqIF…", () -> commands.withSession(ReqifExchange::askToExport)),
            action("&Export the report…", commands::export),
            null,
            standard(ActionFactory.QUIT)));
    bar.add(
        menu(
            "&Edit",
            standard(ActionFactory.UNDO),
            standard(ActionFactory.REDO),
            null,
            standard(ActionFactory.CUT),
            standard(ActionFactory.COPY),
            standard(ActionFactory.PASTE),
            standard(ActionFactory.DELETE),
            standard(ActionFactory.RENAME)));
    bar.add(
        menu(
            "&View",
            action("&Outline", () -> commands.show(IPageLayout.ID_OUTLINE)),
            action("&Problems", () -> commands.show(IPageLayout.ID_PROBLEM_VIEW)),
            action("&Reset the layout", () -> window.getActivePage().resetPerspective()),
            null,
            action("&Light theme", () -> setTheme(LIGHT)),
            action("&Dark theme", () -> setTheme(DARK))));
    bar.add(
        menu(
            "&Help",
            action("&Welcome", () -> Welcome.open(window.getActivePage())),
            action(
                "&About",
                () ->
                    MessageDialog.openInformation(
                        window.getShell(),
                        "About MOE Workbench",
                        "MOE Workbench "
                            + Engine.version()
                            + "\n\n"
                            + "Measures of effectiveness, after the framework of Colin M. Reed and"
                            + " Alan J. Fenwick.\n\n"
                            + "Eclipse Public License 2.0"))));
  }

  private void setTheme(String id) {
    window.getService(IThemeEngine.class).setTheme(id, true);
  }

  /** Null stands for a separator. */
  private static MenuManager menu(String title, IAction... actions) {
    MenuManager menu = new MenuManager(title, "moe." + Names.fold(title.replace("&", "")));
    Stream.of(actions)
        .forEach(
            action ->
                menu.add(action == null ? new Separator() : new ActionContributionItem(action)));
    return menu;
  }

  private IAction standard(ActionFactory factory) {
    IAction action = factory.create(window);
    register(action);
    return action;
  }

  private IAction keyed(String command, IAction action) {
    action.setId(command);
    action.setActionDefinitionId(command);
    register(action);
    return action;
  }

  private static IAction action(String label, Runnable work) {
    return ObjectActions.action(label, () -> true, work);
  }
}

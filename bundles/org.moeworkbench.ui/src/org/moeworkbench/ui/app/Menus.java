package org.moeworkbench.ui.app;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.ui.commands.CommandIds;

/**
 * The stand-alone product's menu bar and toolbar. They have ids of their own, so that Eclipse's
 * other bundles add nothing to them. The Assessment menu is in {@code plugin.xml}, for any Eclipse.
 */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    Stream.of(
            ActionFactory.CLOSE,
            ActionFactory.SAVE,
            ActionFactory.SAVE_AS,
            ActionFactory.QUIT,
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.RENAME,
            ActionFactory.REFRESH,
            ActionFactory.ABOUT)
        .forEach(factory -> register(factory.create(owner)));
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(
        menu(
            "&File",
            command(CommandIds.NEW, "&New assessment…"),
            command(CommandIds.EXAMPLE, "New from an e&xample…"),
            command(CommandIds.FROM_SPREADSHEET, "New from a s&preadsheet…"),
            command(CommandIds.OPEN, "&Open…"),
            menu("Open &recent", new RecentFiles(window)),
            new Separator(),
            standard(ActionFactory.CLOSE),
            standard(ActionFactory.SAVE),
            standard(ActionFactory.SAVE_AS),
            new Separator(),
            menu(
                "&Import",
                command(CommandIds.IMPORT_SPREADSHEET, "&Spreadsheet…"),
                command(CommandIds.IMPORT_REQIF, "&ReqIF…")),
            menu(
                "&Export",
                command(CommandIds.EXPORT_WORKBOOK, "&Workbook…"),
                command(CommandIds.EXPORT_REQIF, "&ReqIF…"),
                command(CommandIds.EXPORT_REPORT, "Re&port…")),
            new Separator(),
            standard(ActionFactory.QUIT)));
    bar.add(
        menu(
            "&Edit",
            standard(ActionFactory.UNDO),
            standard(ActionFactory.REDO),
            new Separator(),
            command(IWorkbenchCommandConstants.EDIT_CUT, "Cu&t"),
            command(IWorkbenchCommandConstants.EDIT_COPY, "&Copy"),
            command(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste"),
            command(IWorkbenchCommandConstants.EDIT_DELETE, "&Delete"),
            command(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &all"),
            command(IWorkbenchCommandConstants.FILE_RENAME, "Re&name")));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(
        menu(
            "&View",
            view("Pro&jects", IPageLayout.ID_PROJECT_EXPLORER),
            view("&Outline", IPageLayout.ID_OUTLINE),
            view("&Problems", ProblemsView.ID),
            command(IWorkbenchCommandConstants.WINDOW_RESET_PERSPECTIVE, "&Reset the layout"),
            new Separator(),
            theme("&Light theme", "e4_default"),
            theme("&Dark theme", "e4_dark")));
    bar.add(
        menu(
            "&Help",
            command(CommandIds.MANUAL, "&Manual"),
            command(CommandIds.WELCOME, "&Welcome"),
            standard(ActionFactory.ABOUT)));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Stream.of(
            command(CommandIds.NEW, "New assessment"),
            command(CommandIds.OPEN, "Open"),
            standard(ActionFactory.SAVE),
            command(IWorkbenchCommandConstants.EDIT_UNDO, "Undo"),
            command(IWorkbenchCommandConstants.EDIT_REDO, "Redo"))
        .forEach(tools::add);
    bar.add(new ToolBarContributionItem(tools, "moe.tools"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private static MenuManager menu(String title, IContributionItem... items) {
    MenuManager menu = new MenuManager(title, "moe." + Names.fold(title.replace("&", "")));
    Stream.of(items).forEach(menu::add);
    return menu;
  }

  private IContributionItem standard(ActionFactory factory) {
    return new ActionContributionItem(getAction(factory.getId()));
  }

  private IContributionItem view(String label, String id) {
    return command(
        IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
        label,
        Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id));
  }

  private IContributionItem theme(String label, String name) {
    return command(CommandIds.THEME, label, Map.of("id", "org.eclipse.e4.ui.css.theme." + name));
  }

  private IContributionItem command(String id, String label) {
    return command(id, label, Map.of());
  }

  private IContributionItem command(String id, String label, Map<String, String> parameters) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            window, id + parameters.values(), id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    item.parameters = parameters;
    return new CommandContributionItem(item);
  }
}

package org.moeworkbench.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.moeworkbench.ui.session.RecentModels;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.ObjectActions;

/** The models that were opened last, as a part of a menu. */
@NonNullByDefault({})
final class RecentFiles extends CompoundContributionItem {
  private final IWorkbenchWindow window;

  RecentFiles(IWorkbenchWindow window) {
    this.window = window;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<Path> models = RecentModels.list();
    Stream<IAction> actions =
        models.isEmpty()
            ? Stream.of(ObjectActions.action("None yet", () -> false, () -> {}))
            : IntStream.range(0, models.size())
                .mapToObj(
                    i ->
                        ObjectActions.action(
                            "&"
                                + (i + 1)
                                + " "
                                + LegacyActionTools.escapeMnemonics(
                                    models.get(i).getFileName()
                                        + "  ("
                                        + models.get(i).getParent()
                                        + ")")
                                + "@",
                            () -> true,
                            () -> Workspaces.open(window.getActivePage(), models.get(i))));
    return actions.map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}

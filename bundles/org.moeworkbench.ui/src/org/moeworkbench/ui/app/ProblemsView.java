package org.moeworkbench.ui.app;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.views.markers.MarkerSupportView;

/**
 * Eclipse's list of problems, but ungrouped at first, so that its rows are in sight and not folded
 * under "Errors".
 */
@NonNullByDefault({})
public final class ProblemsView extends MarkerSupportView {
  static final String ID = "org.moeworkbench.ui.problems";

  /** Makes the view. */
  public ProblemsView() {
    super("org.eclipse.ui.ide.problemsGenerator");
  }

  @Override
  public void init(IViewSite site, IMemento saved) throws PartInitException {
    IMemento first = XMLMemento.createWriteRoot("problems");
    first.putString("categoryGroup", "none");
    IMemento widths = first.createChild("columnWidths");
    Map.of(
            "severityAndDescriptionField",
            760,
            "resourceField",
            150,
            "pathField",
            1,
            "locationField",
            110,
            "markerType",
            1)
        .forEach((field, width) -> widths.putInteger("org.eclipse.ui.ide." + field, width));
    super.init(site, saved == null ? first : saved);
  }
}

package org.moeworkbench.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.MasterDetails;
import org.moeworkbench.ui.widgets.ObjectTree;

/** The hierarchy as a tree, with each system's MOE in a coloured column. */
final class RequirementsPanel extends TreePanel {
  private static final int MOE_WIDTH = 86;

  /** What can be added to the hierarchy. */
  static final List<EClass> TYPES =
      List.of(MoePackage.Literals.GOAL, MoePackage.Literals.REQUIREMENT);

  private final Session session;
  private final MasterDetails master;
  private final Map<Candidate, TreeViewerColumn> systems = new LinkedHashMap<>();

  RequirementsPanel(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    master =
        new MasterDetails(
            split,
            split,
            session,
            this::children,
            TYPES,
            2,
            "Select a goal or a requirement to edit it.");
    split.setWeights(66, 34);

    ObjectTree tree = master.tree();
    column(tree, "Goal or requirement", 190, tree.labels());
    column(
        tree,
        "Weight",
        62,
        ColumnLabelProvider.createTextProvider(
            row ->
                row instanceof Node node && node.eContainer() instanceof Goal
                    ? Numbers.exact(node.getWeight())
                    : ""));
    column(
        tree,
        "Rule or variable",
        130,
        ColumnLabelProvider.createTextProvider(
            row ->
                row instanceof Goal goal
                    ? goal.getRule().getName()
                    : row instanceof Requirement requirement
                        ? (requirement.getVariable() == null
                            ? "not quantified"
                            : Labels.text(requirement.getVariable()))
                        : ""));
    column(
        tree,
        "Least MOE",
        88,
        ColumnLabelProvider.createTextProvider(
            row ->
                row instanceof Node node
                    ? FieldValues.text(node, MoePackage.Literals.NODE__THRESHOLD)
                    : ""));
    showSystems();
    tree.expand();
  }

  /** Functions are fields of their requirement; one gets a row only if it has no place there. */
  private List<? extends EObject> children(Object parent) {
    if (parent instanceof Requirement requirement) {
      return requirement.getAcceptances().stream().filter(RequirementsPanel::isStray).toList();
    }
    return parent instanceof Goal goal
        ? goal.getChildren()
        : parent instanceof Assessment assessment
            ? Stream.ofNullable(assessment.getRoot()).toList()
            : parent == session ? List.of(session.assessment()) : List.of();
  }

  private static boolean isStray(Acceptance acceptance) {
    return acceptance.getUser() == null
        || FileOrigin.of(acceptance).hasUnread()
        || ModelQueries.acceptance((Requirement) acceptance.eContainer(), acceptance.getUser())
                .orElseThrow()
            != acceptance;
  }

  @Override
  MasterDetails master() {
    return master;
  }

  @Override
  public void refresh(Session.Change change) {
    if (change == Session.Change.MODEL) {
      showSystems();
    }
    if (session.results().isFresh()
        && (change == Session.Change.MODEL || change == Session.Change.RESULTS)) {
      makeRoomForBounds();
    }
    super.refresh(change);
  }

  private void makeRoomForBounds() {
    Node top = session.assessment().getRoot();
    systems.forEach(
        (system, column) ->
            setLeastWidth(
                master.tree(),
                column,
                Math.max(
                    MOE_WIDTH,
                    Controls.textSize(
                            master.tree().viewer().getTree(),
                            session.results().textWithBounds(top, system) + "    ")
                        .x)));
  }

  @Override
  public void reveal(EObject object, String field) {
    if (object instanceof Acceptance acceptance && !isStray(acceptance)) {
      super.reveal(object.eContainer(), "function " + acceptance.getUser().getId());
    } else {
      super.reveal(object, field);
    }
  }

  private void showSystems() {
    if (!List.copyOf(systems.keySet()).equals(session.assessment().getSystems())) {
      systems.values().forEach(column -> column.getColumn().dispose());
      systems.clear();
      session
          .assessment()
          .getSystems()
          .forEach(
              system ->
                  systems.put(system, column(master.tree(), "", MOE_WIDTH, new MoeLabels(system))));
      fitColumns(master.tree());
    }
    systems.forEach(
        (system, column) -> {
          column.getColumn().setText(Labels.text(system));
          column
              .getColumn()
              .setToolTipText(
                  "The MOE of "
                      + Labels.text(system)
                      + ". A ! marks a missed threshold, and brackets a number that is out of"
                      + " date.");
        });
  }

  @NonNullByDefault({})
  private final class MoeLabels extends ColumnLabelProvider {
    private final Candidate system;

    MoeLabels(Candidate system) {
      this.system = system;
    }

    @Override
    public String getText(Object row) {
      return row instanceof Node node ? session.results().textWithBounds(node, system) : "";
    }

    private boolean isColoured(Object row) {
      return row instanceof Node node
          && session.results().looksFresh()
          && !Double.isNaN(session.results().moe(node, system));
    }

    @Override
    public Color getBackground(Object row) {
      return isColoured(row)
          ? Controls.colour(MoeColours.fill(session.results().moe((Node) row, system)))
          : null;
    }

    @Override
    public Color getForeground(Object row) {
      return Controls.colour(isColoured(row) ? Palette.LIGHT.ink() : 0x8795A1);
    }
  }
}

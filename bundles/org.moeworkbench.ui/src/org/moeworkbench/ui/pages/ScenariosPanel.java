package org.moeworkbench.ui.pages;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Charts;
import org.moeworkbench.simulation.provider.SimulationProvider;
import org.moeworkbench.ui.grid.Grid;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.sheets.ValueSheet;
import org.moeworkbench.ui.widgets.ChartView;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.MasterDetails;

/**
 * The scenarios, each with what suits its kind: a grid of values, a file's preview, or a plan view.
 */
final class ScenariosPanel extends TreePanel {
  private static final List<EClass> TYPES =
      List.of(
          MoePackage.Literals.STATED_SCENARIO,
          MoePackage.Literals.RECORDED_SCENARIO,
          MoePackage.Literals.SIMULATED_SCENARIO,
          MoePackage.Literals.EXECUTED_SCENARIO,
          MoePackage.Literals.ESTIMATE_FILE,
          MoePackage.Literals.REFERENCE_ERROR,
          MoePackage.Literals.COLUMN,
          MoePackage.Literals.FIGURE,
          MoePackage.Literals.TARGET,
          MoePackage.Literals.LEG,
          MoePackage.Literals.TURN,
          MoePackage.Literals.SENSOR);

  private final Session session;
  private final MasterDetails master;
  private final Composite side;
  private Optional<EObject> subject = Optional.empty();
  private Optional<Grid> values = Optional.empty();
  private Runnable update = () -> {};

  ScenariosPanel(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    SashForm left = Controls.split(split, SWT.VERTICAL);
    master =
        new MasterDetails(
            left,
            left,
            session,
            row ->
                row == session ? session.assessment().getScenarios() : ((EObject) row).eContents(),
            TYPES,
            0,
            "A scenario holds evidence: stated figures, a trial's recordings, the sonar simulation,"
                + " or runs of your own program. Add one, or select one to edit it.");
    left.setWeights(42, 58);
    side = Controls.grid(split, 1);
    Controls.share(split, 38, 62);
    master.tree().expand();
  }

  @Override
  MasterDetails master() {
    return master;
  }

  @Override
  public void refresh(Session.Change change) {
    super.refresh(change);
    Optional<EObject> wanted =
        master
            .selected()
            .flatMap(
                object ->
                    Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                        .filter(above -> above instanceof Scenario || above instanceof EstimateFile)
                        .findFirst());
    if (!wanted.equals(subject)) {
      subject = wanted;
      Controls.clear(side);
      update = wanted.map(this::build).orElse(() -> {});
      side.layout(true, true);
    } else if (change != Session.Change.MODEL
        && !(subject.orElse(null) instanceof StatedScenario)) {
      return;
    }
    update.run();
  }

  /** Makes the side for a scenario or an estimate, and returns what brings it up to date. */
  private Runnable build(EObject object) {
    if (object instanceof StatedScenario stated) {
      Controls.heading(side, "Stated values");
      Grid grid = new Grid(side, new ValueSheet(session, stated));
      values = Optional.of(grid);
      return grid::refresh;
    }
    if (object instanceof ExecutedScenario executed) {
      return new ProgramHelp(side, session, executed)::refresh;
    }
    if (object instanceof SimulatedScenario) {
      Controls.heading(side, "Plan view");
      ChartView chart = new ChartView(side);
      Background background = Background.of(chart.control());
      return () ->
          background.start(
              monitor -> planView(session.snapshot().copyOf(object)), chart::show, chart::say);
    }
    return new FilePreview(side, session, object)::refresh;
  }

  private static Chart planView(Optional<EObject> copy) {
    SimulatedScenario scenario = (SimulatedScenario) copy.orElseThrow(() -> new InputException(""));
    InputException.require(!scenario.getTargets().isEmpty(), "Add a target and two sensors.");
    InputException.require(
        Validator.validate(Edits.assessment(scenario)).stream()
            .noneMatch(
                problem ->
                    problem.error()
                        && !problem.field().isEmpty()
                        && EcoreUtil.isAncestor(scenario, problem.object())),
        "Fix this scenario's errors to see its plan.");
    return Charts.planView(SimulationProvider.planView(scenario));
  }

  @Override
  public boolean choose(Field field) {
    field.key().stream()
        .filter(StatedScenario.class::isInstance)
        .map(StatedScenario.class::cast)
        .findAny()
        .ifPresent(stated -> session.select(List.of(stated)));
    return subject.orElse(null) instanceof StatedScenario
        && values.filter(grid -> grid.choose(field)).isPresent();
  }
}

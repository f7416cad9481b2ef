package org.moeworkbench.ui.sheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.edit.study.YesOrNo;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.grid.Cell;
import org.moeworkbench.ui.grid.Sheet;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.TypedValue;

/**
 * A whole simple study: requirements down, systems across, and each system's MOE beside its value.
 */
public final class StudySheet extends Sheet<@NonNull Node, @NonNull Candidate> {
  private static final int BEST_COLUMN = 3;
  private static final int WORST_COLUMN = 4;
  private final Supplier<Optional<User>> user;
  private final FunctionPreview preview;

  /**
   * @param user gives the user whose functions are shown
   */
  public StudySheet(Session session, Supplier<Optional<User>> user, FunctionPreview preview) {
    super(session, "requirement", "system");
    this.user = user;
    this.preview = preview;
  }

  /** The top goal has no row, since its MOEs stand in the headings. */
  @Override
  protected List<@NonNull Node> findRows() {
    return ModelQueries.nodes(session().assessment()).stream().skip(1).toList();
  }

  @Override
  protected List<@NonNull Candidate> findColumns() {
    return session().assessment().getSystems();
  }

  @Override
  protected List<FixedColumn<@NonNull Node>> fixedColumns() {
    return List.of(
        new FixedColumn<>(List.of("Weight", "Weights", "Weighting", "Importance"), this::weight),
        new FixedColumn<>(List.of("Unit", "Units"), this::unit),
        new FixedColumn<>(
            List.of("Fully acceptable at", "Best", "Objective", "Function"),
            node -> range(node).map(RangeCells::best).orElseGet(() -> withoutRange(node))),
        new FixedColumn<>(
            List.of("Useless at", "Worst"),
            node -> range(node).map(RangeCells::worst).orElseGet(() -> Cell.fixed(""))));
  }

  private Cell weight(Node node) {
    return Cell.of(
            Field.of(node, MoePackage.Literals.NODE__WEIGHT)
                .setBy(typed -> StudyEdits.setWeight(node, typed)))
        .numeric()
        .explained(Labels.help(MoePackage.Literals.NODE__WEIGHT) + " Only the ratios matter.");
  }

  private Cell unit(Node node) {
    if (!(node instanceof Requirement requirement)) {
      return Cell.fixed("");
    }
    Variable variable = requirement.getVariable();
    return variable != null
        ? ValueSheet.unit(session(), variable)
        : Cell.of(
            new Field(
                List.of(requirement, "unit"),
                "Unit",
                () -> "",
                typed -> {
                  Units.parse(typed);
                  StudyEdits.variable(requirement).setUnit(typed);
                },
                List.of()));
  }

  private Optional<RangeCells> range(Node node) {
    return node instanceof Requirement requirement
        ? user.get().map(shown -> new RangeCells(session(), requirement, shown))
        : Optional.empty();
  }

  private static Cell withoutRange(Node node) {
    return node instanceof Goal goal
        ? Cell.fixed("")
            .orFaintly(goal.getRule().getName())
            .explained(
                "A goal combines the rows below it. Its rule is set on the Requirements page.")
        : Cell.fixed("").explained("Add a user first, on the Users page.");
  }

  @Override
  protected Cell name(Element element) {
    Cell cell = super.name(element);
    Goal top = session().assessment().getRoot();
    if (element instanceof Candidate system) {
      return top == null
          ? cell
          : cell.with(moe(top, system))
              .explained(
                  "A system's name, and its MOE for the whole study: from 0, useless, to 1, fully"
                      + " acceptable.");
    }
    int depth =
        (int)
            Stream.iterate(element.eContainer(), above -> above != top, EObject::eContainer)
                .count();
    return cell.styled(depth, element instanceof Goal);
  }

  @Override
  protected Cell crossing(Node node, Candidate system) {
    return (node instanceof Requirement requirement
            ? value(requirement, system)
            : Cell.fixed("").explained("A goal's MOE comes from the rows below it."))
        .with(moe(node, system));
  }

  private Cell value(Requirement requirement, Candidate system) {
    Optional<Variable> variable = Optional.ofNullable(requirement.getVariable());
    Supplier<List<Statement>> stated =
        () ->
            requirement.getVariable() == null
                ? List.of()
                : StudyEdits.statements(system, requirement.getVariable());
    Optional<String> elsewhere = variable.flatMap(StudyEdits::whyNotStated);
    if (elsewhere.isPresent()) {
      return Cell.fixed("")
          .orFaintly(elsewhere.get())
          .explained(
              requirement.getVariable().getFormula() != null
                  ? "These values follow from the formula "
                      + requirement.getVariable().getFormula()
                      + "; its inputs are on the Systems and Scenarios pages."
                  : "These values come from the scenarios; see the Scenarios page.");
    }
    return ValueSheet.cell(
        session(),
        List.of(requirement, system),
        stated,
        typed -> setValue(requirement, system, typed));
  }

  /** As in an import, yes is what is wanted until the row says otherwise. */
  private void setValue(Requirement requirement, Candidate system, String typed) {
    if (typed.isBlank()) {
      StudyEdits.setValue(requirement, system, typed);
      return;
    }
    TypedValue.enter(
        StudyEdits.variable(requirement),
        typed,
        text -> {
          StudyEdits.setValue(requirement, system, text);
          if (YesOrNo.read(text, YesOrNo::value).isPresent()
              && requirement.getAcceptances().isEmpty()) {
            user.get()
                .ifPresent(
                    shown -> StudyEdits.setFunction(requirement, shown, YesOrNo.function(true)));
          }
        });
  }

  private Cell.Badge moe(Node node, Candidate system) {
    LiveResults results = session().results();
    return new Cell.Badge(
        results.textWithBounds(node, system),
        results.looksFresh() ? results.moe(node, system) : Double.NaN);
  }

  @Override
  protected void addRow() {
    StudyEdits.addRow(session().assessment());
  }

  @Override
  protected void addColumn() {
    Edits.add(session().assessment(), MoePackage.Literals.CANDIDATE);
  }

  @Override
  protected void chosen(
      Optional<@NonNull Node> row,
      int column,
      Optional<@NonNull Candidate> system,
      Optional<String> typed) {
    RangeCells range = row.flatMap(this::range).orElse(null);
    if (range == null) {
      preview.clear();
      return;
    }
    Supplier<String> stored = Field.function(range.requirement(), range.user()).value();
    preview.show(
        range.requirement(),
        range.user(),
        () ->
            typed
                .flatMap(
                    text ->
                        column == BEST_COLUMN
                            ? range.functionWithBest(text)
                            : column == WORST_COLUMN
                                ? range.functionWithWorst(text)
                                : Optional.<String>empty())
                .orElseGet(stored));
  }

  /** Returns the field of the cell in which a user's function begins. */
  public static Field functionField(Session session, Requirement requirement, User user) {
    return new RangeCells(session, requirement, user).bestField();
  }
}

package org.moeworkbench.spreadsheet.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.spreadsheet.layout.BodyRows;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.MatrixLine;
import org.moeworkbench.spreadsheet.layout.Outline;
import org.moeworkbench.spreadsheet.layout.OutlineNode;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.layout.SystemColumns;
import org.moeworkbench.spreadsheet.layout.Words;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;
import org.moeworkbench.spreadsheet.matrix.SheetTotals;

/** Reads the matrix on one sheet. */
final class MatrixReader {
  private final Layout layout;
  private final CellGrid grid;
  private final Remarks remarks;
  private final QuantityReader numbers;
  private final BodyRows rows;
  private final OutlineNode top;
  private final Map<OutlineNode, CriterionCells> cells = new LinkedHashMap<>();
  private final Map<OutlineNode, Criterion> criteria = new HashMap<>();
  private final Map<OutlineNode, OptionalDouble> thresholds = new HashMap<>();
  private final Weights weights;
  private final List<Label> users;

  MatrixReader(Layout layout, QuantityReader.Habit habit, Remarks remarks) {
    this.layout = layout;
    this.remarks = remarks;
    grid = layout.grid();
    numbers = new QuantityReader(layout, habit, remarks);
    rows = new BodyRows(layout, remarks);
    top = Outline.of(layout, rows.lines());
    top.all()
        .filter(node -> !node.isGoal())
        .forEach(node -> cells.put(node, new CriterionCells(node, layout, numbers, remarks)));
    top.all().forEach(this::requireDistinctChildren);
    weights = new Weights(layout, top, numbers);
    RampChoice ramps = new RampChoice(layout, cells.values(), remarks);
    CriterionReader reader = new CriterionReader(layout, rows.sources(), ramps, remarks);
    Thresholds limits = new Thresholds(layout, numbers, remarks);
    cells.forEach(
        (node, row) -> {
          Criterion criterion = reader.read(row);
          criteria.put(node, criterion);
          thresholds.put(node, limits.ofCriterion(row, criterion));
        });
    top.all()
        .filter(OutlineNode::isGoal)
        .forEach(goal -> goal.line().ifPresent(line -> thresholds.put(goal, limits.ofGoal(line))));
    users = reader.users();
    ramps.warnOfRanges();
    warnOfHidden();
  }

  /** Returns the matrix under each reading of its weights that is possible, the usual one first. */
  List<Matrix> readings() {
    return (weights.areAmbiguous()
            ? Stream.of(Weights.Reading.values())
            : Stream.of(Weights.Reading.SHARED))
        .map(this::matrix)
        .toList();
  }

  private Matrix matrix(Weights.Reading reading) {
    Remarks own = remarks.copy();
    weights.explain(reading, own);
    SheetTotals totals =
        new SheetTotals(
            rows.totals().stream()
                .map(this::results)
                .filter(line -> !line.values().isEmpty())
                .toList(),
            rows.ranks().map(this::results).filter(line -> !line.values().isEmpty()),
            Stream.of(Weights.Reading.values())
                .map(each -> weights.sum(top, each).doubleValue())
                .distinct()
                .toList());
    return new Matrix(
        grid.name(),
        layout.caption().stream().findFirst().orElse(""),
        node(top, 1, reading),
        users,
        layout.systems().stream().map(SystemColumns::label).toList(),
        weights.areStated(),
        totals,
        own.notes(),
        own.warnings());
  }

  private MatrixNode node(OutlineNode node, double weight, Weights.Reading reading) {
    // A model's goal needs a child with weight, even if it has none itself.
    boolean weightless = weights.sum(node, reading).signum() == 0;
    Criterion criterion = criteria.get(node);
    String notes =
        node.line().stream()
            .flatMap(line -> layout.columns(Role.NOTES).stream().map(line::cell))
            .filter(cell -> !cell.isEmpty())
            .map(SheetCell::text)
            .collect(Collectors.joining("\n"));
    return new MatrixNode(
        label(node),
        grid.place(node.cell()),
        notes,
        weight,
        thresholds.getOrDefault(node, OptionalDouble.empty()),
        criterion != null
            ? criterion
            : new MatrixNode.Branch(
                rule(node),
                node.children().stream()
                    .map(
                        child ->
                            node(
                                child,
                                weightless ? 1 : weights.of(child, reading).doubleValue(),
                                reading))
                    .toList()));
  }

  /** A mere number is no id, since rows are numbered anew. */
  private Label label(OutlineNode node) {
    String id = node.text(Role.ID);
    CriterionCells row = cells.get(node);
    return new Label(
        row == null ? node.name() : row.name().name(),
        Validator.isId(id) && (!id.matches("\\d+") || layout.has(Role.VARIABLE)) ? id : "");
  }

  private Optional<Rule> rule(OutlineNode goal) {
    return goal.line()
        .flatMap(line -> line.cell(Role.RULE))
        .map(
            cell ->
                Optional.ofNullable(Rule.get(Names.fold(cell.line())))
                    .orElseThrow(
                        () ->
                            grid.fault(
                                cell,
                                "unknown rule "
                                    + Names.quote(cell.line())
                                    + Names.suggest(
                                        cell.line(),
                                        Rule.VALUES.stream().map(Rule::getLiteral).toList()))));
  }

  private void requireDistinctChildren(OutlineNode goal) {
    Map<String, OutlineNode> seen = new HashMap<>();
    for (OutlineNode child : goal.children()) {
      Label label = label(child);
      OutlineNode first = seen.putIfAbsent(label.key() + "\n" + label.id(), child);
      if (first != null) {
        throw grid.fault(
            child.cell(),
            label.quoted()
                + " is in "
                + first.cell().address()
                + " too, and would count twice; remove one, or give each a name of its own");
      }
    }
  }

  /** A total stands under a system's weighted scores, or else in any of its columns. */
  private SheetTotals.Line results(MatrixLine line) {
    Map<Label, Double> values = new LinkedHashMap<>();
    int decimals = 0;
    for (SystemColumns system : layout.systems()) {
      Optional<Quantity> result =
          system.columns().values().stream()
              .map(line::cell)
              .filter(
                  cell ->
                      cell.kind() == SheetCell.Kind.NUMBER
                          || cell.kind() == SheetCell.Kind.TEXT && Words.looksNumeric(cell.line()))
              .flatMap(cell -> numbers.result(cell).stream())
              .findFirst();
      if (result.isPresent()) {
        values.put(system.label(), result.get().share().doubleValue());
        decimals = Math.max(decimals, result.get().share().scale());
      }
    }
    return new SheetTotals.Line(grid.place(line.name()), values, 0.5 * Math.pow(10, -decimals));
  }

  private void warnOfHidden() {
    Stream.concat(
            cells.keySet().stream()
                .filter(node -> grid.isHidden(node.cell()))
                .map(node -> Map.entry(node.cell(), node.name())),
            layout.systems().stream()
                .map(
                    system ->
                        Map.entry(
                            layout.heading(layout.figureColumn(system)), system.label().name()))
                .filter(system -> grid.isHidden(system.getKey())))
        .forEach(
            hidden ->
                remarks.warn(
                    grid.place(hidden.getKey()),
                    Names.quote(hidden.getValue())
                        + " is hidden, and counts all the same, as it does in a spreadsheet's sums;"
                        + " delete it if it should not"));
  }
}

package org.moeworkbench.spreadsheet.read;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.MatrixLine;
import org.moeworkbench.spreadsheet.layout.OutlineNode;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.layout.Words;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/** A criterion's row, with its unit settled and its figures read. */
final class CriterionCells {
  private static final List<Role> ENDS = List.of(Role.BEST, Role.WORST, Role.LEAST, Role.GREATEST);

  private final Layout layout;
  private final MatrixLine line;
  private final QuantityReader reader;
  private final CriterionName name;
  private final Map<Label, FigureCell> figures = new LinkedHashMap<>();
  private final String unit;

  CriterionCells(OutlineNode node, Layout layout, QuantityReader reader, Remarks remarks) {
    this.layout = layout;
    this.reader = reader;
    line = node.line().orElseThrow();
    name =
        line.text(Role.VARIABLE).isEmpty()
            ? CriterionName.of(node.name())
            : new CriterionName(node.name(), "", Optional.empty(), Optional.empty());
    layout
        .systems()
        .forEach(
            system ->
                figures.put(
                    system.label(), FigureCell.read(line.figure(system), reader, isOfClasses())));
    unit = isOfClasses() ? "" : statedUnit(remarks).orElseGet(() -> unitOfCells(remarks));
    requirePlainPercentages();
  }

  MatrixLine line() {
    return line;
  }

  CriterionName name() {
    return name;
  }

  String unit() {
    return unit;
  }

  Map<Label, FigureCell> figures() {
    return figures;
  }

  /** Returns the cells that give a user function, or say that there is none. */
  List<SheetCell> functions() {
    return layout.functions().values().stream()
        .map(line::shown)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Returns whether the row's functions or its ends name classes. */
  boolean isOfClasses() {
    return line.text(Role.KIND).equalsIgnoreCase("class")
        || functions().stream()
            .anyMatch(cell -> cell.line().matches("(?i)(classes|byTruth|correct) ?\\(.*"))
        || Stream.of(Role.BEST, Role.WORST)
                .allMatch(
                    role ->
                        end(role)
                            .filter(
                                cell ->
                                    cell.kind() == SheetCell.Kind.TEXT
                                        && cell.line().matches("\\p{L}.*|[✓✔✗✘]")
                                        && reader.single(cell).isEmpty())
                            .isPresent())
            && figures.values().stream()
                .noneMatch(figure -> figure.form() == FigureCell.Form.NUMBERS)
            && layout.systems().stream()
                .noneMatch(system -> reader.single(line.figure(system)).isPresent());
  }

  /** Returns the cell that gives an end of the scale. */
  Optional<SheetCell> end(Role role) {
    return line.cell(role).filter(cell -> !Words.isGap(cell.line()));
  }

  /** Returns the scale that the row states. */
  Optional<ScoreScale> scale() {
    return ScoreScale.stated(line.text(Role.SCALE))
        .or(() -> ScoreScale.stated(line.text(Role.UNIT)))
        .or(name::scale);
  }

  /** Returns whether nothing in the row says what is good. */
  boolean isUnjudged() {
    return functions().isEmpty()
        && scale().isEmpty()
        && name.higherIsBetter().isEmpty()
        && line.cell(Role.DIRECTION).isEmpty()
        && ENDS.stream().allMatch(role -> end(role).isEmpty());
  }

  private Optional<String> statedUnit(Remarks remarks) {
    String text = line.text(Role.UNIT);
    if (layout.readsScoresBesideFigures()
        || UnitText.saysNone(text)
        || ScoreScale.stated(text).isPresent()) {
      return Optional.of("");
    }
    Optional<String> named = Optional.of(name.unit()).filter(symbol -> !symbol.isEmpty());
    if (text.isEmpty()) {
      return named;
    }
    SheetCell cell = line.cell(Role.UNIT).orElseThrow();
    // Any word is a unit of its own, and still shows that the figures are no scores.
    String symbol =
        UnitText.symbol(text)
            .or(
                () ->
                    UnitText.symbol(
                        text.replaceAll("[^\\p{L}]+", "_").replaceAll("^_|_$", "") + "_"))
            .orElse("");
    if (UnitText.symbol(text).isEmpty()) {
      remarks.warn(
          layout.grid().place(cell),
          Names.quote(text)
              + " is not a unit that can be converted, so the figures are taken as they stand");
    }
    if (named.isPresent() && !UnitText.isSame(named.get(), symbol)) {
      throw layout
          .grid()
          .fault(
              cell,
              "the unit "
                  + Names.quote(text)
                  + " differs from the "
                  + Names.quote(named.get())
                  + " in the criterion's name; keep the right one");
    }
    return Optional.of(symbol);
  }

  private Stream<FigureCell> numbers() {
    return Stream.concat(
            figures.values().stream(),
            ENDS.stream()
                .flatMap(role -> end(role).stream())
                .map(cell -> FigureCell.read(cell, reader, false)))
        .filter(figure -> figure.form() != FigureCell.Form.WORD);
  }

  private String unitOfCells(Remarks remarks) {
    List<String> units =
        Stream.concat(
                numbers().flatMap(FigureCell::units),
                functions().stream().flatMap(cell -> FigureCell.unitsIn(cell.line())))
            .toList();
    if (units.isEmpty()) {
      return "";
    }
    String first = units.get(0);
    boolean one = units.stream().allMatch(other -> UnitText.isSame(first, other));
    boolean figuresHaveUnits =
        figures.values().stream().anyMatch(figure -> figure.units().findAny().isPresent());
    numbers()
        .filter(
            figure ->
                figure.numbers().stream()
                    .anyMatch(number -> number.unit().isEmpty() && number.value() != 0))
        .forEach(
            bare -> {
              if (!one || first.matches("[kKG]")) {
                throw layout
                    .grid()
                    .fault(
                        bare.cell(),
                        Names.quote(bare.cell().line())
                            + " has no unit, where others in its row have "
                            + Names.list(new LinkedHashSet<>(units))
                            + "; write its unit, or give the row one in a column 'Unit'");
              }
              if (figuresHaveUnits && figures.containsValue(bare)) {
                remarks.warn(
                    layout.grid().place(bare.cell()),
                    Names.quote(bare.cell().line())
                        + " has no unit, and is taken to be in "
                        + first
                        + " like the others in its row");
              }
            });
    return first;
  }

  /** Beside 95%, a bare 0.9 may be 90% or 0.9%. */
  private void requirePlainPercentages() {
    if (unit.equals("%")
        && numbers()
            .flatMap(figure -> figure.numbers().stream())
            .anyMatch(number -> number.unit().equals("%") && number.value() > 10)) {
      numbers()
          .filter(
              figure ->
                  figure.numbers().stream()
                      .anyMatch(
                          number ->
                              number.unit().isEmpty() && number.value() > 0 && number.value() <= 1))
          .findFirst()
          .ifPresent(
              bare -> {
                throw layout
                    .grid()
                    .fault(
                        bare.cell(),
                        "beside percentages, "
                            + Names.quote(bare.cell().line())
                            + " may be a share or a percentage; write it with its % sign");
              });
    }
  }

  /** Returns whether any figure has a form. */
  boolean has(FigureCell.Form form) {
    return figures.values().stream().anyMatch(figure -> figure.form() == form);
  }

  /** Returns a figure that is no word in the notation. */
  String text(FigureCell figure) {
    if (figure.form() != FigureCell.Form.NUMBERS) {
      return figure.form() == FigureCell.Form.GAP ? "" : figure.cell().line();
    }
    try {
      List<String> ends =
          figure.numbers().stream()
              .sorted(Comparator.comparingDouble(end -> end.in(unit)))
              .map(end -> end.text(unit))
              .toList();
      return ends.size() == 1 ? ends.get(0) : "interval(" + String.join(", ", ends) + ")";
    } catch (InputException e) {
      throw e.at(layout.grid().place(figure.cell()));
    }
  }

  /** Returns the figures that are given, in the notation. */
  List<String> texts() {
    return figures.values().stream().map(this::text).filter(text -> !text.isEmpty()).toList();
  }

  /** Returns the least and the greatest figure, if all have ends. */
  Optional<DoubleSummaryStatistics> extent() {
    return Ramp.extent(texts(), Units.parse(unit));
  }

  /** Returns a cell's number in the row's unit. */
  double number(SheetCell cell) {
    Quantity quantity =
        reader.require(
            cell, "a number; write one, with a unit if you like, or give the row a 'Function'");
    try {
      return quantity.in(unit);
    } catch (InputException e) {
      throw e.at(layout.grid().place(cell));
    }
  }
}

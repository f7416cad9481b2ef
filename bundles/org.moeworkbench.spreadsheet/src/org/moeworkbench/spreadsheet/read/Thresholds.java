package org.moeworkbench.spreadsheet.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.MatrixLine;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.layout.Words;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/** Reads thresholds as the MOE that a goal or criterion must reach. */
record Thresholds(Layout layout, QuantityReader reader, Remarks remarks) {
  private static final String AN_MOE = "an MOE; write a number from 0 to 1";

  OptionalDouble ofGoal(MatrixLine line) {
    return moe(
        line.cell(Role.MOE_THRESHOLD)
            .or(() -> line.cell(Role.THRESHOLD))
            .filter(cell -> !Words.isGap(cell.line())));
  }

  private OptionalDouble moe(Optional<SheetCell> cell) {
    if (cell.isEmpty()) {
      return OptionalDouble.empty();
    }
    Quantity moe = reader.require(cell.get(), AN_MOE);
    if (!isMoe(moe)) {
      throw layout.grid().fault(cell.get(), Names.quote(cell.get().line()) + " is not " + AN_MOE);
    }
    return OptionalDouble.of(moe.share().doubleValue());
  }

  private static boolean isMoe(Quantity number) {
    return number.unit().matches("%?") && number.value() >= 0 && number.share().doubleValue() <= 1;
  }

  /** No MOE tells a figure at the worst end from one beyond it, so those are named. */
  private void warnOfMisses(SheetCell cell, Criterion criterion, Ramp ramp, double limit) {
    boolean isLeast = ramp.best() > ramp.worst();
    List<String> missing =
        criterion.figures().entrySet().stream()
            .filter(
                figure ->
                    Ramp.extent(List.of(figure.getValue().text()), Units.parse(criterion.unit()))
                        .map(extent -> isLeast ? extent.getMin() < limit : extent.getMax() > limit)
                        .orElse(true))
            .map(figure -> figure.getKey().name())
            .toList();
    if (!missing.isEmpty()) {
      remarks.warn(
          layout.grid().place(cell),
          "the threshold "
              + Names.quote(cell.line())
              + " is not surely met by "
              + Names.list(missing)
              + ", but rules no system out, since it is where the row scores 0; "
              + enforcement("of " + (isLeast ? ">= " : "<= ") + Numbers.exact(limit)));
    }
  }

  private static String enforcement(String function) {
    return "to enforce it, add a row with weight 0, the same figures, a 'Function' "
        + function
        + " and an 'MOE threshold' of 1";
  }

  /** A plain "Threshold" may be an MOE or a figure, which the row's ramp turns into one. */
  OptionalDouble ofCriterion(CriterionCells row, Criterion criterion) {
    Optional<SheetCell> given = row.end(Role.THRESHOLD);
    if (given.isEmpty() || row.end(Role.MOE_THRESHOLD).isPresent()) {
      return moe(row.end(Role.MOE_THRESHOLD));
    }
    SheetCell cell = given.get();
    SheetCell bare =
        new SheetCell(
            cell.row(),
            cell.column(),
            cell.line().replaceFirst("^([<>]=|[≤≥]) ?", ""),
            cell.kind());
    Optional<Quantity> number = reader.single(bare);
    List<Optional<Ramp>> ramps =
        criterion.functions().values().stream()
            .map(function -> Ramp.parse(function.text(), Units.parse(criterion.unit())))
            .distinct()
            .toList();
    boolean mayBeFigure =
        number
            .filter(
                each ->
                    each.unit().isEmpty()
                        || !criterion.unit().isEmpty()
                            && Units.parse(each.unit()).isLike(Units.parse(criterion.unit())))
            .isPresent();
    double score =
        mayBeFigure && ramps.size() == 1
            ? ramps.get(0).map(ramp -> ramp.share(row.number(bare))).orElse(Double.NaN)
            : Double.NaN;
    boolean isFigure = score > 0 && score <= 1;
    if (number.filter(Thresholds::isMoe).isPresent()
        && score != 0
        && !(number.get().unit().equals("%") && criterion.unit().equals("%"))) {
      if (isFigure && !Ramp.isClose(score, number.get().share().doubleValue())) {
        throw layout
            .grid()
            .fault(
                cell,
                "the threshold "
                    + Names.quote(cell.line())
                    + " may be a figure or an MOE; for a figure add its unit, and for an MOE head"
                    + " the column 'MOE threshold'");
      }
      return moe(Optional.of(bare));
    }
    if (isFigure) {
      remarks.note(
          "The threshold of "
              + Names.quote(row.name().name())
              + ", "
              + cell.line()
              + ", becomes the MOE that it scores: "
              + Numbers.rounded(score, 3)
              + ".");
      return OptionalDouble.of(score);
    }
    if (criterion.kind() == VariableKind.CLASS
        && Words.answer(cell.line()).equals(Optional.of(true))
        && criterion.functions().values().stream()
            .allMatch(function -> function.text().equals("classes(yes: 1, no: 0)"))) {
      return OptionalDouble.of(1);
    }
    if (score == 0) {
      warnOfMisses(cell, criterion, ramps.get(0).orElseThrow(), row.number(bare));
    } else {
      remarks.warn(
          layout.grid().place(cell),
          "the threshold "
              + Names.quote(cell.line())
              + " rules no system out, since it is no figure between the worst and the best; "
              + enforcement("such as >= 8"));
    }
    return OptionalDouble.empty();
  }
}

package org.moeworkbench.spreadsheet.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.layout.Words;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/** Chooses the ramp of a row of numbers: from its ends, its scale or its direction. */
final class RampChoice {
  /** A ramp, and what it rests on. */
  record Chosen(Ramp ramp, Criterion.Basis basis) {}

  private final Layout layout;
  private final CellGrid grid;
  private final Remarks remarks;
  private final List<CriterionCells> scoreRows;
  private final Optional<ScoreScale> assumed;
  private final List<String> ranged = new ArrayList<>();

  RampChoice(Layout layout, Collection<CriterionCells> rows, Remarks remarks) {
    this.layout = layout;
    this.remarks = remarks;
    grid = layout.grid();
    boolean allPerCent = rows.stream().allMatch(row -> row.unit().equals("%"));
    boolean othersAreJudged =
        rows.stream().anyMatch(row -> !row.isUnjudged() && row.scale().isEmpty());
    List<CriterionCells> unjudged =
        rows.stream()
            .filter(
                row ->
                    row.isUnjudged()
                        && (row.unit().isEmpty() || allPerCent)
                        && !row.has(FigureCell.Form.WORD))
            // Among measured criteria, only small whole numbers look like scores.
            .filter(
                row ->
                    !othersAreJudged
                        || !row.texts().isEmpty()
                            && row.texts().stream().allMatch(text -> text.matches("\\d|10")))
            .toList();
    assumed = ScoreScale.assumed(unjudged, layout.caption());
    scoreRows =
        unjudged.stream()
            .filter(
                row ->
                    assumed.isPresent()
                        && (row.texts().isEmpty()
                            || row.extent().filter(assumed.get()::holds).isPresent()))
            .toList();
    if (!scoreRows.isEmpty()) {
      Ramp ramp = assumed.orElseThrow().ramp(true);
      String scale =
          "taken as scores from "
              + Numbers.exact(ramp.worst())
              + " (worthless) to "
              + Numbers.exact(ramp.best())
              + " (best); for another scale, or if lower is better, give Best and Worst";
      if (othersAreJudged) {
        scoreRows.forEach(
            row ->
                remarks.warn(
                    grid.place(row.line().name()),
                    "nothing says what is good in "
                        + Names.quote(row.name().name())
                        + ", so its figures are "
                        + scale));
      } else {
        remarks.note("The figures are " + scale + ".");
      }
    }
  }

  /** Returns the row's ramp, unless the sheet leaves it unsaid. */
  Optional<Chosen> of(CriterionCells row) {
    if (scoreRows.contains(row)) {
      return stated(assumed.orElseThrow().ramp(true));
    }
    Optional<Boolean> direction = direction(row);
    Optional<SheetCell> best =
        row.end(Role.BEST).filter(cell -> Words.higherIsBetter(cell.line()).isEmpty());
    Optional<SheetCell> worst =
        row.end(Role.WORST).filter(cell -> Words.higherIsBetter(cell.line()).isEmpty());
    if (best.isPresent() && worst.isEmpty() && !layout.has(Role.WORST)) {
      worst = row.end(Role.THRESHOLD);
    }
    if (direction.isPresent()) {
      best = best.or(() -> row.end(direction.get() ? Role.GREATEST : Role.LEAST));
      worst = worst.or(() -> row.end(direction.get() ? Role.LEAST : Role.GREATEST));
    }
    if (best.isPresent() && worst.isPresent()) {
      return between(row, best.get(), worst.get(), direction);
    }
    Optional<ScoreScale> scale =
        row.scale()
            .or(
                () ->
                    direction.isEmpty() && row.unit().isEmpty() && row.end(Role.LEAST).isEmpty()
                        ? row.end(Role.GREATEST).map(top -> new ScoreScale(0, row.number(top)))
                        : Optional.empty());
    if (scale.isPresent()) {
      if (row.extent().filter(extent -> !scale.get().holds(extent)).isPresent()) {
        throw grid.fault(
            row.line().name(),
            "a score lies outside this row's scale, which ends at "
                + Numbers.exact(scale.get().high())
                + "; correct it, or give Best and Worst");
      }
      return stated(scale.get().ramp(direction.orElse(true)));
    }
    if (direction.isEmpty() && best.isPresent() != worst.isPresent()) {
      throw grid.fault(
          best.orElseGet(worst::orElseThrow),
          "this row has "
              + (best.isPresent() ? "a best but no worst" : "a worst but no best")
              + "; give it both, or a 'Direction' (higher or lower)");
    }
    return direction.isEmpty() ? Optional.empty() : overFigures(row, direction.get(), best, worst);
  }

  private static Optional<Chosen> stated(Ramp ramp) {
    return Optional.of(new Chosen(ramp, Criterion.Basis.STATED));
  }

  private Optional<Chosen> between(
      CriterionCells row, SheetCell best, SheetCell worst, Optional<Boolean> direction) {
    Ramp ramp = new Ramp(row.number(best), row.number(worst));
    if (ramp.best() == ramp.worst()) {
      if (row.extent()
          .filter(extent -> extent.getMin() == ramp.best() && extent.getMax() == ramp.best())
          .isPresent()) {
        return overFigures(row, direction.orElse(true), Optional.empty(), Optional.empty());
      }
      throw grid.fault(
          worst,
          "the worst is the same as the best; make them differ, or for a hard limit write a"
              + " 'Function' such as >= "
              + Numbers.exact(ramp.best()));
    }
    if (direction.filter(higher -> higher != ramp.best() > ramp.worst()).isPresent()) {
      throw grid.fault(
          best,
          "the direction says that "
              + (direction.get() ? "higher" : "lower")
              + " is better, but the best is "
              + best.line()
              + " and the worst "
              + worst.line()
              + "; correct one of them");
    }
    return stated(ramp);
  }

  private Optional<Chosen> overFigures(
      CriterionCells row, boolean higher, Optional<SheetCell> best, Optional<SheetCell> worst) {
    if (row.texts().isEmpty()) {
      return Optional.empty();
    }
    Ramp spanned =
        Ramp.over(row.texts(), Units.parse(row.unit()), higher)
            .orElseThrow(
                () ->
                    grid.fault(
                        row.line().name(),
                        "a figure of this criterion is a distribution with no ends, so a direction"
                            + " is not enough; give Best and Worst"));
    Ramp ramp =
        new Ramp(
            best.map(row::number).orElse(spanned.best()),
            worst.map(row::number).orElse(spanned.worst()));
    if (ramp.best() == ramp.worst() || higher != ramp.best() > ramp.worst()) {
      throw grid.fault(
          best.or(() -> worst).orElse(row.line().name()),
          "no figure lies "
              + (best.isPresent() ? "short of this best" : "beyond this worst")
              + ", so the figures cannot give the other end; give both Best and Worst");
    }
    if (best.isEmpty()
        && worst.isEmpty()
        && row.extent().filter(extent -> extent.getMin() == extent.getMax()).isPresent()) {
      remarks.warn(
          grid.place(row.line().name()),
          "all systems have the same figure for "
              + Names.quote(row.name().name())
              + ", so each scores 1; give Best and Worst to say how good that figure is");
    }
    ranged.add(row.name().name());
    return Optional.of(
        new Chosen(
            ramp,
            best.isEmpty() && worst.isEmpty()
                ? Criterion.Basis.RANGE_OF_FIGURES
                : Criterion.Basis.STATED));
  }

  /** Returns whether the row says that higher is better, or lower. */
  Optional<Boolean> direction(CriterionCells row) {
    Optional<SheetCell> cell = row.line().cell(Role.DIRECTION);
    if (cell.isEmpty()) {
      return row.end(Role.BEST)
          .flatMap(best -> Words.higherIsBetter(best.line()))
          .or(row.name()::higherIsBetter);
    }
    String text = cell.get().line();
    Optional<Boolean> asked =
        Words.higherIsBetter(
            layout.heading(layout.columns(Role.DIRECTION).get(0)).line().replace("?", "").strip());
    Optional<Boolean> direction =
        Words.higherIsBetter(text.replaceFirst("^\\+?1$", "+").replaceFirst("^-1$", "-"));
    if (asked.isPresent() && text.matches("[01]") || Words.answer(text).isPresent()) {
      direction = asked.map(higher -> higher == Words.answer(text).orElse(text.equals("1")));
    }
    if (text.equals("-") && row.end(Role.BEST).isPresent() && row.end(Role.WORST).isPresent()
        || direction.isEmpty() && (Words.isGap(text) || !row.has(FigureCell.Form.NUMBERS))) {
      return Optional.empty();
    }
    return Optional.of(
        direction.orElseThrow(
            () ->
                grid.fault(
                    cell.get(),
                    Names.quote(text) + " is not a direction; write 'higher' or 'lower'")));
  }

  /** Warns of the rows whose ramps rest on the figures. Call it once all are chosen. */
  void warnOfRanges() {
    if (!ranged.isEmpty()) {
      remarks.warn(
          grid.name(),
          "with only a direction, the range of the figures is the scale of "
              + WordLists.and(ranged.stream().map(Names::quote).toList())
              + ". A new candidate will then move the scores, and may change the others' order;"
              + " give Best and Worst to fix the scale");
    }
  }
}

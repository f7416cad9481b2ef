package org.moeworkbench.ui.recordings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.study.AcceptedRange;
import org.moeworkbench.model.edit.study.RecordedTrial;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;

/**
 * Something that the chosen files allow to be measured.
 *
 * @param column for the measure {@code column}, its name or its role; else empty
 */
record MeasureChoice(String name, Measure measure, String column, String unit) {
  private static final int MOST_COLUMNS = 8;

  /** The role by which files may hold the same quantity under different names. */
  static final String HEIGHT = "height";

  /** Returns what all the files have columns for, the most usual first. */
  static List<MeasureChoice> of(List<FileColumns> files) {
    List<MeasureChoice> choices = new ArrayList<>();
    boolean positions = files.stream().allMatch(FileColumns::hasPositions);
    String length =
        files.stream()
                .flatMap(file -> file.inspection().columns().stream())
                .anyMatch(column -> column.unit().equals("px"))
            ? "px"
            : "m";
    if (positions) {
      choices.add(new MeasureChoice("Position error", Measure.POSITION, "", length));
    }
    if (positions && allHave(files, "z|height")) {
      choices.add(new MeasureChoice("Position error in 3D", Measure.POSITION3D, "", length));
    }
    if (allHave(files, HEIGHT)) {
      choices.add(new MeasureChoice("Height error", Measure.COLUMN, HEIGHT, "m"));
    }
    if (allHave(files, "speed")) {
      choices.add(new MeasureChoice("Speed error", Measure.SPEED, "", "m/s"));
    }
    if (allHave(files, "heading|yaw")) {
      choices.add(new MeasureChoice("Heading error", Measure.HEADING, "", "deg"));
    }
    if (allHave(files, "class")) {
      choices.add(new MeasureChoice("Right class", Measure.IDENTITY, "", ""));
    }
    if (positions) {
      choices.add(
          new MeasureChoice("Share of frames reported", Measure.DETECTION_PROBABILITY, "", ""));
    }
    choices.addAll(sharedColumns(files));
    return choices;
  }

  private static boolean allHave(List<FileColumns> files, String roles) {
    return files.stream().allMatch(file -> file.inRole(roles).isPresent());
  }

  private static List<MeasureChoice> sharedColumns(List<FileColumns> files) {
    return files.stream()
        .limit(1)
        .flatMap(file -> file.numeric().stream())
        .map(Heading::name)
        .distinct()
        .filter(name -> files.stream().allMatch(file -> file.plainColumn(name).isPresent()))
        .filter(
            name ->
                !files.stream()
                    .allMatch(
                        file ->
                            file.plainColumn(name).map(file::roleOf).equals(Optional.of(HEIGHT))))
        .limit(MOST_COLUMNS)
        .map(
            name ->
                new MeasureChoice("Error in " + name, Measure.COLUMN, name, firstUnit(files, name)))
        .toList();
  }

  private static String firstUnit(List<FileColumns> files, String column) {
    return files.stream()
        .flatMap(file -> file.plainColumn(column).stream())
        .map(Heading::unit)
        .filter(MeasureChoice::isUnit)
        .findFirst()
        .orElse("");
  }

  private static boolean isUnit(String symbol) {
    try {
      Units.parse(symbol);
      return !symbol.isEmpty() && !symbol.equals("-");
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns whether a model has a requirement on it already. */
  boolean isJudgedIn(Assessment assessment) {
    return ModelQueries.nodes(assessment).stream()
        .anyMatch(
            node ->
                node instanceof Requirement requirement
                    && requirement.getVariable() != null
                    && requirement.getVariable().getMeasure() == measure
                    && column.equalsIgnoreCase(
                        Objects.toString(requirement.getVariable().getColumn(), "")));
  }

  /** Returns whether the user must say what is acceptable; a class is simply right or wrong. */
  boolean needsRange() {
    return measure != Measure.IDENTITY;
  }

  /** Returns its requirement, or refuses the two ends. */
  RecordedTrial.Judged judged(String best, String worst) {
    Variable variable = MoeFactory.eINSTANCE.createVariable();
    variable.setMeasure(measure);
    variable.setUnit(unit.isEmpty() ? null : unit);
    SpreadsheetNumbers numbers = new SpreadsheetNumbers(List.of(best, worst));
    String function =
        !needsRange()
            ? "correct()"
            : new AcceptedRange("", "", Variables.isSignedError(variable))
                .withBest(numbers.plain(best))
                .withWorst(numbers.plain(worst))
                .function()
                .filter(text -> !text.isEmpty())
                .orElseThrow(
                    () ->
                        new InputException(
                            "say where it is fully acceptable, and where it is useless"));
    Variables.misfit(Variables.function(function, variable), variable)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    return new RecordedTrial.Judged(name, measure, column, unit, function);
  }
}

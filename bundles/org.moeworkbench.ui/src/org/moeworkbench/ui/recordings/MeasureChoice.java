package org.moeworkbench.ui.recordings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.SpreadsheetNumbers;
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
 * @param column for the measure {@code column}, its heading; else empty
 */
record MeasureChoice(String name, Measure measure, String column, String unit) {
  private static final int MOST_COLUMNS = 8;

  /** Returns what all the files have columns for, the most usual first. */
  static List<MeasureChoice> of(List<FileInspection> files) {
    List<MeasureChoice> choices = new ArrayList<>();
    boolean positions = allHave(files, "x|lat|position|range|left");
    String length =
        files.stream()
                .flatMap(file -> file.columns().stream())
                .anyMatch(column -> column.unit().equals("px"))
            ? "px"
            : "m";
    if (positions) {
      choices.add(new MeasureChoice("Position error", Measure.POSITION, "", length));
    }
    if (positions && allHave(files, "z|height")) {
      choices.add(new MeasureChoice("Position error in 3D", Measure.POSITION3D, "", length));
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
    } else {
      choices.addAll(sharedColumns(files));
    }
    return choices;
  }

  private static boolean allHave(List<FileInspection> files, String roles) {
    return files.stream()
        .allMatch(
            file ->
                file.columns().stream()
                    .flatMap(column -> Stream.of(column.role().split(", ")))
                    .anyMatch(role -> role.matches(roles)));
  }

  private static List<MeasureChoice> sharedColumns(List<FileInspection> files) {
    return files.stream()
        .limit(1)
        .flatMap(file -> file.columns().stream())
        .filter(column -> column.role().isEmpty())
        .map(FileInspection.ColumnUse::heading)
        .filter(
            heading ->
                !heading.isBlank()
                    && files.stream()
                        .allMatch(
                            file ->
                                file.columns().stream()
                                    .anyMatch(
                                        column -> column.heading().equalsIgnoreCase(heading))))
        .limit(MOST_COLUMNS)
        .map(
            heading ->
                new MeasureChoice(
                    "Error in " + heading,
                    Measure.COLUMN,
                    heading,
                    heading.matches(".*\\[.+\\]")
                        ? heading.replaceFirst(".*\\[(.+)\\]", "$1")
                        : ""))
        .toList();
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

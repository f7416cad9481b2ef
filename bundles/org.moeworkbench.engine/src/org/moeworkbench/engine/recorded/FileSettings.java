package org.moeworkbench.engine.recorded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Alignment;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.RecordingSettings;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.adjust.Adjustments;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.MapProjection;
import org.moeworkbench.tracks.read.Placement;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.RowCondition;

/**
 * Reads a scenario's settings for one of its files.
 *
 * @param estimate null for the truth
 */
public record FileSettings(
    RecordedScenario scenario, @Nullable EstimateFile estimate, Problems problems) {
  private static final Pattern SIDE = Pattern.compile("(?is)(truth|estimate)\\s*[=.]\\s*(.*)");

  /** One of an attribute's values, and whether it is for this file alone. */
  private record Value(String text, boolean oneSided) {}

  private String side() {
    return estimate == null ? "truth" : "estimate";
  }

  private List<RecordingSettings> owners() {
    EstimateFile own = estimate;
    return own == null ? List.of(scenario) : List.of(scenario, own);
  }

  /** Returns how to read the file. */
  public ReadOptions readOptions() {
    UnaryOperator<String> stated = choice -> choice.equals("auto") ? "" : choice;
    EstimateFile own = estimate;
    Placement placement =
        new Placement(
            last("axes", value -> Axes.named(value.text)).orElse(Axes.UNSTATED),
            last("crs", value -> MapProjection.named(value.text).toString()).orElse(""),
            last("sensorAt", value -> coordinates(value.text, "X,Y or X,Y,Z")).orElse(List.of()));
    ReadOptions options =
        new ReadOptions(
            Map.of(),
            Set.of(),
            stated.apply(scenario.getDateOrder().getName()),
            stated.apply(scenario.getDecimal().getName()),
            Objects.requireNonNullElse(scenario.getEncoding(), ""),
            stated.apply(scenario.getFormat().getName()),
            own == null || fitsClock() ? 0 : Times.of(FieldValues.number(own, "timeOffset")),
            placement,
            all("where", value -> RowCondition.parse(value.text, value.oneSided)));
    List<Column> columns = new ArrayList<>(scenario.getColumns());
    if (own != null) {
      columns.addAll(own.getColumns());
    }
    // The validator reports a column that is still being entered.
    columns.removeIf(column -> column.getRole() == null || column.getName() == null);
    for (Column column : columns) {
      ReadOptions before = options;
      String role =
          column.eContainer() == own
              ? "estimate." + column.getRole().replaceFirst("^estimate\\.", "")
              : column.getRole();
      options =
          problems
              .attempt(column, "role", () -> before.withColumn(role, column.getName(), side()))
              .orElse(before);
    }
    return options;
  }

  /** Returns what is to be done to an estimate, whose lengths are held in a unit. */
  Adjustments adjustments(Unit length) {
    Alignment alignment =
        owners().stream()
            .filter(RecordingSettings::isSetAlign)
            .map(RecordingSettings::getAlign)
            .reduce((first, second) -> second)
            .orElse(Alignment.NONE);
    List<Double> arm =
        last(
                "leverArm",
                value ->
                    coordinates(value.text, "FORWARD,RIGHT or FORWARD,RIGHT,UP").stream()
                        .map(part -> TermValues.quantity(part, length))
                        .toList())
            .orElse(List.of());
    return new Adjustments(
        arm.stream().allMatch(part -> part == 0) ? List.of() : arm,
        Adjustments.Fit.valueOf(alignment.name()),
        fitsClock());
  }

  private boolean fitsClock() {
    EstimateFile own = estimate;
    return own != null
        && Metamodel.isKeyword(MoePackage.Literals.ESTIMATE_FILE__TIME_OFFSET, own.getTimeOffset());
  }

  private static List<String> coordinates(String text, String form) {
    List<String> parts =
        Stream.of(text.replaceAll("^[\\[(]|[\\])]$", "").split(",", -1))
            .map(String::strip)
            .toList();
    InputException.require(
        (parts.size() == 2 || parts.size() == 3) && !parts.contains(""),
        Names.quote(text) + " must be " + form + ", with decimal points");
    return parts;
  }

  /**
   * An estimate's own value comes before its scenario's, and one for this side before one for both.
   */
  private <T> Optional<T> last(String attribute, Function<Value, T> read) {
    return all(attribute, read).stream().reduce((first, second) -> second);
  }

  private <T> List<T> all(String attribute, Function<Value, T> read) {
    List<T> values = new ArrayList<>();
    for (RecordingSettings owner : owners()) {
      String text = FieldValues.text(owner, owner.eClass().getEStructuralFeature(attribute));
      problems.check(
          owner,
          attribute,
          () ->
              Stream.of(text.split(";|,\\s*(?=(?i:truth|estimate)\\s*[=.])"))
                  .map(String::strip)
                  .filter(part -> !part.isEmpty())
                  .flatMap(part -> forThisFile(part, attribute, owner != scenario).stream())
                  .sorted(Comparator.comparing(Value::oneSided))
                  .map(read)
                  .forEach(values::add));
    }
    return values;
  }

  private Optional<Value> forThisFile(String text, String attribute, boolean ofEstimate) {
    Matcher sided = SIDE.matcher(text);
    // In a condition, truth=cat is about a column called truth.
    if (!sided.matches() || attribute.equals("where") && !text.matches("(?s)\\w+\\..*")) {
      return Optional.of(new Value(text, ofEstimate));
    }
    boolean ofTruth = sided.group(1).equalsIgnoreCase("truth");
    InputException.require(
        !ofTruth || !ofEstimate, "the truth serves every system, so state this on the scenario");
    InputException.require(
        !ofTruth || !attribute.equals("leverArm"),
        "a lever arm is the system's, from the reference; drop 'truth=', and change its signs if"
            + " need be");
    return ofTruth == (estimate == null)
        ? Optional.of(new Value(sided.group(2), true))
        : Optional.empty();
  }
}

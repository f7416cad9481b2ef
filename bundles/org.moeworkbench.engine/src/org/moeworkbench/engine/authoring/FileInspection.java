package org.moeworkbench.engine.authoring;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.recorded.FileSettings;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.LongColumn;
import org.moeworkbench.tracks.column.Quantiles;
import org.moeworkbench.tracks.read.FileReading;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.SingleFile;

/**
 * How one file is read, before anything is scored.
 *
 * @param contents nothing if its rows could not be read
 * @param faults why they could not
 */
public record FileInspection(
    String file,
    String format,
    List<ColumnUse> columns,
    Optional<Contents> contents,
    List<Message> faults) {
  /** A column, and what it is read as. Role and unit may be empty. */
  public record ColumnUse(String heading, String role, String unit) {}

  /**
   * What the rows hold.
   *
   * @param clock in words
   * @param span the first and the last time; empty if there are none
   * @param period the median seconds between one id's rows; NaN if there is none
   * @param notes what the format or the data changed in the reading
   */
  public record Contents(
      int rows,
      String clock,
      List<String> span,
      double seconds,
      double period,
      List<String> ids,
      List<String> notes,
      List<Message> warnings,
      List<Message> doubts) {}

  /** Inspects the first file of a scenario's estimate, or with null of its truth. */
  public static FileInspection of(RecordedScenario scenario, @Nullable EstimateFile estimate) {
    Problems problems = new Problems();
    ReadOptions options = new FileSettings(scenario, estimate, problems).readOptions();
    problems.requireNoError();
    Path path =
        RecordingPreview.firstFile(
            scenario, estimate == null ? scenario.getTruth() : estimate.getFile());
    SingleFile file = new SingleFile(path, options, estimate == null ? "truth" : "estimate");
    Optional<Contents> contents = Optional.empty();
    List<Message> faults = List.of();
    try {
      contents = Optional.of(contents(file));
    } catch (InputException e) {
      faults = e.messages();
    }
    List<Heading> headings = file.formatted().table().headings();
    List<ColumnUse> columns =
        IntStream.range(0, headings.size())
            .mapToObj(
                column -> {
                  SingleFile.Use use = file.useOf(column).orElse(new SingleFile.Use("", ""));
                  return new ColumnUse(headings.get(column).text(), use.role(), use.unit());
                })
            .toList();
    return new FileInspection(
        file.formatted().table().name(), file.formatted().format(), columns, contents, faults);
  }

  /**
   * Inspects the one file of a scenario that was made for the purpose, as its truth if a setting
   * names that side, and else as its estimate.
   */
  public static FileInspection ofOnly(RecordedScenario scenario) {
    Problems problems = new Problems();

    FileOrigin.of(scenario)
        .attributes()
        .forEach((attribute, unread) -> problems.error(scenario, attribute, unread.reason()));
    boolean asTruth =
        Stream.concat(
                scenario.getColumns().stream().map(Column::getRole),
                Stream.of(
                    scenario.getWhere(),
                    scenario.getAxes(),
                    scenario.getCrs(),
                    scenario.getSensorAt()))
            .anyMatch(text -> String.valueOf(text).matches("(?is)truth[.=].*"));
    problems.requireNoError();
    return of(scenario, asTruth ? null : scenario.getEstimates().get(0));
  }

  private static Contents contents(SingleFile file) {
    FileReading reading = file.read();
    Recording recording = reading.recording();
    boolean timed = recording.size() > 0 && !recording.nature().numbered();
    return new Contents(
        recording.size(),
        file.clock(),
        timed
            ? Stream.of(recording.firstTime(), recording.lastTime())
                .map(time -> Times.text(time, recording.nature().dated() || time > Times.of(1e9)))
                .toList()
            : List.of(),
        timed ? Times.seconds(recording.lastTime() - recording.firstTime()) : Double.NaN,
        timed ? period(recording) : Double.NaN,
        file.hasIds() ? List.copyOf(recording.ids()) : List.of(),
        file.notes(),
        reading.warnings(),
        reading.doubts());
  }

  private static double period(Recording recording) {
    LongColumn steps = recording.intervals();
    int count = 0;
    for (int track = 0; track < recording.ids().size(); track++) {
      for (int at = recording.start(track) + 1; at < recording.start(track + 1); at++) {
        steps.set(count++, steps.get(at));
      }
    }
    return count == 0 ? Double.NaN : Quantiles.median(steps, 0, count) / Times.SECOND;
  }
}

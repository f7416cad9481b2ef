package org.moeworkbench.tracks.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.format.ColumnRole;

/** An estimate's file and its truth's, opened together so that they are read in the same terms. */
public final class TrialFiles {
  /** Both files as read. */
  public record Readings(FileReading truth, FileReading estimate) {}

  private final ColumnRoles truth;
  private final ColumnRoles estimate;
  private final boolean shared;

  /** Opens both files and finds their columns. They may be one file. */
  public TrialFiles(
      Path truthFile,
      ReadOptions truthOptions,
      Path estimateFile,
      ReadOptions estimateOptions,
      List<Measurand> measurands) {
    List<String> columns =
        measurands.stream().map(Measurand::column).filter(name -> !name.isEmpty()).toList();
    truth = new ColumnRoles(truthFile, truthOptions, "truth", columns);
    estimate = new ColumnRoles(estimateFile, estimateOptions, "estimate", columns);
    shared =
        truthFile.toAbsolutePath().normalize().equals(estimateFile.toAbsolutePath().normalize());
    truthOptions
        .columns()
        .forEach(
            (role, name) -> {
              if (!truth.isMapped(role) && !estimate.isMapped(role)) {
                throw truth.missing(name);
              }
            });
  }

  /**
   * Returns the units in which the truth and the estimate give a measurand; none for bare numbers.
   */
  public List<Unit> dataUnits(Measurand measurand) {
    return Stream.of(
            new ColumnChoice(truth, estimate, warning -> {}),
            new ColumnChoice(estimate, truth, warning -> {}))
        .flatMap(channels -> channels.dataUnit(measurand).stream())
        .toList();
  }

  /**
   * Reads both files.
   *
   * @param byDistance whether tracks are paired with targets by distance, so that positions are
   *     needed
   * @param parallel whether a second thread may read the truth
   */
  public Readings read(RequiredMeasurands needs, boolean byDistance, boolean parallel) {
    TimeReader truthClock = new TimeReader(truth);
    TimeReader estimateClock = new TimeReader(estimate);
    if (truthClock.isNumbered() != estimateClock.isNumbered()) {
      (truthClock.isNumbered() ? truth : estimate).require(ColumnRole.TIME);
    }
    List<Message> truthWarnings = new ArrayList<>();
    List<Message> estimateWarnings = new ArrayList<>();
    ColumnChoice truthChannels = channels(truth, estimate, needs, byDistance, truthWarnings);
    ColumnChoice estimateChannels = channels(estimate, truth, needs, byDistance, estimateWarnings);
    needs
        .deviations()
        .forEach(
            (measurand, names) ->
                truthChannels.addDeviations(
                    measurand, needs.units().get(needs.measurands().indexOf(measurand)), names));
    boolean identity =
        needs.measurands().stream()
            .anyMatch(measurand -> measurand.kind() == Measurand.Kind.IDENTITY);
    boolean geodetic = truthChannels.isGeodetic();
    RowReader truthReader =
        new RowReader(
            truth,
            truthClock,
            truthChannels.list(),
            geodetic,
            identity ? truth.require(ColumnRole.CLASS).index() : -1,
            new TreeMap<>());
    FutureTask<FileReading> truthTask = new FutureTask<>(() -> truthReader.read(truthWarnings));
    // The estimate's columns of probabilities are known only from the truth's classes.
    if (parallel && !identity) {
      Tasks.start(truthTask);
    } else {
      truthTask.run();
    }
    try {
      SortedMap<Integer, String> chances =
          identity
              ? chanceColumns(
                  needs, Tasks.await(truthTask).recording(), estimateClock, estimateChannels)
              : new TreeMap<>();
      int classColumn =
          identity && chances.isEmpty() ? estimate.require(ColumnRole.CLASS).index() : -1;
      List<Integer> estimateColumns =
          Stream.concat(measured(estimateChannels), Stream.of(classColumn)).toList();
      if (shared
          && chances.isEmpty()
          && estimateColumns.equals(
              Stream.concat(
                      measured(truthChannels),
                      Stream.of(identity ? truth.require(ColumnRole.CLASS).index() : -1))
                  .toList())) {
        estimateWarnings.add(
            Message.of(
                    truth.table().name() + ": truth and estimate are the same columns of one file")
                .fixedBy(
                    "if that is not meant",
                    new Fix.MapColumn("truth.ROLE", "NAME"),
                    new Fix.MapColumn("estimate.ROLE", "NAME")));
      }
      FileReading reports =
          new RowReader(
                  estimate, estimateClock, estimateChannels.list(), geodetic, classColumn, chances)
              .read(estimateWarnings);
      FileReading states = Tasks.await(truthTask);
      InputException.require(
          states.recording().size() > 0,
          truth.table().name()
              + ": the truth has no row with a state in it, so there is nothing to score against");
      return truthClock.isNumbered()
          ? NumberedRows.align(
              states, reports, truth.has(ColumnRole.ID) && estimate.has(ColumnRole.ID))
          : new Readings(states, reports);
    } finally {
      truthTask.cancel(true);
    }
  }

  private static Stream<Integer> measured(ColumnChoice channels) {
    return channels.list().stream()
        .filter(channel -> channel.measured() && !channel.key().startsWith("sd "))
        .map(channel -> channel.pick().index());
  }

  private static ColumnChoice channels(
      ColumnRoles own,
      ColumnRoles other,
      RequiredMeasurands needs,
      boolean byDistance,
      List<Message> warnings) {
    ColumnChoice channels = new ColumnChoice(own, other, warnings::add);
    int position =
        IntStream.range(0, needs.units().size())
            .filter(i -> needs.measurands().get(i).isPosition())
            .findFirst()
            .orElse(-1);
    if (position >= 0 || byDistance || channels.havePositions()) {
      Unit unit =
          position >= 0
              ? needs.units().get(position)
              : byDistance ? channels.dataUnit(Measurand.POSITION).orElse(Unit.METRE) : Unit.METRE;
      channels.addPosition(
          ColumnChoice.heldUnit(Measurand.POSITION, unit), position >= 0 || byDistance);
    }
    for (int i = 0; i < needs.units().size(); i++) {
      channels.add(needs.measurands().get(i), needs.units().get(i));
    }
    return channels;
  }

  /**
   * Returns the unit in which a recording holds a measurand whose errors are wanted in the given
   * one.
   */
  public static Unit heldUnit(Measurand measurand, Unit wanted) {
    return ColumnChoice.heldUnit(measurand, wanted);
  }

  /** A class column that is mapped for the estimate alone is what the user wants scored. */
  private SortedMap<Integer, String> chanceColumns(
      RequiredMeasurands needs, Recording states, TimeReader clock, ColumnChoice channels) {
    if (estimate.options().oneSided().contains(ColumnRole.CLASS)) {
      return new TreeMap<>();
    }
    Set<String> classes = new HashSet<>(needs.classes());
    classes.addAll(states.classes());
    Set<Integer> used = new HashSet<>(clock.columns());
    channels.list().forEach(channel -> used.add(channel.pick().index()));
    Stream.of(ColumnRole.ID, ColumnRole.CLASS)
        .flatMap(role -> estimate.find(role).stream())
        .forEach(pick -> used.add(pick.index()));
    return ClassColumns.find(estimate.table(), classes, used);
  }
}

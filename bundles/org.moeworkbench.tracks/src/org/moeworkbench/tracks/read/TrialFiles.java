package org.moeworkbench.tracks.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.check.ClockChecks;
import org.moeworkbench.tracks.check.Draft;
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
              if (!truth.isStated(role) && !estimate.isStated(role)) {
                throw truth.missing(name);
              }
            });
    for (RowCondition condition : truthOptions.conditions()) {
      if (!hasColumn(truth, condition.column()) && !hasColumn(estimate, condition.column())) {
        throw truth.missing(condition.column());
      }
    }
  }

  private static boolean hasColumn(ColumnRoles file, String name) {
    return file.named(name).isPresent();
  }

  /** Returns whether both files have a column with a name. */
  public boolean haveColumn(String name) {
    return hasColumn(truth, name) && hasColumn(estimate, name);
  }

  /**
   * Returns the units in which the truth and the estimate give a measurand; none for bare numbers.
   */
  public List<Unit> dataUnits(Measurand measurand) {
    return Stream.of(new ColumnChoice(truth, estimate), new ColumnChoice(estimate, truth))
        .flatMap(choice -> choice.dataUnit(measurand).stream())
        .toList();
  }

  /**
   * Returns the unit in which a recording holds a measurand whose errors are wanted in the given
   * one.
   */
  public static Unit heldUnit(Measurand measurand, Unit wanted) {
    return ColumnChoice.heldUnit(measurand, wanted);
  }

  /**
   * Reads both files, and checks the reading against their data.
   *
   * @param parallel whether other threads may help
   */
  public Readings read(RequiredMeasurands needs, ReadingPurpose purpose, boolean parallel) {
    boolean identity =
        needs.measurands().stream()
            .anyMatch(measurand -> measurand.kind() == Measurand.Kind.IDENTITY);
    if (identity
        && needs.measurands().size() == 1
        && !purpose.needsPositions()
        && !purpose.needsBoxes()) {
      RowKeys.settle(truth, estimate);
    }
    TimeReader truthClock = new TimeReader(truth);
    TimeReader estimateClock = new TimeReader(estimate);
    Recording.Coverage coverage = coverage(needs, truthClock, estimateClock);
    ColumnChoice truthColumns = new ColumnChoice(truth, estimate);
    ColumnChoice estimateColumns = new ColumnChoice(estimate, truth);
    truthColumns.choose(needs, purpose);
    estimateColumns.choose(needs, purpose);
    IdentityReader trueClasses =
        identity ? IdentityReader.ofLabels(truth.require(ColumnRole.CLASS)) : IdentityReader.none();
    RowReader truthReader = new RowReader(truthColumns, truthClock, trueClasses);
    // The estimate's columns of probabilities are known only from the truth's classes.
    boolean sideBySide = parallel && !identity;
    FutureTask<Draft> truthTask =
        new FutureTask<>(() -> truthReader.read(coverage, threadsFor(truth, parallel, sideBySide)));
    if (sideBySide) {
      Tasks.start(truthTask);
    } else {
      truthTask.run();
    }
    try {
      IdentityReader reportedClasses =
          identity
              ? reportedClasses(
                  needs, Tasks.await(truthTask).recording(), estimateClock, estimateColumns)
              : IdentityReader.none();
      RowReader estimateReader = new RowReader(estimateColumns, estimateClock, reportedClasses);
      Draft reports =
          estimateReader.read(
              Recording.Coverage.INTERPOLATED, threadsFor(estimate, parallel, sideBySide));
      Draft states = Tasks.await(truthTask);
      if (shared
          && trueClasses.labelColumn() == reportedClasses.labelColumn()
          && scored(truthColumns).equals(scored(estimateColumns))
          && truth.options().conditions().equals(estimate.options().conditions())) {
        reports.warn(
            Message.of(
                    truth.table().name() + ": truth and estimate are the same columns of one file")
                .fixedBy(
                    "if that is not meant",
                    new Fix.MapColumn("truth.ROLE", "NAME"),
                    new Fix.MapColumn("estimate.ROLE", "NAME")));
      }
      MotChallengeRules.apply(states, reports);
      new ReadingChecks(truthColumns, states, estimateColumns, reports).run(needs);
      ClockChecks.agree(states, reports, estimate.options().timeOffset());
      FutureTask<FileReading> finishedTruth = new FutureTask<>(() -> truthReader.finish(states));
      if (parallel) {
        Tasks.start(finishedTruth);
      }
      FileReading finishedEstimate = estimateReader.finish(reports);
      // This does nothing if the other thread has begun it.
      finishedTruth.run();
      return together(Tasks.await(finishedTruth), finishedEstimate, estimateClock);
    } finally {
      truthTask.cancel(true);
    }
  }

  /** Files that are read side by side share the processors by their lengths. */
  private int threadsFor(ColumnRoles file, boolean parallel, boolean sideBySide) {
    double both = 1.0 + truth.table().expectedRows() + estimate.table().expectedRows();
    double share = sideBySide ? file.table().expectedRows() / both : 1;
    return parallel
        ? (int) Math.max(1, Math.round(share * Runtime.getRuntime().availableProcessors()))
        : 1;
  }

  /**
   * A truth with no time is surveyed points if it has one row for each target, and the estimate has
   * times or more rows.
   */
  private Recording.Coverage coverage(
      RequiredMeasurands needs, TimeReader truthClock, TimeReader estimateClock) {
    if (truthClock.isNumbered() && needs.measurands().stream().anyMatch(Measurand::isPosition)) {
      boolean onePoint = truth.firstCells(0).size() == 1;
      if (estimateClock.isNumbered()
          ? onePoint && estimate.firstCells(0).size() > 1 && !truth.has(ColumnRole.ID)
          : onePoint
              || truth
                  .find(ColumnRole.ID)
                  .filter(id -> RowKeys.isUnique(truth, id) && !isCounter(id))
                  .isPresent()) {
        return Recording.Coverage.STANDING;
      }
    }
    if (truthClock.isNumbered() != estimateClock.isNumbered()) {
      (truthClock.isNumbered() ? truth : estimate).require(ColumnRole.TIME);
    }
    return truth.formatted().marks().isPresent()
        ? Recording.Coverage.EVERY_FRAME
        : Recording.Coverage.INTERPOLATED;
  }

  /** A long run of numbers may only count the rows of a track. */
  private boolean isCounter(Pick id) {
    double[] numbers = truth.firstNumbers(id);
    return numbers.length > 20 && Arrays.stream(numbers).allMatch(Double::isFinite);
  }

  private Readings together(FileReading states, FileReading reports, TimeReader estimateClock) {
    InputException.require(
        states.recording().size() > 0,
        truth.table().name()
            + ": the truth has no row with a state in it"
            + (truth.options().conditions().isEmpty() ? "" : " that meets the conditions")
            + ", so there is nothing to score against");
    if (estimateClock.isNumbered()) {
      return NumberedRows.align(
          states, reports, truth.has(ColumnRole.ID) && estimate.has(ColumnRole.ID));
    }
    if (truth.formatted().isTimedByLine()
        && estimate.formatted().isTimedByLine()
        && NumberedRows.differInLength(states, reports)) {
      Message doubt =
          Message.of(
              "it has no times and differs in length from the truth, so a pose that is missing in"
                  + " the middle would shift all those after it; put each frame's number first in"
                  + " both files");
      return new Readings(
          states,
          new FileReading(
              reports.recording(),
              reports.taken(),
              reports.gapTimes(),
              reports.warnings(),
              Stream.concat(reports.doubts().stream(), Stream.of(doubt)).toList()));
    }
    return new Readings(states, reports);
  }

  private static List<Integer> scored(ColumnChoice choice) {
    return choice.list().stream()
        .filter(column -> column.isScored() && !Measurand.isDeviationKey(column.key()))
        .map(column -> column.pick().index())
        .toList();
  }

  private IdentityReader reportedClasses(
      RequiredMeasurands needs, Recording states, TimeReader clock, ColumnChoice choice) {
    Set<String> classes = new HashSet<>(needs.classes());
    classes.addAll(states.classes());
    Set<Integer> used = new HashSet<>(clock.columns());
    choice.list().forEach(column -> used.add(column.pick().index()));
    Stream.of(ColumnRole.ID, ColumnRole.CLASS)
        .flatMap(role -> estimate.find(role).stream())
        .forEach(pick -> used.add(pick.index()));
    return ClassColumns.reader(
        estimate,
        classes,
        used,
        shared && estimate.find(ColumnRole.CLASS).equals(truth.find(ColumnRole.CLASS)));
  }
}

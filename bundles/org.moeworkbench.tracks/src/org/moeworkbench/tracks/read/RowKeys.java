package org.moeworkbench.tracks.read;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.tracks.format.ColumnRole;

/**
 * Decides whether a classifier's rows go by a clock, by a key that both files have, or by their
 * place.
 */
final class RowKeys {
  private static final String KEY_NAMES =
      "file|filename|filepath|path|image|imageid|imagename|imagepath|img|sample|sampleid|item|itemid|key|uid|uuid|guid|docid|recordid|caseid|patientid";
  private static final int ROWS_TO_SURVEY = 1_000_000;

  private RowKeys() {}

  /** Settles the roles of time and id in two files of which only the identity is read. */
  static void settle(ColumnRoles truth, ColumnRoles estimate) {
    List<ColumnRoles> files = List.of(truth, estimate);
    if (files.stream()
        .anyMatch(
            file ->
                file.isMapped(ColumnRole.TIME)
                    || file.isMapped(ColumnRole.DATE)
                    || file.isMapped(ColumnRole.TOW))) {
      return;
    }
    boolean keyed =
        files.stream().noneMatch(file -> file.isStated(ColumnRole.ID))
            && !(truth.has(ColumnRole.ID) && estimate.has(ColumnRole.ID))
            && !truth.table().name().equals(estimate.table().name())
            && assignKey(truth, estimate);
    boolean lacksClock = files.stream().anyMatch(file -> clock(file).isEmpty());
    if (keyed
        || files.stream().anyMatch(RowKeys::hasFalseClock)
        || lacksClock
            && files.stream()
                .allMatch(
                    file ->
                        file.find(ColumnRole.ID).filter(id -> isUnique(file, id)).isPresent())) {
      files.forEach(
          file -> Stream.of(ColumnRole.TIME, ColumnRole.DATE, ColumnRole.TOW).forEach(file::deny));
    }
  }

  private static Optional<Pick> clock(ColumnRoles file) {
    return file.find(ColumnRole.TIME)
        .or(() -> file.find(ColumnRole.TOW))
        .or(() -> file.find(ColumnRole.DATE));
  }

  /**
   * A date or an epoch of training that several rows share would make them repeats of one another.
   */
  private static boolean hasFalseClock(ColumnRoles file) {
    Pick clock = clock(file).orElse(null);
    if (clock == null) {
      return false;
    }
    Optional<Pick> id = file.find(ColumnRole.ID);
    boolean coarse = clock.isNamed("date|day|epoch");
    return id.isPresent()
        ? coarse && isUnique(file, id.get())
        : coarse && !isUnique(file, clock)
            || !file.has(ColumnRole.DATE) && repeatsOften(file, clock);
  }

  private static boolean repeatsOften(ColumnRoles file, Pick column) {
    List<String> cells = file.firstCells(column.index());
    return 3 * cells.stream().distinct().count() < 2 * cells.size();
  }

  /**
   * A key is a column of both files with a value of its own in each row: one with a usual name, or
   * else one of text that is no class.
   */
  private static boolean assignKey(ColumnRoles truth, ColumnRoles estimate) {
    boolean timed = clock(truth).isPresent() && clock(estimate).isPresent();
    List<Pick> columns =
        IntStream.range(0, truth.table().headings().size())
            .mapToObj(truth::pick)
            .filter(pick -> !truth.find(ColumnRole.CLASS).equals(Optional.of(pick)))
            .toList();
    Stream<Pick> texts =
        columns.stream()
            .filter(
                pick ->
                    !timed
                        && !clock(truth).equals(Optional.of(pick))
                        && truth.firstCells(pick.index()).size() > 2
                        && Arrays.stream(truth.firstNumbers(pick)).allMatch(Double::isNaN));
    for (Pick key :
        Stream.concat(columns.stream().filter(pick -> pick.isNamed(KEY_NAMES)), texts).toList()) {
      Optional<Pick> twin =
          estimate
              .called(key.heading().text())
              .filter(pick -> !estimate.find(ColumnRole.CLASS).equals(Optional.of(pick)));
      if (twin.isPresent() && isUnique(truth, key)) {
        truth.assign(ColumnRole.ID, key);
        estimate.assign(ColumnRole.ID, twin.get());
        return true;
      }
    }
    return false;
  }

  static boolean isUnique(ColumnRoles file, Pick column) {
    Set<String> seen = new HashSet<>();
    boolean[] unique = {true};
    file.table()
        .read(
            row -> {
              unique[0] = row.isGap(column.index()) || seen.add(row.text(column.index()));
              return unique[0] && seen.size() < ROWS_TO_SURVEY;
            },
            warning -> {});
    return unique[0];
  }
}

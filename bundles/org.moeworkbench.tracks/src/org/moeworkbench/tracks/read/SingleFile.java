package org.moeworkbench.tracks.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.check.Draft;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.format.FormattedTable;

/** One file, read by itself for all that it offers. */
public final class SingleFile {
  /** What a column is read as. Either may be empty. */
  public record Use(String role, String unit) {}

  private final ColumnRoles file;
  private final Map<Integer, Use> uses = new HashMap<>();
  private String clockInWords = "";
  private List<String> notes = List.of();

  /** Opens a file for one side, {@code truth} or {@code estimate}. */
  public SingleFile(Path path, ReadOptions options, String side) {
    file = new ColumnRoles(path, options, side, List.of());
    options
        .columns()
        .forEach(
            (role, name) -> {
              if (!file.isStated(role)) {
                throw file.missing(name);
              }
            });
    for (RowCondition condition : options.conditions()) {
      file.named(condition.column()).orElseThrow(() -> file.missing(condition.column()));
    }
  }

  /** Returns its table and format. */
  public FormattedTable formatted() {
    return file.formatted();
  }

  /** Returns what a column was read as; nothing before {@link #read}, or if it has no role. */
  public Optional<Use> useOf(int column) {
    return Optional.ofNullable(uses.get(column));
  }

  /** Returns its clock in words, once it is read. */
  public String clock() {
    return clockInWords;
  }

  /** Returns what the format or the data changed in the reading, once it is read. */
  public List<String> notes() {
    return notes;
  }

  /** Returns whether a column holds ids. */
  public boolean hasIds() {
    return file.has(ColumnRole.ID);
  }

  /** Reads it, and checks the reading against its own data. */
  public FileReading read() {
    List<Message> doubts = new ArrayList<>();
    List<Measurand> offered =
        Stream.of(Measurand.Kind.POSITION, Measurand.Kind.SPEED, Measurand.Kind.HEADING)
            .filter(kind -> offers(kind, doubts))
            .map(kind -> new Measurand(kind, ""))
            .toList();
    if (offered.isEmpty() && file.has(ColumnRole.CLASS)) {
      RowKeys.settle(file, file);
    }
    RequiredMeasurands needs = needs(offered);
    TimeReader clock = new TimeReader(file);
    ColumnChoice choice = new ColumnChoice(file, file);
    choice.choose(needs, ReadingPurpose.MEASURANDS);
    RowReader reader =
        new RowReader(
            choice,
            clock,
            file.findUnambiguous(ColumnRole.CLASS)
                .map(IdentityReader::ofLabels)
                .filter(labels -> file.formatted().marks().isEmpty())
                .orElseGet(IdentityReader::none));
    Draft draft =
        reader.read(Recording.Coverage.INTERPOLATED, Runtime.getRuntime().availableProcessors());
    new ReadingChecks(choice, draft, choice, draft).run(needs);
    doubts.forEach(draft::doubt);
    noteUses(clock, reader.asSettled(draft));
    clockInWords = clock.describe(draft.clock());
    notes = List.copyOf(draft.notes());
    return reader.finish(draft);
  }

  private RequiredMeasurands needs(List<Measurand> measurands) {
    return new RequiredMeasurands(
        measurands,
        measurands.stream()
            .map(measurand -> new ColumnChoice(file, file).dataUnit(measurand).orElse(Unit.METRE))
            .toList(),
        Map.of(),
        Set.of());
  }

  /** What it has columns for, but could not be scored on as it stands, is a doubt. */
  private boolean offers(Measurand.Kind kind, List<Message> doubts) {
    boolean hasColumns =
        kind == Measurand.Kind.POSITION
            ? !PositionSource.offered(file, file).isEmpty()
            : new MotionColumns(new ColumnUnits(file, file, warning -> {})).hasVelocity()
                || (kind == Measurand.Kind.SPEED
                    ? file.has(ColumnRole.SPEED)
                    : file.has(ColumnRole.HEADING) || file.has(ColumnRole.YAW));
    try {
      if (hasColumns) {
        new ColumnChoice(file, file)
            .choose(needs(List.of(new Measurand(kind, ""))), ReadingPurpose.MEASURANDS);
      }
      return hasColumns;
    } catch (InputException e) {
      e.messages()
          .forEach(
              message ->
                  doubts.add(
                      new Message(
                          message
                              .cause()
                              .replace(file.table().name() + ", ", "")
                              .replace(file.table().name() + ": ", ""),
                          message.purpose(),
                          message.fixes())));
      return false;
    }
  }

  private void noteUses(TimeReader clock, List<ColumnReader> readers) {
    for (ColumnReader reader : readers) {
      reader
          .picks()
          .forEach(
              pick ->
                  uses.merge(
                      pick.index(),
                      new Use(
                          reader.role(), reader.picks().size() > 1 ? pick.unit() : reader.unit()),
                      (old, added) -> new Use(old.role() + ", " + added.role(), old.unit())));
    }
    clock.columns().forEach(column -> uses.put(column, new Use("time", "")));
    for (ColumnRole role :
        List.of(
            ColumnRole.ID,
            ColumnRole.CLASS,
            ColumnRole.Z,
            ColumnRole.HEIGHT,
            ColumnRole.SDX,
            ColumnRole.SDY,
            ColumnRole.SDZ,
            ColumnRole.SD)) {
      boolean isHeight = role == ColumnRole.Z || role == ColumnRole.HEIGHT;
      if (role == ColumnRole.Z && PositionSource.isEarthCentred(file)) {
        continue;
      }
      file.findUnambiguous(role)
          .ifPresent(
              pick ->
                  uses.putIfAbsent(
                      pick.index(),
                      new Use(
                          role.toString(), isHeight && pick.unit().isEmpty() ? "m" : pick.unit())));
    }
  }
}

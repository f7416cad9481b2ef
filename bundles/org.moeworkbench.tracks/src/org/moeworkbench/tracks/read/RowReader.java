package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.RowBlock;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.check.ClockChecks;
import org.moeworkbench.tracks.check.ColumnOrigin;
import org.moeworkbench.tracks.check.Draft;
import org.moeworkbench.tracks.check.RowChecks;
import org.moeworkbench.tracks.check.SpikeCheck;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.format.FormattedTable;
import org.moeworkbench.tracks.geo.Axes;

/** Reads the rows of one file into a recording, and names every row that it leaves out. */
final class RowReader {
  /** The column that holds what the truth's format makes of each row. */
  static final String MARK = "mark";

  private final ColumnRoles layout;
  private final ColumnChoice choice;
  private final ColumnReader[] channels;
  private final Optional<Consumer<double[]>> conversion;
  private final TimeReader clock;
  private final IdentityReader identity;
  private final RowSelection selection;
  private final Optional<Function<Cells, FormattedTable.Mark>> marks;
  private final int timeColumn;
  private final int idColumn;
  private final NumberReader numbers;
  private final RowTimes times;
  private final LabelIndex ids = new LabelIndex(false);
  private final double[] values;
  private final boolean hasPosition;
  private final List<String> keys;
  private final LongStream.Builder gapTimes = LongStream.builder();
  private final RowFaults gaps = new RowFaults();
  private final RowFaults partial = new RowFaults();
  private final IntConsumer reading = this::reading;
  private int column;
  private int count;

  RowReader(ColumnChoice choice, TimeReader clock, IdentityReader identity) {
    this.choice = choice;
    this.clock = clock;
    this.identity = identity;
    layout = choice.roles();
    channels = choice.list().toArray(new ColumnReader[0]);
    hasPosition = choice.position().isPresent();
    conversion = choice.position().flatMap(PositionReader::conversion);
    selection = new RowSelection(layout);
    marks = layout.formatted().marks().filter(rule -> layout.side().equals("truth"));
    timeColumn = clock.columns().isEmpty() ? 0 : clock.columns().get(0);
    idColumn = layout.find(ColumnRole.ID).map(Pick::index).orElse(-1);
    List<Integer> numeric = new ArrayList<>(clock.numericColumns());
    numeric.addAll(identity.numericColumns());
    Stream.of(channels)
        .filter(channel -> channel.use() != ColumnReader.Use.CHECK)
        .flatMap(channel -> channel.picks().stream())
        .forEach(pick -> numeric.add(pick.index()));
    numbers = new NumberReader(layout.table(), numeric, layout.options().decimal());
    times = new RowTimes(clock, numbers);
    keys = new ArrayList<>(Stream.of(channels).map(ColumnReader::key).toList());
    keys.addAll(identity.keys());
    marks.ifPresent(rule -> keys.add(MARK));
    values = new double[keys.size()];
  }

  private void reading(int index) {
    column = index;
  }

  /** Reads the file on so many threads, and makes the checks that need no other. */
  Draft read(Recording.Coverage coverage, int threads) {
    Table table = layout.table();
    Rows rows = new Rows(List.copyOf(keys), table.expectedRows());
    List<Message> warnings = new ArrayList<>(choice.warnings());
    if (idColumn < 0) {
      ids.indexOf("1");
    }
    Optional<BlockReader> blocks = blockReader();
    table.read(
        new Table.Visitor() {
          @Override
          public boolean visit(Cells row) {
            try {
              add(row, rows);
            } catch (InputException e) {
              throw placed(e, row);
            }
            return Cancellation.proceed();
          }

          @Override
          public boolean takesWhole(RowBlock block) {
            boolean taken = blocks.isPresent() && blocks.get().add(block, rows);
            count += taken ? block.rows() : 0;
            return taken;
          }
        },
        warnings::add,
        threads);
    String missing = layout.formatted().gapCause();
    gaps.report(table.name(), "left out as a gap, for " + missing, warnings::add);
    partial.report(
        table.name(),
        "with " + missing + ", which is a blank for that variable only",
        warnings::add);
    rows.sortAsAdded();
    boolean geodetic =
        choice.position().filter(position -> position.source().kind().isOnEarth()).isPresent();
    Recording.Nature nature =
        new Recording.Nature(table.name(), geodetic, clock.isDated(), clock.isNumbered(), coverage);
    Draft draft =
        new Draft(
            layout.side(),
            new Recording(nature, rows, ids.names(), identity.classes()),
            clock.clock(),
            origins(),
            gapTimes.build().sorted().toArray());
    warnings.forEach(draft::warn);
    choice
        .position()
        .map(PositionReader::note)
        .filter(note -> !note.isEmpty() && channels[0].isScored())
        .ifPresent(draft::note);
    selection.tell(draft);
    ClockChecks.checkAlone(draft);
    RowChecks.dropRepeats(draft, idColumn >= 0);
    return draft;
  }

  private InputException placed(InputException fault, Cells row) {
    return fault.at(
        layout.table().name()
            + ":"
            + row.line()
            + ", column "
            + Names.quote(layout.table().headings().get(column).text()));
  }

  /** Returns a reader of whole blocks, if each value is just a column's number in another unit. */
  private Optional<BlockReader> blockReader() {
    List<ColumnReader.Scaled> scaled =
        Stream.of(channels)
            .map(ColumnReader::value)
            .filter(ColumnReader.Scaled.class::isInstance)
            .map(ColumnReader.Scaled.class::cast)
            .toList();
    if (scaled.size() < values.length
        || conversion.isPresent()
        || !selection.keepsAll()
        || numbers.hasDecimalComma()
        || times.numericColumn() < 0) {
      return Optional.empty();
    }
    ToLongFunction<Cells> timeOfRow =
        row -> {
          column = timeColumn;
          try {
            return times.read(row);
          } catch (InputException e) {
            throw placed(e, row);
          }
        };
    return Optional.of(new BlockReader(scaled, timeColumn, timeOfRow, idColumn, ids));
  }

  /** A converted position is no longer in its columns' terms. */
  private Map<String, ColumnOrigin> origins() {
    PositionSource.Kind kind =
        choice
            .position()
            .map(position -> position.source().kind())
            .orElse(PositionSource.Kind.PLANAR);
    List<ColumnReader> converted =
        kind == PositionSource.Kind.PLANAR || kind == PositionSource.Kind.GEODETIC
            ? List.of()
            : choice.position().orElseThrow().columns();
    return Stream.of(channels)
        .filter(channel -> channel.picks().size() == 1 && !converted.contains(channel))
        .collect(
            Collectors.toMap(
                ColumnReader::key,
                channel ->
                    new ColumnOrigin(
                        channel.role(),
                        channel.pick().heading().name(),
                        channel.unit(),
                        channel.unit().startsWith("ddmm")
                                || channel.key().length() == 1 && layout.axes() != Axes.UNSTATED
                            ? ColumnOrigin.Authority.FORMAT
                            : channel.pick().authority(),
                        channel.role().equals("yaw") && layout.axes() == Axes.ENU)));
  }

  private void add(Cells row, Rows rows) {
    if (!selection.keeps(row, reading)) {
      if (clock.countsRows()) {
        gapTimes.add(times.read(row));
      }
      return;
    }
    count++;
    column = timeColumn;
    long time = times.read(row);
    int present = 0;
    int lacking = 0;
    for (int i = 0; i < channels.length; i++) {
      values[i] = value(row, channels[i]);
      boolean gap = Double.isNaN(values[i]);
      present +=
          !gap && (channels[i].isScored() || channels[i].use() == ColumnReader.Use.PRESENCE)
              ? 1
              : 0;
      lacking += gap && channels[i].isScored() ? 1 : 0;
    }
    if (!identity.keys().isEmpty()) {
      boolean known = identity.read(row, numbers, values, channels.length, reading);
      present += known ? 1 : 0;
      lacking += known ? 0 : 1;
    }
    boolean placeless = hasPosition && !place() && channels[0].isScored();
    if (time == TimeReader.GAP) {
      gaps.add(row.line());
    } else if (placeless || present == 0 && lacking > 0 || idColumn >= 0 && row.isGap(idColumn)) {
      gaps.add(row.line());
      gapTimes.add(time);
    } else {
      if (lacking > 0) {
        partial.add(row.line());
      }
      if (marks.isPresent()) {
        values[values.length - 1] = marks.get().apply(row).ordinal();
      }
      rows.add(time, idColumn < 0 ? 0 : ids.indexOf(row, idColumn), row.line(), values);
    }
  }

  /** Converts the position, and returns whether the row has one. */
  private boolean place() {
    if (conversion.isPresent() && !Double.isNaN(values[0] + values[1])) {
      column = channels[0].pick().index();
      try {
        conversion.get().accept(values);
      } catch (InputException e) {
        if (channels[0].isStrict()) {
          throw e;
        }
        values[0] = Double.NaN;
      }
    }
    return !Double.isNaN(values[0] + values[1]);
  }

  private double value(Cells row, ColumnReader channel) {
    column = channel.pick().index();
    try {
      return channel.value().of(row, numbers);
    } catch (InputException e) {
      if (channel.isStrict()) {
        throw e;
      }
      return Double.NaN;
    }
  }

  /** Returns the file as the checks have left it, with what was taken in words. */
  FileReading finish(Draft draft) {
    if (hasPosition && channels[0].isScored() && !clock.isNumbered()) {
      SpikeCheck.warn(draft.recording(), draft::warn);
    }
    List<Heading> headings = layout.table().headings();
    List<String> parts = new ArrayList<>(List.of(clock.describe(draft.clock())));
    if (idColumn >= 0) {
      parts.add("id from " + Names.quote(headings.get(idColumn).text()));
    }
    asSettled(draft).stream()
        .filter(ColumnReader::isStrict)
        .map(ColumnReader::taken)
        .distinct()
        .forEach(parts::add);
    identity.taken(headings).ifPresent(parts::add);
    String taken =
        layout.formatted().format()
            + (numbers.hasDecimalComma() ? ", decimal commas" : "")
            + "; "
            + Numbers.count(count, "row")
            + " of "
            + Numbers.count(ids.names().size(), "id")
            + "; "
            + String.join(", ", parts)
            + draft.notes().stream().map(note -> "; " + note).collect(Collectors.joining());
    return new FileReading(
        draft.recording(), taken, draft.gapTimes(), draft.warnings(), draft.doubts());
  }

  /** Returns the columns' readers, with the roles and units that the data has settled. */
  List<ColumnReader> asSettled(Draft draft) {
    return Stream.of(channels)
        .map(
            channel ->
                draft
                    .origin(channel.key())
                    .map(
                        origin ->
                            new ColumnReader(
                                channel.key(),
                                origin.role(),
                                channel.picks(),
                                origin.unit(),
                                channel.value(),
                                channel.use()))
                    .orElse(channel))
        .toList();
  }
}

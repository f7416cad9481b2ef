package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.Probabilities;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.format.ColumnRole;

/** Reads the rows of one file into a recording, and names every row that it leaves out. */
final class RowReader {
  private static final Map<String, Double> AIS_NOT_AVAILABLE =
      Map.of(
          "cog",
          360.0,
          "heading",
          511.0,
          "sog",
          102.3,
          "lat",
          91.0,
          "latitude",
          91.0,
          "lon",
          181.0,
          "longitude",
          181.0);

  private final ColumnRoles layout;
  private final ColumnReader[] channels;
  private final boolean geodetic;
  private final TimeReader clock;
  private final int timeColumn;
  private final int idColumn;
  private final int classColumn;
  private final int[] chanceColumns;
  private final NumberReader numbers;
  private final LabelIndex ids = new LabelIndex(false);
  private final LabelIndex classes = new LabelIndex(true);
  private final double[] notAvailable;
  private final double[] values;
  private final double[] chances;
  private final boolean hasPosition;
  private final Rows rows;
  private final LongStream.Builder gapTimes = LongStream.builder();
  private final RowFaults gaps = new RowFaults();
  private final RowFaults partial = new RowFaults();
  private int column;

  /**
   * @param classColumn the column of class labels, or -1; not read if there are probabilities
   */
  RowReader(
      ColumnRoles layout,
      TimeReader clock,
      List<ColumnReader> channels,
      boolean geodetic,
      int classColumn,
      SortedMap<Integer, String> chanceColumns) {
    this.layout = layout;
    this.clock = clock;
    this.channels = channels.toArray(new ColumnReader[0]);
    this.geodetic = geodetic;
    this.classColumn = chanceColumns.isEmpty() ? classColumn : -1;
    this.chanceColumns = chanceColumns.keySet().stream().mapToInt(Integer::intValue).toArray();
    timeColumn = clock.isNumbered() ? 0 : clock.columns().get(0);
    idColumn = layout.find(ColumnRole.ID).map(ColumnRoles.Pick::index).orElse(-1);
    List<Integer> numeric = new ArrayList<>(clock.numericColumns());
    numeric.addAll(chanceColumns.keySet());
    channels.forEach(
        channel ->
            Stream.of(channel.pick(), channel.north())
                .filter(Objects::nonNull)
                .map(ColumnRoles.Pick::index)
                .forEach(numeric::add));
    numbers = new NumberReader(layout.table(), numeric, layout.options().decimal());
    List<String> keys = new ArrayList<>(channels.stream().map(ColumnReader::key).toList());
    hasPosition = !keys.isEmpty() && keys.get(0).equals(Recording.X);
    chanceColumns.values().forEach(name -> keys.add(Recording.chanceKey(classes.indexOf(name))));
    if (this.classColumn >= 0) {
      keys.add(Recording.CLASS);
    }
    boolean ais = layout.table().headings().stream().anyMatch(heading -> heading.isCalled("mmsi"));
    notAvailable =
        channels.stream()
            .mapToDouble(
                channel ->
                    ais
                        ? AIS_NOT_AVAILABLE.getOrDefault(
                                Heading.key(channel.pick().heading().name()), Double.NaN)
                            * channel.factors()[0]
                        : Double.NaN)
            .toArray();
    values = new double[keys.size()];
    chances = new double[this.chanceColumns.length];
    rows = new Rows(List.copyOf(keys), layout.table().expectedRows());
  }

  /** Reads the file. The channels of the position, if any, come first. */
  FileReading read(List<Message> earlierWarnings) {
    Table table = layout.table();
    List<Message> warnings = new ArrayList<>(earlierWarnings);
    if (idColumn < 0) {
      ids.indexOf("1");
    }
    table.read(
        row -> {
          try {
            add(row);
          } catch (InputException e) {
            throw e.at(
                table.name()
                    + ":"
                    + row.line()
                    + ", column "
                    + Names.quote(table.headings().get(column).text()));
          }
          return rows.size() % 65_536 != 0 || Cancellation.proceed();
        },
        warnings::add);
    String missing =
        Arrays.stream(notAvailable).allMatch(Double::isNaN)
            ? "an empty or NaN value"
            : "an empty, NaN or AIS 'not available' value";
    gaps.report(table.name(), "left out as a gap, for " + missing, warnings::add);
    partial.report(
        table.name(),
        "with " + missing + ", which is a blank for that variable only",
        warnings::add);
    int read = rows.size();
    rows.sortByTime();
    RowChecks.dropRepeats(rows, ids.names(), table.name(), idColumn >= 0, warnings::add);
    Recording recording =
        new Recording(
            new Recording.Nature(table.name(), geodetic, clock.isDated(), clock.isNumbered()),
            rows,
            ids.names(),
            classes.names());
    if (hasPosition && channels[0].measured() && !clock.isNumbered()) {
      RowChecks.warnOfSpikes(recording, warnings::add);
    }
    long[] silent = gapTimes.build().sorted().toArray();
    return new FileReading(
        recording,
        describe(read + silent.length),
        silent,
        List.copyOf(new LinkedHashSet<>(warnings)));
  }

  private void add(Cells row) {
    column = timeColumn;
    long time = clock.read(row, numbers);
    int present = 0;
    int lacking = 0;
    for (int i = 0; i < channels.length; i++) {
      values[i] = value(row, i);
      boolean gap = Double.isNaN(values[i]);
      present += gap ? 0 : 1;
      lacking += gap && channels[i].measured() ? 1 : 0;
    }
    if (values.length > channels.length) {
      boolean known = readIdentity(row);
      present += known ? 1 : 0;
      lacking += known ? 0 : 1;
    }
    boolean placeless =
        hasPosition && channels[0].measured() && Double.isNaN(values[0] + values[1]);
    if (time == TimeReader.GAP) {
      gaps.add(row.line());
      return;
    }
    time += layout.options().timeOffset();
    InputException.require(
        Math.abs(time) < Times.LIMIT, "with its offset, the time is past the limit of 146 years");
    if (placeless || present == 0 && lacking > 0 || idColumn >= 0 && row.isGap(idColumn)) {
      gaps.add(row.line());
      gapTimes.add(time);
      return;
    }
    if (lacking > 0) {
      partial.add(row.line());
    }
    rows.add(time, idColumn < 0 ? 0 : ids.indexOf(row, idColumn), row.line(), values);
  }

  private double value(Cells row, int index) {
    ColumnReader channel = channels[index];
    column = channel.pick().index();
    double value;
    try {
      value = channel.read(row, numbers);
    } catch (InputException e) {
      if (channel.measured()) {
        throw e;
      }
      return Double.NaN;
    }
    if (value == notAvailable[index]) {
      return Double.NaN;
    }
    if (geodetic
        && hasPosition
        && index < 2
        && channel.measured()
        && Math.abs(value) > (index == 0 ? 360 : 90)) {
      throw new InputException(
          Numbers.rounded(value, 9)
              + " is no "
              + (index == 0 ? "longitude" : "latitude")
              + " in degrees; check its unit, and that the two columns are not swapped");
    }
    if (value < 0 && channel.key().startsWith("sd ")) {
      throw new InputException("a standard deviation cannot be negative");
    }
    return value;
  }

  private boolean readIdentity(Cells row) {
    if (classColumn >= 0) {
      values[channels.length] =
          row.isGap(classColumn) ? Double.NaN : classes.indexOf(row, classColumn);
    } else {
      double sum = 0;
      for (int i = 0; i < chances.length; i++) {
        column = chanceColumns[i];
        chances[i] = numbers.read(row, column);
        sum += chances[i];
      }
      if (Double.isNaN(sum)) {
        Arrays.fill(chances, Double.NaN);
      } else {
        Probabilities.normalise(chances);
      }
      System.arraycopy(chances, 0, values, channels.length, chances.length);
    }
    return !Double.isNaN(values[channels.length]);
  }

  private String describe(int count) {
    List<Heading> headings = layout.table().headings();
    List<String> parts = new ArrayList<>(List.of(clock.describe()));
    if (idColumn >= 0) {
      parts.add("id from " + Names.quote(headings.get(idColumn).text()));
    }
    Stream.of(channels)
        .filter(ColumnReader::measured)
        .map(ColumnReader::taken)
        .distinct()
        .forEach(parts::add);
    if (classColumn >= 0) {
      parts.add("class from " + Names.quote(headings.get(classColumn).text()));
    } else if (chances.length > 0) {
      parts.add("probabilities of " + Names.list(classes.names()));
    }
    return layout.table().format()
        + (numbers.hasDecimalComma() ? ", decimal commas" : "")
        + "; "
        + Numbers.count(count, "row")
        + " of "
        + Numbers.count(ids.names().size(), "id")
        + "; "
        + String.join(", ", parts);
  }
}

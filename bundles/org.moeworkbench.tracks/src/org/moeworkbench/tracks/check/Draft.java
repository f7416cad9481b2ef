package org.moeworkbench.tracks.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.DoubleColumn;

/** A file as it was read, while the checks may still change the reading. */
public final class Draft {
  private final String side;
  private final List<String> ids;
  private final List<String> classes;
  private final Rows rows;
  private final Map<String, ColumnOrigin> origins;
  private final List<String> notes = new ArrayList<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final Set<Message> doubts = new LinkedHashSet<>();
  private Recording.Nature nature;
  private Clock clock;
  private long[] gapTimes;
  private @Nullable Recording recording;

  /**
   * Takes rows in order of time.
   *
   * @param side {@code truth} or {@code estimate}
   * @param origins by the key of a recording's column, for those that are one column of the file
   * @param gapTimes of the rows that held no state, in order
   */
  public Draft(
      String side,
      Recording read,
      Clock clock,
      Map<String, ColumnOrigin> origins,
      long[] gapTimes) {
    this.side = side;
    this.clock = clock;
    this.origins = new HashMap<>(origins);
    this.gapTimes = gapTimes;
    recording = read;
    nature = read.nature();
    rows = read.rows();
    ids = read.ids();
    classes = read.classes();
  }

  /** Returns the recording as it stands. */
  public Recording recording() {
    Recording current = recording;
    if (current == null) {
      current = new Recording(nature, rows, ids, classes);
      recording = current;
    }
    return current;
  }

  /** Returns the times of the rows that held no state. */
  public long[] gapTimes() {
    return gapTimes;
  }

  /** Returns what the checks changed, in words. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the warnings, each with its file. */
  public List<Message> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns what may have been misread, without the file's name. */
  public List<Message> doubts() {
    return List.copyOf(doubts);
  }

  /** Returns where a column came from, if it is one column of the file. */
  public Optional<ColumnOrigin> origin(String key) {
    return Optional.ofNullable(origins.get(key));
  }

  /** Returns its clock. */
  public Clock clock() {
    return clock;
  }

  String name() {
    return nature.name();
  }

  boolean isEmpty() {
    return rows.size() == 0;
  }

  boolean isGeodetic() {
    return nature.geodetic();
  }

  DoubleColumn column(String key) {
    return rows.column(key);
  }

  boolean has(String key) {
    return rows.has(key);
  }

  /** Adds a warning that names its place. */
  public void warn(Message warning) {
    warnings.add(warning);
  }

  /** Adds a doubt. */
  public void doubt(Message doubt) {
    doubts.add(doubt);
  }

  /** Says what was done. */
  public void note(String text) {
    notes.add(text);
  }

  /** Says what the data settled, and how to overrule that. */
  public void settle(String taken, String because, Fix... overruling) {
    note(taken);
    warn(
        Message.of(taken + ", since " + because)
            .fixedBy("if that is wrong", overruling)
            .at(name()));
  }

  Fix map(String role, String column) {
    return new Fix.MapColumn(side + "." + role, column);
  }

  /** Multiplies a column, whose unit the data has shown. */
  void rescale(String key, DoubleUnaryOperator change, String unit) {
    DoubleColumn values = column(key);
    values.setFirst(rows.size(), row -> change.applyAsDouble(values.get(row)));
    origins.computeIfPresent(
        key,
        (same, old) ->
            new ColumnOrigin(
                old.role(), old.name(), unit, ColumnOrigin.Authority.DATA, old.isYaw()));
  }

  void makeGeodetic() {
    change(
        new Recording.Nature(name(), true, nature.dated(), nature.numbered(), nature.coverage()));
    Stream.of(Recording.X, Recording.Y)
        .forEach(
            key ->
                origins.computeIfPresent(
                    key,
                    (same, old) ->
                        new ColumnOrigin(
                            key.equals(Recording.X) ? "lon" : "lat",
                            old.name(),
                            "deg",
                            ColumnOrigin.Authority.DATA,
                            false)));
  }

  private void change(Recording.Nature changed) {
    nature = changed;
    recording = null;
  }

  /** Changes every time in a way that keeps their order. */
  void retime(LongUnaryOperator change, Clock changed) {
    for (int row = 0; row < rows.size(); row++) {
      rows.times().set(row, change.applyAsLong(rows.times().get(row)));
    }
    gapTimes = LongStream.of(gapTimes).map(change).sorted().toArray();
    clock = changed;
    recording = null;
    if (changed.form() == Clock.Form.DATED && !nature.dated()) {
      change(
          new Recording.Nature(
              name(), nature.geodetic(), true, nature.numbered(), nature.coverage()));
    }
  }

  /** Adds to every time. */
  public void shift(long offset) {
    if (offset != 0) {
      InputException.require(
          isEmpty()
              || Math.abs(recording().firstTime() + offset) < Times.LIMIT
                  && Math.abs(recording().lastTime() + offset) < Times.LIMIT,
          name() + ": with its offset, the time is past the limit of 146 years");
      retime(time -> time + offset, clock);
    }
  }

  /** Takes rows out. */
  public void drop(BitSet dropped) {
    if (!dropped.isEmpty()) {
      rows.drop(dropped);
      recording = null;
    }
  }

  /** Takes rows out, and keeps their times as frames in which nothing was reported. */
  void blankOut(BitSet dropped) {
    gapTimes =
        LongStream.concat(
                LongStream.of(gapTimes), dropped.stream().mapToLong(row -> rows.times().get(row)))
            .sorted()
            .toArray();
    drop(dropped);
  }
}

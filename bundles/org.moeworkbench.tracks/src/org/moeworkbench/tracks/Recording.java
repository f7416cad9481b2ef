package org.moeworkbench.tracks;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;
import org.moeworkbench.tracks.geo.Earth;

/**
 * The states of some tracks or targets, in columns, in order of time, one row for an id and time.
 *
 * <p>Lengths are in metres and angles in degrees. Columns may be longer than {@link #size} and must
 * not be changed. NaN marks a value that a row lacks.
 */
public final class Recording {
  /** East, or longitude. */
  public static final String X = "x";

  /** North, or latitude. */
  public static final String Y = "y";

  /** Up. */
  public static final String Z = "z";

  /** Speed over the ground. */
  public static final String SPEED = "speed";

  /** Clockwise from north. */
  public static final String HEADING = "heading";

  /**
   * The direction of travel, clockwise from north, along which a position's error may be measured.
   */
  public static final String COURSE = "course";

  /** The direction in which the body points, clockwise from north, along which a lever arm lies. */
  public static final String BOW = "bow";

  /** The width of a box, whose centre is X and Y. */
  public static final String BOX_WIDTH = "box width";

  /** The height of a box. */
  public static final String BOX_HEIGHT = "box height";

  /** An index into {@link #classes}. */
  public static final String CLASS = "class";

  /** At which times a truth says where its targets are. */
  public enum Coverage {
    /** Between rows that are close in time. */
    INTERPOLATED,
    /** It lists every target in every frame, so where it has no row there is none. */
    EVERY_FRAME,
    /** Always: its targets are surveyed points. */
    STANDING
  }

  /**
   * Where rows come from and what their numbers mean.
   *
   * @param geodetic whether X and Y are longitude and latitude on WGS 84
   * @param dated whether time counts from 1970 in UTC
   * @param numbered whether time is only the row's number
   */
  public record Nature(
      String name, boolean geodetic, boolean dated, boolean numbered, Coverage coverage) {
    /** Makes that of an ordinary recording on a plane, timed in seconds. */
    public Nature(String name) {
      this(name, false, false, false, Coverage.INTERPOLATED);
    }
  }

  private final Nature nature;
  private final Rows rows;
  private final List<String> ids;
  private final List<String> classes;

  // These are worked out at first need. Threads that meet may each do so, with the same result.
  private volatile @Nullable TrackSurvey survey;
  private volatile @Nullable IntColumn byTrack;

  /** Takes rows that are in order of time, and whose tracks are indices into the ids. */
  public Recording(Nature nature, Rows rows, List<String> ids, List<String> classes) {
    this.nature = nature;
    this.rows = rows;
    this.ids = ids;
    this.classes = classes;
  }

  /** Returns the name of the column with a class's probability. */
  public static String chanceKey(int classIndex) {
    return "chance " + classIndex;
  }

  /** Returns where the rows come from. */
  public Nature nature() {
    return nature;
  }

  /** Returns the rows. */
  public Rows rows() {
    return rows;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns the tracks' ids. */
  public List<String> ids() {
    return ids;
  }

  /** Returns the names of the classes that rows have, or have probabilities of. */
  public List<String> classes() {
    return classes;
  }

  /** Returns the rows track by track, each track's in order of time. */
  public IntColumn byTrack() {
    IntColumn order = byTrack;
    if (order == null) {
      order = new IntColumn(size());
      int[] next = survey().starts().clone();
      for (int row = 0; row < size(); row += Rows.AT_ONCE) {
        place(row, Math.min(size(), row + Rows.AT_ONCE), next, order);
      }
      byTrack = order;
    }
    return order;
  }

  private void place(int from, int to, int[] nextByTrack, IntColumn order) {
    IntColumn tracks = rows.tracks();
    for (int row = from; row < to; row++) {
      order.set(nextByTrack[tracks.get(row)]++, row);
    }
  }

  /** Returns what the rows show of each track. */
  public TrackSurvey survey() {
    TrackSurvey known = survey;
    if (known == null) {
      known = new TrackSurvey(rows, ids.size());
      survey = known;
    }
    return known;
  }

  /**
   * Returns, in the order of {@link #byTrack}, each row's time since its track's row before; a
   * track's first row has 0.
   */
  public LongColumn intervals() {
    LongColumn intervals = new LongColumn(size());
    LongColumn times = rows.times();
    IntColumn tracks = rows.tracks();
    int[] starts = survey().starts();
    int[] next = starts.clone();
    long[] latest = new long[ids.size()];
    for (int row = 0; row < size(); row++) {
      int track = tracks.get(row);
      int at = next[track]++;
      intervals.set(at, at == starts[track] ? 0 : times.get(row) - latest[track]);
      latest[track] = times.get(row);
    }
    return intervals;
  }

  /** Returns where a track starts in {@link #byTrack}; the next one's start is its end. */
  public int start(int track) {
    return survey().starts()[track];
  }

  /** Returns how many tracks have a row. */
  public int tracksWithRows() {
    return (int)
        IntStream.range(0, ids.size()).filter(track -> start(track + 1) > start(track)).count();
  }

  /** Returns the first row's time. There must be one. */
  public long firstTime() {
    return rows.times().get(0);
  }

  /** Returns the last row's time. There must be one. */
  public long lastTime() {
    return rows.times().get(size() - 1);
  }

  /** Returns the span of time in words. */
  public String span() {
    return Times.text(firstTime(), nature.dated) + " to " + Times.text(lastTime(), nature.dated);
  }

  /** Returns the same recording with other rows. */
  public Recording with(Rows changed) {
    return new Recording(nature, changed, ids, classes);
  }

  /** Returns how far east and north one row's position is of another's, which is near. */
  public double[] step(int from, int to) {
    DoubleColumn xs = rows.column(X);
    DoubleColumn ys = rows.column(Y);
    return nature.geodetic
        ? Earth.step(xs.get(from), ys.get(from), xs.get(to), ys.get(to))
        : new double[] {xs.get(to) - xs.get(from), ys.get(to) - ys.get(from)};
  }
}

package org.moeworkbench.simulation;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

/**
 * Turns plots into tracks, one for each label. It sees plots only, never the truth.
 *
 * @param plantNoise the standard deviation of the acceleration that it expects
 * @param maxMisses it drops a track after so many frames in a row with no plot
 * @param coast whether it reports its prediction in a frame with no plot
 */
public record KalmanTracker(double plantNoise, int maxMisses, boolean coast) {
  private static final List<String> COLUMNS =
      List.of(
          Recording.X,
          Recording.Y,
          Recording.SPEED,
          Recording.HEADING,
          Recording.chanceKey(0),
          Recording.chanceKey(1),
          Recording.chanceKey(2));

  /** Returns the tracks. A track's identity is that of its latest plot. */
  public Recording track(String name, SensorPicture picture, int frames, long period) {
    List<TriangulatedPlot> plots = picture.plots();
    Rows rows = new Rows(COLUMNS, plots.size());
    TrackFilter[] byLabel = new TrackFilter[picture.labels().size()];
    List<TrackFilter> live = new ArrayList<>();
    double[] values = new double[COLUMNS.size()];
    int next = 0;
    for (int frame = 0; frame < frames; frame++) {
      for (TrackFilter filter : live) {
        filter.predict();
      }
      for (; next < plots.size() && plots.get(next).frame() == frame; next++) {
        TriangulatedPlot plot = plots.get(next);
        if (byLabel[plot.label()] == null) {
          byLabel[plot.label()] = new TrackFilter(plot, Times.seconds(period), plantNoise);
          live.add(byLabel[plot.label()]);
        } else {
          byLabel[plot.label()].update(plot);
        }
      }
      int kept = 0;
      for (TrackFilter filter : live) {
        if (filter.misses() >= maxMisses) {
          byLabel[filter.latest().label()] = null;
          continue;
        }
        live.set(kept++, filter);
        if (filter.misses() == 0 || coast && filter.isMoving()) {
          rows.add(
              frame * period, filter.latest().label(), rows.size() + 2, report(filter, values));
        }
      }
      while (live.size() > kept) {
        live.remove(live.size() - 1);
      }
    }
    return new Recording(
        new Recording.Nature(name, false, false, false), rows, picture.labels(), TestBed.CLASSES);
  }

  private static double[] report(TrackFilter filter, double[] values) {
    double east = filter.state(2);
    double north = filter.state(3);
    values[0] = filter.state(0);
    values[1] = filter.state(1);
    values[2] = filter.isMoving() ? Math.sqrt(east * east + north * north) : Double.NaN;
    values[3] =
        filter.isMoving() ? TestBed.compass(Math.toDegrees(Math.atan2(east, north))) : Double.NaN;
    System.arraycopy(filter.latest().identity(), 0, values, 4, TestBed.CLASSES.size());
    return values;
  }
}

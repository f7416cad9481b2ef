package org.moeworkbench.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.io.table.CsvOutput;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.column.DoubleColumn;

/** Writes the test-bed's CSV files, at full precision. */
public final class TestBedFiles {
  private static final List<String> STATE =
      List.of("time [s]", "id", "x [m]", "y [m]", "speed [m/s]", "heading [deg]");

  private TestBedFiles() {}

  /** Writes the truth, with its classes, or tracks, with their probabilities. */
  public static void states(Recording recording, OutputStream out) throws IOException {
    Rows rows = recording.rows();
    boolean labelled = rows.has(Recording.CLASS);
    CsvOutput csv =
        new CsvOutput(
            out,
            Stream.concat(STATE.stream(), labelled ? Stream.of("class") : TestBed.CLASSES.stream())
                .toArray(String[]::new));
    List<DoubleColumn> columns =
        Stream.concat(
                Stream.of(Recording.X, Recording.Y, Recording.SPEED, Recording.HEADING),
                IntStream.range(0, labelled ? 0 : TestBed.CLASSES.size())
                    .mapToObj(Recording::chanceKey))
            .map(rows::column)
            .toList();
    for (int row = 0; row < rows.size(); row++) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  BigDecimal.valueOf(rows.times().get(row), 9),
                  recording.ids().get(rows.tracks().get(row))));
      for (DoubleColumn column : columns) {
        cells.add(column.get(row));
      }
      if (labelled) {
        cells.add(TestBed.CLASSES.get((int) rows.column(Recording.CLASS).get(row)));
      }
      csv.row(cells.toArray());
    }
    csv.finish();
  }

  /** Writes the sensors' contacts. */
  public static void bearings(TestBed bed, SensorPicture picture, OutputStream out)
      throws IOException {
    CsvOutput csv =
        new CsvOutput(
            out,
            "time [s]",
            "id",
            "sensor",
            "sensor x [m]",
            "sensor y [m]",
            "bearing [deg]",
            "bearing sd [deg]",
            "E",
            "N",
            "F");
    for (Contact contact : picture.contacts()) {
      Sonar sensor = contact.sensor();
      double[] identity = contact.identity();
      csv.row(
          BigDecimal.valueOf(bed.time(contact.frame()), 9),
          picture.labels().get(contact.label()),
          sensor.id(),
          sensor.x(),
          sensor.y(),
          TestBed.compass(Math.toDegrees(contact.bearing())),
          sensor.bearingSd(),
          identity[0],
          identity[1],
          identity[2]);
    }
    csv.finish();
  }

  /** Writes the plots with their covariances. */
  public static void plots(TestBed bed, SensorPicture picture, OutputStream out)
      throws IOException {
    CsvOutput csv =
        new CsvOutput(
            out,
            "time [s]",
            "id",
            "x [m]",
            "y [m]",
            "cov xx [m^2]",
            "cov xy [m^2]",
            "cov yy [m^2]",
            "E",
            "N",
            "F");
    for (TriangulatedPlot plot : picture.plots()) {
      double[] identity = plot.identity();
      csv.row(
          BigDecimal.valueOf(bed.time(plot.frame()), 9),
          picture.labels().get(plot.label()),
          plot.x(),
          plot.y(),
          plot.xx(),
          plot.xy(),
          plot.yy(),
          identity[0],
          identity[1],
          identity[2]);
    }
    csv.finish();
  }
}

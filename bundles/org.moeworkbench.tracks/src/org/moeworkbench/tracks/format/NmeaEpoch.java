package org.moeworkbench.tracks.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.moeworkbench.io.table.Heading;

/** What the sentences with one time say together. */
final class NmeaEpoch {
  static final List<Heading> HEADINGS =
      Heading.list(
          "time [UTC],lat [deg],lon [deg],altitude [m],ellipsoid height [m],speed [kn],course"
              + " [deg],heading [deg],quality,satellites,hdop,sdn [m],sde [m],sdu [m]");

  /** The columns, in the order of the headings. */
  private enum Column {
    TIME,
    LAT,
    LON,
    ALTITUDE,
    ELLIPSOID_HEIGHT,
    SPEED,
    COURSE,
    HEADING,
    QUALITY,
    SATELLITES,
    HDOP,
    SDN,
    SDE,
    SDU
  }

  private final int line;
  private final long timeOfDay;
  private final List<String> cells = new ArrayList<>(Collections.nCopies(HEADINGS.size(), ""));

  NmeaEpoch(int line, long timeOfDay) {
    this.line = line;
    this.timeOfDay = timeOfDay;
  }

  int line() {
    return line;
  }

  long timeOfDay() {
    return timeOfDay;
  }

  /** Takes what a sentence adds. The first to give a value keeps it. */
  void add(NmeaSentence sentence) {
    if (sentence.hasPosition() && sentence.hasFix()) {
      put(Column.LAT, Double.toString(sentence.latitude()));
      put(Column.LON, Double.toString(sentence.longitude()));
    } else if (sentence.hasPosition()) {
      return;
    }
    switch (sentence.type()) {
      case "GGA", "GNS" -> addFixData(sentence);
      case "RMC" -> {
        put(Column.SPEED, sentence.field(7));
        put(Column.COURSE, sentence.field(8));
      }
      case "VTG" -> {
        if (sentence.field(2).matches("T?") && !sentence.field(9).equals("N")) {
          put(Column.COURSE, sentence.field(1));
          put(Column.SPEED, sentence.field(5));
        }
      }
      case "HDT" -> put(Column.HEADING, sentence.field(1));
      case "GST" -> {
        put(Column.SDN, sentence.field(6));
        put(Column.SDE, sentence.field(7));
        put(Column.SDU, sentence.field(8));
      }
      default -> {
        // The others say nothing of the state.
      }
    }
  }

  private void addFixData(NmeaSentence sentence) {
    boolean gga = sentence.type().equals("GGA");
    put(Column.QUALITY, sentence.field(6));
    put(Column.SATELLITES, sentence.field(7));
    put(Column.HDOP, sentence.field(8));
    put(Column.ALTITUDE, sentence.field(9));
    put(
        Column.ELLIPSOID_HEIGHT,
        Double.toString(
            LineTable.number(sentence.field(9)) + LineTable.number(sentence.field(gga ? 11 : 10))));
  }

  private void put(Column column, String value) {
    if (cells.get(column.ordinal()).isEmpty()) {
      cells.set(column.ordinal(), value);
    }
  }

  /** Returns the row, with its time in some form. */
  List<String> cells(String time) {
    cells.set(Column.TIME.ordinal(), time);
    return cells;
  }
}

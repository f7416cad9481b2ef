package org.moeworkbench.tracks.read;

import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.check.CoordinateChecks;
import org.moeworkbench.tracks.check.Draft;
import org.moeworkbench.tracks.check.HeadingChecks;
import org.moeworkbench.tracks.check.SpeedChecks;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.HeightDatum;

/** Runs the checks that apply to what was read from two files. They may be the same. */
record ReadingChecks(
    ColumnChoice truthColumns, Draft truth, ColumnChoice estimateColumns, Draft estimate) {
  void run(RequiredMeasurands needs) {
    if (truthColumns.position().isPresent() && estimateColumns.position().isPresent()) {
      CoordinateChecks coordinates = new CoordinateChecks(truth, estimate);
      coordinates.dropRowsWithNoFix();
      if (truthColumns.list().get(0).isScored()) {
        if (truthColumns.list().get(0).unit().equals("m")) {
          coordinates.checkForDegrees();
        }
        coordinates.checkAngles();
        checkColumns(truthColumns, truth, needs);
        checkColumns(estimateColumns, estimate, needs);
        checkDatums();
      }
    }
    for (Measurand measurand : needs.measurands()) {
      if (measurand.kind() == Measurand.Kind.COLUMN
          && measurand.column().equalsIgnoreCase("height")) {
        compareDatums(datumOfHeight(truthColumns), datumOfHeight(estimateColumns));
      }
    }
    SpeedChecks.check(truth, estimate);
    HeadingChecks.check(truth, estimate);
  }

  private void checkColumns(ColumnChoice choice, Draft file, RequiredMeasurands needs) {
    ColumnRoles roles = choice.roles();
    PositionSource source = choice.position().orElseThrow().source();
    Pick first = source.picks().get(0);
    String side = roles.side() + ".";
    if (source.kind() == PositionSource.Kind.PLANAR
        && roles.axes() == Axes.UNSTATED
        && !first.isNamed("east.*")
        && needs.measurands().stream().anyMatch(measurand -> measurand.size() == 2)
        && roles.findUnambiguous(ColumnRole.Z).filter(z -> !z.isNamed("up|down")).isPresent()) {
      CoordinateChecks.checkForCameraAxes(file);
    }
    boolean isBareCorner =
        !source.kind().isOnEarth()
            && roles.find(ColumnRole.X).equals(Optional.of(first))
            && !roles.isMapped(ColumnRole.X)
            && first.isNamed("x")
            && first.unit().matches("|px");
    if (isBareCorner
        && PositionSource.anyBox(roles).filter(box -> box.picks().get(0).equals(first)).isPresent()
        && roles.findUnambiguous(ColumnRole.Z).isEmpty()
        && roles.called("length", "l").isEmpty()) {
      String x = first.heading().text();
      String y = source.picks().get(1).heading().text();
      file.doubt(
          Message.of(
                  "beside a width and a height, "
                      + Names.quote(x)
                      + " and "
                      + Names.quote(y)
                      + " may be a box's corner or its centre, and are read as the "
                      + (source.kind() == PositionSource.Kind.BOX ? "corner" : "point to score"))
              .fixedBy(
                  "map them to x and y if they are the centre; if they are the corner",
                  new Fix.MapColumn(side + "left", x),
                  new Fix.MapColumn(side + "top", y)));
    }
    if (source.picks().stream().distinct().count() == 1
        && !source.isStated()
        && roles.firstCells(first.index()).stream().anyMatch(cell -> cell.startsWith("["))
        && !first.isNamed("l.*l.*")) {
      file.doubt(
          Message.of(
              Names.quote(first.heading().text())
                  + " is read with the latitude first, but GeoJSON has the longitude first; call"
                  + " the column latlon or lonlat"));
    }
  }

  private void checkDatums() {
    boolean scoresHeight =
        Stream.of(truthColumns, estimateColumns)
            .allMatch(
                choice ->
                    choice.list().stream()
                        .anyMatch(column -> column.key().equals(Recording.Z) && column.isScored()));
    if (scoresHeight) {
      compareDatums(
          truthColumns.position().orElseThrow().datum(),
          estimateColumns.position().orElseThrow().datum());
    }
  }

  /** A column that the user has mapped is taken as it is. */
  private static HeightDatum datumOfHeight(ColumnChoice choice) {
    ColumnRoles file = choice.roles();
    return file.isMapped(ColumnRole.HEIGHT)
        ? HeightDatum.UNSTATED
        : PositionReader.datumOf(file, file.scored().require("height"));
  }

  private void compareDatums(HeightDatum ofTruth, HeightDatum ofEstimate) {
    if (ofTruth != ofEstimate
        && ofTruth != HeightDatum.UNSTATED
        && ofEstimate != HeightDatum.UNSTATED) {
      estimate.doubt(
          Message.of(
                  "its heights are above "
                      + ofEstimate
                      + " and the truth's above "
                      + ofTruth
                      + ", and the two datums differ by up to 100 m")
              .fixedBy(
                  "export both on one datum; or to name a height that is",
                  new Fix.MapColumn("estimate.height", "NAME")));
    }
  }
}

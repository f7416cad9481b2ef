package org.moeworkbench.tracks.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.TrialPair;

/** Axes, projections, range and bearing, and conditions on rows. */
class PlacementTest {
  @TempDir Path folder;

  @Test
  void northEastDownTurnsPositionsVelocitiesAndYaw() {
    TrialPair files =
        TrialPair.of(folder, "time,x,y,z,vx,vy\n0,1,2,3,1,0\n", "time,x,y,z,vx,vy\n0,2,1,-3,0,1\n");
    for (String variable : List.of("position3d", "heading")) {
      assertEquals(0, files.quietRmse("--variable", variable, "--axes", "estimate=ned"), 1e-12);
    }
    TrialPair yaws = TrialPair.of(folder, "time,yaw [rad]\n0,0.5235987756\n", "time,yaw\n0,61\n");
    yaws.leniently("--variable", "heading").refuses("truth=enu");
    assertEquals(
        1,
        yaws.score(
                "gaussian(1 deg)",
                "--variable",
                "heading",
                "--axes",
                "truth=enu",
                "--axes",
                "estimate=ned")
            .json()
            .number("rmse"),
        1e-6);
    yaws.leniently("--axes", "nwu").refuses("--axes", "nwu");
  }

  @Test
  void aProjectionMeetsLatitudeAndLongitude() {
    // On its central meridian, UTM's scale is 0.9996.
    TrialPair files =
        TrialPair.of(folder, "time,lat,lon\n0,0,9\n", "time,easting,northing\n0,500000,99.96\n");
    files.leniently().refuses("--crs estimate=EPSG:N");
    assertEquals(100, files.quietRmse("--crs", "EPSG:32632"), 1e-4);
    assertEquals(100, files.quietRmse("--crs", "estimate=EPSG:32632"), 1e-4);
    files.leniently("--crs", "EPSG:1").refuses("--crs", "no EPSG code");
  }

  @Test
  void rangeAndBearingStartAtTheSensor() {
    TrialPair files =
        TrialPair.of(folder, "time,x,y,z\n0,110,20,0\n", "time,range,bearing\n0,103,90\n");
    files.leniently().refuses("--sensor-at");
    assertEquals(3, files.quietRmse("--sensor-at", "10,20"), 1e-12);
    TrialPair slanted =
        TrialPair.of(
            folder,
            "time,x,y,z\n0,0,-86.6025404,55\n",
            "time,range,azimuth,elevation\n0,100,180,30\n");
    assertEquals(0, slanted.quietRmse("--sensor-at", "0,0,5", "--variable", "position3d"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"48.2N,11.4E", "11.4,48.2", "48.2,11.4", "E11.4,N48.2"})
  void aSensorOnTheEarthMayBeWrittenEitherWayRound(String place) {
    assertEquals(
        0,
        TrialPair.of(folder, "time,lat,lon\n0,48.21,11.4\n", "time,range,bearing\n0,1111.94,0\n")
            .rmse("--sensor-at", place),
        0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "truth.Q=1, 2",
    "Q=1.0, 2",
    "Q!=1, 2",
    "Q<2, 2",
    "Q<=2, 3",
    "Q>2, 1",
    "Q>=2, 2",
    "truth.mode=RTK, 3"
  })
  void aConditionKeepsRows(String condition, int kept) {
    TrialPair files =
        TrialPair.of(
            folder,
            "time,x,y,Q,mode\n0,0,0,1,rtk\n1,0,0,1,rtk\n2,0,0,2,rtk\n3,0,0,5,spp\n",
            TrialPair.table("time,x,y", 4, i -> i + ",0,0"));
    files.leniently("--where", condition).counts(kept, 0, 0, 4 - kept);
  }

  @Test
  void whatAnEstimateLeavesOutIsMissed() {
    TrialPair files =
        TrialPair.of(
            folder,
            TrialPair.table("time,x,y", 6, i -> i + ",0,0"),
            TrialPair.table("time,x,y,Q", 6, i -> i + ",0,0," + i));
    files.leniently("--where", "estimate.Q<4", "--where", "Q>0").counts(3, 3, 0, 0);
    files.leniently("--where", "q2=1").refuses("no column 'q2'");
    files.leniently("--where", "truth.Q=1").refuses("no column 'Q'");
    files.leniently("--where", "Q").refuses("--where", "no condition");
    files.leniently("--where", "Q>low").refuses("needs a number");
  }

  @Test
  void aUnitMayHaveAFactorAndARoleNoColumn() {
    TrialPair files =
        TrialPair.of(
            folder,
            "time,lat,lon\n0,47.39,8.54\n1,47.39,8.54\n",
            "id,time,lat,lon\n1,0,473900000,85400000\n2,1,473900000,85400000\n");
    files.leniently("--column", "id=none").refuses("[1e-7 deg]");
    assertEquals(
        0,
        files.quietRmse(
            "--column",
            "id=none",
            "--column",
            "estimate.lat=lat [1e-7 deg]",
            "--column",
            "estimate.lon=lon [1e-7 deg]"),
        1e-6);
  }
}

package org.moeworkbench.tracks.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

/** The target circles at 10 m/s, so that its course takes every value. */
class DataChecksTest {
  private static final double TURN = 0.05;
  @TempDir Path folder;

  private static double east(double time) {
    return 200 * (1 - Math.cos(TURN * time));
  }

  private static double north(double time) {
    return 200 * Math.sin(TURN * time);
  }

  private static String circle(String heading, IntFunction<Object> cell) {
    return TrialPair.table(
        "time,x,y," + heading, 100, i -> TrialPair.row(i, east(i), north(i), cell.apply(i)));
  }

  @ParameterizedTest
  @CsvSource({"19.438445, kn", "36, km/h", "22.369363, mph"})
  void theMotionShowsASpeedsUnit(double written, String unit) {
    Moe run =
        TrialPair.of(folder, circle("speed", i -> written), circle("speed [m/s]", i -> 11))
            .leniently("--variable", "speed")
            .says("is taken to be in " + unit);
    assertEquals(1, run.json().number("rmse"), 1e-5);
  }

  @Test
  void aFactorThatMayBeALengthsOnlyRaisesADoubt() {
    TrialPair files = TrialPair.of(folder, circle("speed", i -> 1000), circle("speed", i -> 10));
    assertEquals(
        990,
        files.leniently("--variable", "speed").says("may be in cm/s").json().number("rmse"),
        1e-9);
    assertEquals(
        0,
        files.quietRmse("--variable", "speed", "--column", "truth.speed=speed [0.01 m/s]"),
        1e-9);
  }

  @Test
  void aStatedUnitThatTheMotionDeniesIsKeptAndDoubted() {
    TrialPair files =
        TrialPair.of(folder, circle("speed [m/s]", i -> 36), circle("speed [m/s]", i -> 10));
    assertEquals(
        26,
        files.leniently("--variable", "speed").says("may be in km/h").json().number("rmse"),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1, radians", "5729.5779513, hundredths"})
  void theMotionShowsAHeadingsUnit(double perRadian, String unit) {
    TrialPair files =
        TrialPair.of(
            folder,
            circle("heading", i -> TURN * i * perRadian),
            circle("heading", i -> Math.toDegrees(TURN * i) + 2));
    assertEquals(
        2, files.leniently("--variable", "heading").says(unit).json().number("rmse"), 1e-6);
  }

  @Test
  void aHeadingThatRunsTheOtherWayIsDoubted() {
    TrialPair files =
        TrialPair.of(
            folder,
            circle("heading", i -> 90 - Math.toDegrees(TURN * i)),
            circle("heading", i -> Math.toDegrees(TURN * i)));
    files.leniently("--variable", "heading").says("truth.yaw=heading");
    assertEquals(
        0,
        files.quietRmse("--variable", "heading", "--column", "truth.yaw=heading", "--axes", "enu"),
        1e-6);
  }

  @Test
  void noisyFilesInTheUsualUnitsGetNoWarning() {
    Random random = new Random(1);
    IntFunction<String> row =
        i ->
            TrialPair.row(
                i,
                east(i) + random.nextGaussian(),
                north(i) + random.nextGaussian(),
                random.nextGaussian(),
                10 + 0.2 * random.nextGaussian(),
                Math.toDegrees(TURN * i) + random.nextGaussian());
    TrialPair files =
        TrialPair.of(
            folder,
            TrialPair.table("time,x,y,z,speed,heading", 100, row),
            TrialPair.table("time,x,y,z,speed,heading", 100, row));
    for (String variable : List.of("position", "position3d", "speed", "heading")) {
      assertEquals("", files.score("gaussian(0.3)", "--variable", variable).err());
    }
  }

  private static String going(String header, double x, double y, double step) {
    return TrialPair.table(header, 10, i -> TrialPair.row(i, x + step * i, y));
  }

  @Test
  void aRunOfHalfAMillimetreIsInDegrees() {
    // A degree of latitude at 48.2° is 111,194 m.
    TrialPair files =
        TrialPair.of(
            folder,
            going("time,X,Y", 11.4, 48.2, 5.5e-5),
            going("time,X,Y", 11.4, 48.2001, 5.5e-5));
    assertEquals(
        11.1194,
        files.leniently().says("taken as longitude and latitude").json().number("rmse"),
        1e-3);
    assertEquals(1e-4, files.quietRmse("--column", "x=X [m]", "--column", "y=Y [m]"), 1e-9);
    assertEquals(
        11.1194,
        TrialPair.of(
                folder,
                going("time,lon,lat", 11.4, 48.2, 5.5e-5),
                going("time,X,Y", 11.4, 48.2001, 5.5e-5))
            .rmse(),
        1e-3);
    TrialPair.of(
            folder,
            going("time,X,Y", 11.4, 48.2, 5.55e-4),
            going("time,X,Y", 11.4, 48.2001, 5.55e-4))
        .leniently()
        .says("may be longitude and latitude");
  }

  @Test
  void smallAnglesThatBarelyMoveMayBeRadians() {
    String radians =
        going("time,lon,lat", Math.toRadians(11.4), Math.toRadians(48.2), Math.toRadians(1e-4));
    TrialPair.of(folder, radians, radians).leniently().says("may be radians");
    assertEquals(
        0,
        TrialPair.of(folder, going("time,lon,lat", 11.4, 48.2, 1e-4), radians)
            .leniently()
            .says("taken as radians")
            .json()
            .number("rmse"),
        1e-3);
  }

  @Test
  void swappedAnglesAreDoubted() {
    TrialPair.of(
            folder,
            going("time,lon,lat", 11.4, 48.2, 1e-4),
            going("time,lat,lon", 11.4, 48.2, 1e-4))
        .leniently()
        .says("swapped");
  }

  @Test
  void zeroZeroIsNoFixUnlessTheTrialIsThere() {
    String far = going("time,lon,lat", 11.4, 48.2, 1e-4);
    TrialPair.of(folder, far, far.replaceFirst("\n0,.*", "\n0,0,0"))
        .leniently()
        .counts(9, 1, 0, 0)
        .says("(line 2)", "no fix");
    String near = going("time,lon,lat", 0, 0, 1e-4);
    assertEquals("", TrialPair.of(folder, near, near).leniently().counts(10, 0, 0, 0).err());
  }

  @Test
  void positionsOnTheSurfaceAreEarthCentred() {
    // At the pole, z is up. A map's northing of the Earth's radius is no such position.
    String pole = "time,x,y,z\n0,0,0,6356752\n";
    assertEquals(0, TrialPair.of(folder, pole, pole.replace("752", "762")).quietRmse(), 1e-9);
    String greenwich = "time,x,y,z\n0,4517590.879,0,4487348.409\n";
    assertEquals(
        10 * Math.sqrt(0.5),
        TrialPair.of(folder, greenwich, greenwich.replace("348.4", "358.4")).quietRmse(),
        1e-3);
    assertEquals(
        10,
        TrialPair.of(
                folder, "time,x,y,z\n0,500000,6358500,20\n", "time,x,y,z\n0,500000,6358510,20\n")
            .quietRmse(),
        1e-9);
  }

  @Test
  void motionAlongZIsDoubtedUntilTheAxesAreStated() {
    TrialPair files =
        TrialPair.of(
            folder,
            TrialPair.table("time,x,y,z", 10, i -> i + ",0,0," + i),
            TrialPair.table("time,x,y,z", 10, i -> i + ",0,1," + (i + 2)));
    assertEquals(1, files.leniently().says("--axes camera").json().number("rmse"));
    assertEquals(2, files.quietRmse("--axes", "camera"));
    assertEquals(1, files.quietRmse("--axes", "enu"));
  }
}

package org.moeworkbench.tracks.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

/** Each format's file stands beside a plain table of the same states, written out by hand. */
class ConventionsTest {
  private static final String PLAIN =
      "time,lat,lon,height,speed [m/s],course\n"
          + "2024-05-14T23:59:59Z,-48.21,11.4,560,1.852,60\n"
          + "2024-05-15T00:00:00Z,-48.21,11.41,560,1.852,60\n";
  @TempDir Path folder;

  private static String sentence(String body) {
    return "$"
        + body
        + "*"
        + String.format(Locale.ROOT, "%02X", body.chars().reduce(0, (a, b) -> a ^ b))
        + "\r\n";
  }

  private static String nmea(String time, String date, String minutes) {
    String place = ",4812.6000,S,011" + minutes + ",E,";
    return sentence("GNGGA," + time + place + "1,12,0.8,560.0,M,46.0,M,,")
        + sentence("GPGSV,1,1,00")
        + sentence("GNRMC," + time + ",A" + place + "3.6,60.0," + date + ",,,A");
  }

  static Stream<String> sameStates() {
    return Stream.of(
        nmea("235959.00", "140524", "24.0000") + nmea("000000.00", "150524", "24.6000"),
        (nmea("235959", "140524", "24.0000") + nmea("000000", "150524", "24.6000"))
            .replaceAll("(?m)^(\\$.*?)\\r", "NMEA,$1,1699400577561\r"),
        "<?xml version='1.0'?><gpx version='1.0'><wpt lat='1' lon='2'/><trk><trkseg><trkpt"
            + " lat='-48.21'"
            + " lon='11.4'><ele>560</ele><time>2024-05-14T23:59:59Z</time><course>60</course><speed>1.852</speed></trkpt></trkseg></trk><trk><trkseg><trkpt"
            + " lat='-48.21'"
            + " lon='11.41'><ele>560</ele><time>2024-05-15T02:00:00+02:00</time><extensions><a:speed>1.852</a:speed><a:course>60</a:course></extensions></trkpt></trkseg></trk></gpx>",
        "MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,alt\n"
            + "9,2024-05-14T23:59:59,-48.21,11.4,3.6,60,92,560\n"
            + "9,2024-05-15T00:00:00,-48.21,11.41,3.6,60,511,560\n",
        "timestamp,icao24,latitude,longitude,altitude,groundspeed,track\n"
            + "1715731199,abc,-48.21,11.4,1837.2703412,3.6,60\n"
            + "1715731200,abc,-48.21,11.41,1837.2703412,3.6,60\n",
        "Timestamp,Callsign,Position,Altitude,Speed,Direction\n"
            + "1715731199,T1,\"-48.21,11.4\",1837.2703412,3.6,60\n"
            + "1715731200,T1,\"-48.21,11.41\",1837.2703412,3.6,60\n",
        "# Raw,a,b\n"
            + "# Fix,Provider,LatitudeDegrees,LongitudeDegrees,AltitudeMeters,SpeedMps,AccuracyMeters,BearingDegrees,UnixTimeMillis\n"
            + "Raw,1,2\n"
            + "Fix,GPS,-48.21,11.4,560,1.852,3,60,1715731199000\n"
            + "Fix,NLP,-48,11,0,0,900,0,1715731199500\n"
            + "Fix,GPS,-48.21,11.41,560,1.852,3,60,1715731200000\n",
        // GPS time counts from 1980-01-06, which is 315964800 in Unix time, and is 18 s ahead.
        "phoneName,millisSinceGpsEpoch,latDeg,lngDeg,heightAboveWgs84EllipsoidM,speedMps,courseDegree\n"
            + "P,1399766417000,-48.21,11.4,560,1.852,60\n"
            + "P,1399766418000,-48.21,11.41,560,1.852,60\n",
        "Index,UTC,Lat,Lon,Alt (HAE),Alt (MSL),SoG,CoG\n"
            + "0,23:59:59.000 05/14/2024,-48.21,11.4,560,514,1.852,60\n"
            + "1,00:00:00.000 05/15/2024,-48.21,11.41,560,514,1.852,60\n",
        "date,hhmmss,lat,ns,lon,ew,height,speed,course\n"
            + "20240514,235959,4812.6,S,01124.0,E,560,1.852,60\n"
            + "20240515,0,4812.6,S,01124.6,E,560,1.852,60\n",
        "time;geometry;height;speed;course\n"
            + "2024-05-14T23:59:59Z;POINT (11.4 -48.21);560;1.852;60\n"
            + "2024-05-15T00:00:00Z;POINT (11.41 -48.21);560;1.852;60\n",
        "time,lat,lon,height,speed,course\n"
            + "23:59:59 2024-05-14,48°12'36\"S,11°24'00\"E,560,1.852,60\n"
            + "00:00:00 2024-05-15,48°12'36\"S,11°24'36\"E,560,1.852,60\n",
        "  Week  GPSTime  Latitude  Longitude  H-Ell  Speed  Course\n"
            + "(weeks) (sec) (+/-D M S) (+/-D M S) (m) (m/s) (deg)\n"
            + "2314 259217.00 -48 12 36.0 11 23 60.0 560 1.852 60\n"
            + "2314 259218.00 -48 12 36.0 11 24 36.0 560 1.852 60\n",
        ";CIRCLE: @B 21.8 0 0 N 21.0 0 0 W 2000 ring\n".repeat(400)
            + "240514 235959 A @C 48 12 36,0 S011 24 0 E 60 3.6 -560\n"
            + "20240515 0 A @C 48 12.6 0 S 11.41 0 0 East 60 3.6 -560 a label\n");
  }

  @ParameterizedTest
  @MethodSource("sameStates")
  void aFormatGivesTheStatesThatItsMakerMeant(String text) {
    TrialPair files = TrialPair.of(folder, PLAIN, text);
    for (String variable : List.of("position3d", "speed", "heading")) {
      Moe run =
          files.score(
              variable.equals("speed") ? "gaussian(1 kn)" : "gaussian(1)", "--variable", variable);
      assertEquals("", run.err());
      assertEquals(0, run.json().number("rmse"), 1e-6, variable);
    }
    files.leniently().counts(2, 0, 0, 0);
  }

  @Test
  void nmeaLeavesOutWhatIsVoidOrDamaged() {
    String log =
        nmea("235959.00", "140524", "24.0000")
            + sentence("GNRMC,000000.00,V,,,,,,,060180,,,N")
            + nmea("000001.00", "150524", "24.6000").replace("4812.6", "4813.6")
            + "$GNGGA,000002.00,4812.6000,S,0112";
    TrialPair.of(folder, PLAIN, log)
        .leniently()
        .counts(1, 1, 0, 0)
        .says("(line 4) left out as a gap, for no fix", "(lines 5, 7, 8) left out", "checksum");
  }

  @Test
  void nmeaWithNoDateGoesPastMidnightOnTheTruthsDay() {
    String log =
        (nmea("235959.00", "", "24.0000") + nmea("000000.00", "", "24.6000"))
            .replaceAll(".*RMC.*\r\n", "");
    assertEquals(
        0,
        TrialPair.of(folder, PLAIN, log)
            .leniently()
            .counts(2, 0, 0, 0)
            .says("same day")
            .json()
            .number("rmse"),
        1e-6);
  }

  @Test
  void aHeightIsTakenOnTheOtherFilesDatum() {
    TrialPair files =
        TrialPair.of(
            folder,
            PLAIN.replace("height", "ellipsoid height").replace("560", "606"),
            nmea("235959.00", "140524", "24.0000"));
    assertEquals(0, files.rmse("--variable", "position3d"), 1e-6);
    TrialPair.of(
            folder,
            PLAIN.replace("height", "ellipsoid height"),
            PLAIN.replace("height", "alt (MSL)"))
        .leniently("--variable", "position3d")
        .says("geoid", "ellipsoid");
  }

  static Stream<String> samePoses() {
    return Stream.of(
        "1403715524000000000 1 2 3 0 0 0 1\n1403715525000000000 4 5 6 0 0 0 1\n",
        "#timestamp [ns], p_RS_R_x [m], p_RS_R_y [m], p_RS_R_z [m], q_RS_w [], v_RS_R_x [m s^-1]\n"
            + "1403715524000000000,1,2,3,1,0\n"
            + "1403715525000000000,4,5,6,1,0\n",
        "%time,field.header.stamp,field.pose.pose.position.x,field.pose.pose.position.y,field.pose.pose.position.z,field.twist.twist.linear.x\n"
            + "1403715524300000000,1403715524000000000,1,2,3,9\n"
            + "1403715525300000000,1403715525000000000,4,5,6,9\n",
        "%time,field.header.stamp,field.transform.translation.x,field.transform.translation.y,field.transform.translation.z\n"
            + "1403715524000000000,0,1,2,3\n"
            + "1403715525000000000,0,4,5,6\n",
        "1403715524 1 0 0 1 0 1 0 -3 0 0 1 2\n1403715525 0 0 1 4 0 1 0 -6 -1 0 0 5\n");
  }

  @ParameterizedTest
  @MethodSource("samePoses")
  void aTrajectoryGivesItsPositions(String text) {
    assertEquals(
        0,
        TrialPair.of(folder, "time,x,y,z\n1403715524,1,2,3\n1403715525,4,5,6\n", text)
            .quietRmse("--variable", "position3d"),
        1e-12);
  }

  @Test
  void kittiPosesGoByTheirLines() {
    IntFunction<String> pose = forward -> "1 0 0 0 0 1 0 7 0 0 1 " + forward;
    assertEquals(
        3,
        TrialPair.of(
                folder,
                TrialPair.table("", 3, pose),
                TrialPair.table("", 3, i -> pose.apply(i + 3)))
            .quietRmse(),
        1e-12);
    TrialPair.of(folder, TrialPair.table("", 3, pose), TrialPair.table("", 2, pose))
        .leniently()
        .says("differs in length");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3 4 5 6 7 8 9 10 11 12\n",
        "0 1 2 3 0 0 0 1\n1 1 2 3 9 9 9 9\n",
        "1,1,48.2,11.4,560,12,45,3.5,80.5\n",
        "1,7,100,200,50,3\n"
      })
  void numbersOfNoKnownShapeAreNotTakenForAFormat(String text) {
    TrialPair.of(folder, text, text).leniently().refuses("no column holds");
  }

  @Test
  void rtklibBaselinesStartAtTheirOwnBase() {
    // At 51° north, 100 m east is 0.001424553°.
    String file =
        "% ref pos   : BASE\n"
            + "%  GPST  e-baseline(m) n-baseline(m) u-baseline(m) Q ns ve(m/s) vn(m/s) vu(m/s)\n"
            + "2024/03/09 12:00:00.000 EAST 0.0 0.0 1 9\n";
    TrialPair files =
        TrialPair.of(
            folder,
            file.replace("BASE", "51 00 00.0 -0 30 00.0 0.0").replace("EAST", "0.0"),
            file.replace("BASE", "51.0 -0.498575447 0.0").replace("EAST", "-100.0"));
    assertEquals(0, files.rmse(), 0.005);
  }
}

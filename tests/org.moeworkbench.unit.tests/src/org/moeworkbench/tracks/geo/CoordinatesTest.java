package org.moeworkbench.tracks.geo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.math.InputException;

class CoordinatesTest {
  @ParameterizedTest
  @CsvSource({
    // The axes of WGS 84, and a point of the shared reference cases.
    "0, 0, 0, 6378137, 0, 0",
    "90, 0, 100, 0, 6378237, 0",
    "0, -90, 0, 0, 0, -6356752.3142",
    "114.18, 22.3, 20, -2418297.0486, 5385982.4406, 2405188.5259"
  })
  void earthCentredPointsConvertBothWays(
      double lon, double lat, double height, double x, double y, double z) {
    double[] point = {lon, lat, height};
    Earth.toCentred(point);
    assertArrayEquals(new double[] {x, y, z}, point, 1e-3);
    Earth.toGeodetic(point);
    assertArrayEquals(new double[] {lon, lat, height}, point, 1e-7);
  }

  @Test
  void aLocalFrameAgreesWithTheGeodesic() {
    GeodesicData end = Geodesic.WGS84.Direct(-33, 151, 30, 100);
    double[] point = {end.lon2, end.lat2, 0};
    new LocalFrame(151, -33, 0).toLocal(point);
    assertArrayEquals(new double[] {50, 86.6025, 0}, point, 1e-3);
    assertArrayEquals(new double[] {50, 86.6025}, Earth.step(151, -33, end.lon2, end.lat2), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    // Each projection's false origin is its natural one, by its definition.
    "EPSG:32632, 500000, 0, 9, 0",
    "epsg:32756, 500000, 10000000, 153, 0",
    "2263, 984250, 0, -74, 40.1666667",
    "EPSG:3857, 20037508.34, 0, 180, 0",
    "EPSG:3857, 0, 5621521.486, 0, 45",
    "EPSG:32632, 678330.912, 5341314.016, 11.4000067, 48.1999922",
    "EPSG:4326, 11.4, 48.2, 11.4, 48.2"
  })
  void aProjectionGivesLongitudeAndLatitude(
      String code, double x, double y, double lon, double lat) {
    double[] point = {x, y};
    MapProjection.named(code).toGeodetic().accept(point);
    assertArrayEquals(new double[] {lon, lat}, point, 1e-7);
  }

  @Test
  void aProjectionKnowsItsUnitAndDatum() {
    assertEquals(1200 / 3937.0, MapProjection.named("EPSG:2263").unit().factor(), 1e-12);
    assertTrue(MapProjection.named("EPSG:27700").hasOlderDatum());
    assertFalse(MapProjection.named("EPSG:25832").hasOlderDatum());
    assertThrows(InputException.class, () -> MapProjection.named("EPSG:99999"));
    assertThrows(InputException.class, () -> MapProjection.named("UTM32"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "48°12'36\"S",
        "S48°12′36″",
        "S 48 12.6",
        "48 12.600 S",
        "-48:12:36",
        "48d12m36sS",
        "48.21S",
        "48,21° S",
        "−48° 12' 36''",
        "48-12-36S",
        "48 deg 12' 36.00\" S"
      })
  void anAngleHasManySpellings(String text) {
    assertEquals(-48.21, AngleText.degrees(text, true), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"48°72'N", "11.4E", "-48 S", "48.2-", "48 12-", "north"})
  void whatIsNoLatitudeIsRefused(String text) {
    assertThrows(InputException.class, () -> AngleText.degrees(text, true));
  }
}

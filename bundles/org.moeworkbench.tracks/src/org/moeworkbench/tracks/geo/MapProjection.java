package org.moeworkbench.tracks.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;

/** A coordinate reference system of the EPSG's register. */
public final class MapProjection {
  private static final Map<String, MapProjection> KNOWN = new ConcurrentHashMap<>();
  private static final String WGS84 = "+proj=longlat +datum=WGS84 +no_defs";

  private final String name;
  private final String definition;

  private MapProjection(String code) {
    name = "EPSG:" + code;
    // Proj4J would look for the register through its own class loader, which in OSGi does not see
    // it.
    try (BufferedReader register =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(MapProjection.class.getResourceAsStream("/proj4/nad/epsg")),
                StandardCharsets.ISO_8859_1))) {
      definition =
          register
              .lines()
              .filter(line -> line.startsWith("<" + code + ">"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          name + " is not in the register of projections; check the number"))
              .replaceAll("<\\d*>", "")
              .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    InputException.require(
        isEarthCentred() || isGeographic() || system().getProjection().hasInverse(), unsupported());
  }

  /** Returns the one with a name such as {@code EPSG:32632}. */
  public static MapProjection named(String name) {
    String code = name.strip().replaceFirst("(?i)^EPSG\\s*:*\\s*", "");
    InputException.require(
        code.matches("\\d{4,6}"),
        Names.quote(name)
            + " is no EPSG code; write one such as EPSG:32632, which is UTM zone 32 north");
    return KNOWN.computeIfAbsent(code, MapProjection::new);
  }

  private String unsupported() {
    return name + " cannot be turned into latitude and longitude here; convert the file with a GIS";
  }

  private CoordinateReferenceSystem system() {
    try {
      return new CRSFactory().createFromParameters(name, definition);
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      throw new InputException(unsupported());
    }
  }

  /** Returns whether its x, y and z are from the Earth's centre. */
  public boolean isEarthCentred() {
    return definition.contains("+proj=geocent");
  }

  private boolean isGeographic() {
    return definition.contains("+proj=longlat");
  }

  /**
   * Returns whether its datum lies so far from WGS 84 that the conversion is good only to metres.
   */
  public boolean hasOlderDatum() {
    return !definition.matches(".*(WGS84|GRS80|NAD83|@null).*");
  }

  /** Returns the unit of its x and y. */
  public Unit unit() {
    if (isGeographic()) {
      return Unit.DEGREE;
    }
    double metres = 1 / system().getProjection().getFromMetres();
    return metres == 1
        ? Unit.METRE
        : new Unit(Numbers.rounded(metres, 9) + " m", metres, Unit.METRE.dimension());
  }

  /** Returns what turns x and y into longitude and latitude, in place. It serves one thread. */
  public Consumer<double[]> toGeodetic() {
    CoordinateTransform transform =
        new BasicCoordinateTransform(
            system(), new CRSFactory().createFromParameters("WGS 84", WGS84));
    ProjCoordinate place = new ProjCoordinate();
    return point -> {
      try {
        transform.transform(new ProjCoordinate(point[0], point[1]), place);
      } catch (Proj4jException | IllegalStateException e) {
        place.y = Double.NaN;
      }
      if (!(Math.abs(place.y) <= 90)) {
        throw new InputException(
            "the position lies outside "
                + name
                + "; check the code, and that the two columns are not swapped");
      }
      point[0] = place.x;
      point[1] = place.y;
    };
  }

  @Override
  public String toString() {
    return name;
  }
}

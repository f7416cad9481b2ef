package org.moeworkbench.tracks.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.format.ColumnRole;

/**
 * Chooses the columns of one file, and their units, so that they can be compared with another's.
 */
final class ColumnChoice {
  private static final Unit PIXEL = Units.parse("px");

  private final ColumnRoles own;
  private final ColumnRoles other;
  private final Consumer<Message> warnings;
  private final Map<String, ColumnReader> chosen = new LinkedHashMap<>();

  ColumnChoice(ColumnRoles own, ColumnRoles other, Consumer<Message> warnings) {
    this.own = own;
    this.other = other;
    this.warnings = warnings;
  }

  List<ColumnReader> list() {
    return List.copyOf(chosen.values());
  }

  /** Returns whether both files have positions. */
  boolean havePositions() {
    return own.has(ColumnRole.X, ColumnRole.Y) && other.has(ColumnRole.X, ColumnRole.Y)
        || own.has(ColumnRole.LAT, ColumnRole.LON) && other.has(ColumnRole.LAT, ColumnRole.LON);
  }

  /** Returns whether positions are taken from latitude and longitude. */
  boolean isGeodetic() {
    boolean cartesian =
        own.has(ColumnRole.X, ColumnRole.Y) && other.has(ColumnRole.X, ColumnRole.Y);
    boolean geodetic =
        own.has(ColumnRole.LAT, ColumnRole.LON) && other.has(ColumnRole.LAT, ColumnRole.LON);
    if (cartesian || geodetic) {
      return geodetic
          && (!cartesian || own.isMapped(ColumnRole.LAT) || other.isMapped(ColumnRole.LAT));
    }
    return own.has(ColumnRole.LAT) || !own.has(ColumnRole.X) && other.has(ColumnRole.LAT);
  }

  /** Returns the unit in which the files give a measurand; the first file's where they differ. */
  Optional<Unit> dataUnit(Measurand measurand) {
    if (measurand.isPosition() && isGeodetic()) {
      return Optional.of(Unit.METRE);
    }
    return Stream.of(own, other)
        .flatMap(
            layout ->
                first(layout, measurand).flatMap(pick -> layout.unit(pick, warnings)).stream())
        .findFirst();
  }

  private static Optional<ColumnRoles.Pick> first(ColumnRoles layout, Measurand measurand) {
    return switch (measurand.kind()) {
      case POSITION, POSITION3D -> layout.find(ColumnRole.X);
      case SPEED -> layout.find(ColumnRole.SPEED).or(() -> layout.find(ColumnRole.VX));
      case HEADING -> layout.find(ColumnRole.HEADING);
      case IDENTITY -> Optional.empty();
      default -> layout.named(measurand.column());
    };
  }

  /**
   * Returns the unit in which a recording holds a measurand whose errors are wanted in the given
   * one.
   */
  static Unit heldUnit(Measurand measurand, Unit wanted) {
    if (measurand.isPosition()) {
      return wanted.isLike(PIXEL) ? PIXEL : Unit.METRE;
    }
    return measurand.isAngle()
        ? Unit.DEGREE
        : measurand.kind() == Measurand.Kind.SPEED ? Unit.SPEED : wanted;
  }

  /** Chooses the columns of a measurand, which the file must have. */
  void add(Measurand measurand, Unit wanted) {
    Unit held = heldUnit(measurand, wanted);
    if (measurand.isPosition()) {
      addPosition(held, true);
      if (measurand.kind() == Measurand.Kind.POSITION3D) {
        put(
            Recording.Z,
            height(own)
                .orElseGet(() -> own.require(isGeodetic() ? ColumnRole.HEIGHT : ColumnRole.Z)),
            height(other),
            held,
            true);
      }
    } else if (measurand.kind() == Measurand.Kind.SPEED
        || measurand.kind() == Measurand.Kind.HEADING) {
      ColumnRole role = measurand.isAngle() ? ColumnRole.HEADING : ColumnRole.SPEED;
      if (own.has(role) || !own.has(ColumnRole.VX, ColumnRole.VY)) {
        put(measurand.key(), own.require(role), first(other, measurand), held, true);
      } else {
        ColumnRoles.Pick east = own.require(ColumnRole.VX);
        ColumnRoles.Pick north = own.require(ColumnRole.VY);
        Optional<ColumnRoles.Pick> twin =
            measurand.isAngle() ? Optional.empty() : first(other, measurand);
        double[] factors = {
          unit(east, twin, Unit.SPEED).to(Unit.SPEED), unit(north, twin, Unit.SPEED).to(Unit.SPEED)
        };
        chosen.put(
            measurand.key(),
            new ColumnReader(
                measurand.key(),
                east,
                north,
                factors,
                true,
                role
                    + " from "
                    + Names.quote(east.heading().text())
                    + " and "
                    + Names.quote(north.heading().text())));
      }
    } else if (measurand.size() == 1) {
      put(
          measurand.key(),
          own.named(measurand.column()).orElseThrow(() -> own.missing(measurand.column())),
          other.named(measurand.column()),
          held,
          true);
    }
  }

  private Optional<ColumnRoles.Pick> height(ColumnRoles layout) {
    boolean byHeight =
        layout.isMapped(ColumnRole.HEIGHT) || isGeodetic() && !layout.isMapped(ColumnRole.Z);
    return byHeight
        ? layout.find(ColumnRole.HEIGHT).or(() -> layout.find(ColumnRole.Z))
        : layout.find(ColumnRole.Z).or(() -> layout.find(ColumnRole.HEIGHT));
  }

  /** Chooses the columns of the horizontal position. */
  void addPosition(Unit held, boolean measured) {
    boolean geodetic = isGeodetic();
    if (!havePositions()
        && (geodetic
            ? other.has(ColumnRole.X, ColumnRole.Y)
            : other.has(ColumnRole.LAT, ColumnRole.LON))
        && (own.has(ColumnRole.X, ColumnRole.Y) || own.has(ColumnRole.LAT, ColumnRole.LON))) {
      throw new InputException(
          own.table().name()
              + " and "
              + other.table().name()
              + ": one has latitude and longitude and the other x and y, and their origin is"
              + " unknown; convert one to the other's coordinates");
    }
    ColumnRole east = geodetic ? ColumnRole.LON : ColumnRole.X;
    ColumnRole north = geodetic ? ColumnRole.LAT : ColumnRole.Y;
    put(Recording.X, own.require(east), other.find(east), geodetic ? Unit.DEGREE : held, measured);
    put(
        Recording.Y,
        own.require(north),
        other.find(north),
        geodetic ? Unit.DEGREE : held,
        measured);
  }

  /**
   * Chooses the columns with the reference's standard deviations: one for all axes, or one for
   * each.
   */
  void addDeviations(Measurand measurand, Unit wanted, List<String> names) {
    List<ColumnRoles.Pick> picks;
    if (!names.isEmpty()) {
      picks =
          names.stream().map(name -> own.named(name).orElseThrow(() -> own.missing(name))).toList();
    } else if (measurand.isPosition() && (own.has(ColumnRole.SDX) || !own.has(ColumnRole.SD))) {
      picks =
          Stream.of(ColumnRole.SDX, ColumnRole.SDY, ColumnRole.SDZ)
              .limit(measurand.size())
              .map(own::require)
              .toList();
    } else {
      picks = List.of(own.require(ColumnRole.SD));
    }
    InputException.require(
        picks.size() == 1 || picks.size() == measurand.size(),
        "columns(..) takes one column, or one for each of the " + measurand.size() + " axes");
    Unit held = heldUnit(measurand, wanted);
    for (int axis = 0; axis < measurand.size(); axis++) {
      ColumnRoles.Pick pick = picks.get(axis % picks.size());
      Unit unit = own.unit(pick, warnings).or(() -> dataUnit(measurand)).orElse(held);
      chosen.put(
          measurand.deviationKey(axis),
          channel(
              measurand.deviationKey(axis), "the reference's deviation", pick, unit, held, true));
    }
  }

  private void put(
      String key,
      ColumnRoles.Pick pick,
      Optional<ColumnRoles.Pick> twin,
      Unit held,
      boolean measured) {
    String role =
        key.equals(Recording.X) && isGeodetic()
            ? "lon"
            : key.equals(Recording.Y) && isGeodetic()
                ? "lat"
                : key.replaceFirst("^column .*", "value");
    chosen.put(
        key, channel(key, role, pick, measured ? unit(pick, twin, held) : held, held, measured));
  }

  private ColumnReader channel(
      String key, String role, ColumnRoles.Pick pick, Unit unit, Unit held, boolean measured) {
    try {
      double factor = unit.isLike(held) ? unit.to(held) : Units.like(unit.symbol(), held).to(held);
      return new ColumnReader(
          key,
          pick,
          null,
          new double[] {factor},
          measured,
          role
              + " from "
              + Names.quote(pick.heading().text())
              + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")"));
    } catch (InputException e) {
      throw e.at(own.place(pick));
    }
  }

  /**
   * A column with no unit has the usual one, unless its twin in the other file has an unusual one.
   */
  private Unit unit(ColumnRoles.Pick pick, Optional<ColumnRoles.Pick> twin, Unit usual) {
    Optional<Unit> stated = own.unit(pick, warnings);
    Optional<Unit> others = twin.flatMap(each -> other.unit(each, warnings));
    if (stated.isEmpty()
        && others.isPresent()
        && others.get().isLike(usual)
        && others.get().factor() != usual.factor()) {
      throw InputException.of(
          Message.of(
                  own.place(pick)
                      + ": it has no unit, while "
                      + other.table().name()
                      + " has "
                      + others.get().symbol()
                      + ", so it may be in that or in "
                      + usual.symbol())
              .fixedBy(
                  "add the unit to its heading, or else",
                  new Fix.MapColumn(
                      "ROLE", pick.heading().text() + " [" + others.get().symbol() + "]")));
    }
    return stated.orElse(usual);
  }
}

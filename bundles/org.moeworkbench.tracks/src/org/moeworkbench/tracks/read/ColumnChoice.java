package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.geo.Axes;

/**
 * Chooses the columns of one file, and their units, so that they can be compared with another's.
 */
final class ColumnChoice {
  private static final Unit PIXEL = Units.parse("px");

  private final ColumnRoles own;
  private final ColumnRoles other;
  private final ColumnUnits units;
  private final List<Message> warnings = new ArrayList<>();
  private final Map<String, ColumnReader> chosen = new LinkedHashMap<>();
  private Optional<PositionReader> position = Optional.empty();

  ColumnChoice(ColumnRoles own, ColumnRoles other) {
    this.own = own;
    this.other = other;
    units = new ColumnUnits(own, other, warnings::add);
  }

  ColumnRoles roles() {
    return own;
  }

  /** Returns the readers. Those of the position, if any, come first. */
  List<ColumnReader> list() {
    return List.copyOf(chosen.values());
  }

  Optional<PositionReader> position() {
    return position;
  }

  List<Message> warnings() {
    return warnings;
  }

  /**
   * Returns this file's source of positions and then the other's, if they have two that can be
   * compared.
   */
  private Optional<List<PositionSource>> sources() {
    boolean isTruth = own.side().equals("truth");
    return PositionSource.agree(isTruth ? own : other, isTruth ? other : own)
        .map(
            pair ->
                isTruth
                    ? List.of(pair.truth(), pair.estimate())
                    : List.of(pair.estimate(), pair.truth()));
  }

  /** Returns the unit in which the files give a measurand; the first file's where they differ. */
  Optional<Unit> dataUnit(Measurand measurand) {
    if (measurand.isPosition()) {
      return sources().flatMap(this::lengthUnit);
    }
    return Stream.of(own, other)
        .flatMap(
            file ->
                pickOf(file, measurand).flatMap(pick -> file.unit(pick, warnings::add)).stream())
        .filter(ColumnChoice::isPlain)
        .findFirst();
  }

  /** Nobody means their own numbers in the unit of a device's integers. */
  private static boolean isPlain(Unit unit) {
    return !Character.isDigit(unit.symbol().charAt(0));
  }

  private Optional<Unit> lengthUnit(List<PositionSource> sources) {
    if (sources.get(0).kind().isOnEarth()) {
      return Optional.of(Unit.METRE);
    }
    return own.unit(sources.get(0).picks().get(0), warnings::add)
        .or(() -> other.unit(sources.get(1).picks().get(0), warnings::add))
        .filter(ColumnChoice::isPlain)
        .or(
            () ->
                sources.stream().anyMatch(source -> source.kind() == PositionSource.Kind.BOX)
                    ? Optional.of(PIXEL)
                    : Optional.empty());
  }

  private Optional<Pick> pickOf(ColumnRoles file, Measurand measurand) {
    return switch (measurand.kind()) {
      case SPEED -> MotionColumns.speedPick(file);
      case HEADING -> MotionColumns.headingPick(file, file == own ? other : own);
      case COLUMN, ANGLE_COLUMN -> file.scored().find(measurand.column());
      default -> Optional.empty();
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
        : measurand.kind() == Measurand.Kind.SPEED
            ? Unit.SPEED
            : measurand.kind() == Measurand.Kind.OVERLAP ? Unit.NONE : wanted;
  }

  /** Chooses the columns of all that is needed, which the file must have. */
  void choose(RequiredMeasurands needs, ReadingPurpose purpose) {
    List<Measurand> measurands = needs.measurands();
    Optional<Unit> wanted =
        IntStream.range(0, measurands.size())
            .filter(i -> measurands.get(i).isPosition())
            .mapToObj(needs.units()::get)
            .findFirst();
    if (purpose.needsBoxes()
        || measurands.stream().anyMatch(measurand -> measurand.kind() == Measurand.Kind.OVERLAP)) {
      List<PositionSource> boxes = Stream.of(own, other).map(ColumnChoice::boxOf).toList();
      add(
          new PositionReader(
              units,
              boxes.get(0),
              Optional.of(boxes.get(1)),
              heldUnit(Measurand.POSITION, wanted.or(() -> lengthUnit(boxes)).orElse(PIXEL)),
              ColumnReader.Use.SCORED,
              measurands.stream().anyMatch(Measurand::hasHeight)));
    } else if (wanted.isPresent() || purpose.needsPositions()) {
      List<PositionSource> sources =
          sources().orElseThrow(() -> wanted.isPresent() ? noPosition() : noPositionToPairOrFit());
      add(
          new PositionReader(
              units,
              sources.get(0),
              Optional.of(sources.get(1)),
              heldUnit(Measurand.POSITION, wanted.or(() -> lengthUnit(sources)).orElse(Unit.METRE)),
              ColumnReader.Use.SCORED,
              measurands.stream().anyMatch(Measurand::hasHeight)));
    } else {
      addUnscoredPosition(
          measurands.stream()
              .anyMatch(
                  measurand ->
                      measurand.kind() == Measurand.Kind.SPEED
                          || measurand.kind() == Measurand.Kind.HEADING));
    }
    MotionColumns motion = new MotionColumns(units);
    for (int i = 0; i < measurands.size(); i++) {
      Measurand measurand = measurands.get(i);
      if (measurand.kind() == Measurand.Kind.SPEED || measurand.kind() == Measurand.Kind.HEADING) {
        add(measurand.isAngle() ? motion.heading() : motion.speed());
      } else if (!measurand.column().isEmpty()
          && measurand.size() == 1
          && measurand.kind() != Measurand.Kind.OVERLAP) {
        add(
            units.reader(
                measurand.key(),
                "value",
                own.scored().require(measurand.column()),
                other.scored().find(measurand.column()),
                heldUnit(measurand, needs.units().get(i)),
                ColumnReader.Use.SCORED));
      }
    }
    if (own.side().equals("truth")) {
      needs
          .deviations()
          .forEach(
              (measurand, names) ->
                  addDeviations(
                      measurand, needs.units().get(measurands.indexOf(measurand)), names));
      if (measurands.stream().anyMatch(Measurand::isAlongTrack)) {
        motion.course().ifPresent(this::add);
      }
      if (purpose.needsBow()) {
        motion.bow().ifPresent(this::add);
      }
    }
  }

  private void add(ColumnReader reader) {
    chosen.put(reader.key(), reader);
  }

  private void add(PositionReader reader) {
    position = Optional.of(reader);
    reader.columns().forEach(this::add);
  }

  private static PositionSource boxOf(ColumnRoles file) {
    return PositionSource.anyBox(file)
        .orElseGet(
            () ->
                new PositionSource(
                    PositionSource.Kind.BOX,
                    Stream.of(
                            ColumnRole.LEFT, ColumnRole.TOP, ColumnRole.WIDTH, ColumnRole.BOXHEIGHT)
                        .map(file::require)
                        .toList(),
                    false));
  }

  /**
   * A position that is not scored still shows that a row is a report, and checks a speed or a
   * heading.
   */
  private void addUnscoredPosition(boolean checksMotion) {
    try {
      Optional<List<PositionSource>> shared = sources();
      Optional<PositionSource> source =
          shared
              .map(both -> both.get(0))
              .or(
                  () ->
                      checksMotion
                          ? PositionSource.offered(own, other).stream().findFirst()
                          : Optional.empty());
      if (source.isPresent()) {
        Unit held =
            heldUnit(
                Measurand.POSITION,
                lengthUnit(
                        List.of(source.get(), shared.map(both -> both.get(1)).orElse(source.get())))
                    .orElse(Unit.METRE));
        add(
            new PositionReader(
                new ColumnUnits(own, other, warning -> {}),
                source.get(),
                Optional.empty(),
                held,
                shared.isPresent() ? ColumnReader.Use.PRESENCE : ColumnReader.Use.CHECK,
                false));
      }
    } catch (InputException e) {
      // The measurands can be read without it.
      position = Optional.empty();
    }
  }

  private InputException noPositionToPairOrFit() {
    try {
      throw noPosition();
    } catch (InputException e) {
      return e.at("a gate, a lever arm, an alignment and a clock offset of 'auto' need positions");
    }
  }

  private InputException noPosition() {
    for (ColumnRoles file : List.of(own, other)) {
      if (PositionSource.offered(file, file == own ? other : own).isEmpty()) {
        if (!file.has(ColumnRole.X)
            && !file.has(ColumnRole.LAT)
            && file.has(ColumnRole.RANGE, ColumnRole.BEARING)) {
          return InputException.of(
              Message.of(file.table().name() + ": it has range and bearing")
                  .fixedBy("to say where they are measured from", Fix.set("sensorAt")));
        }
        boolean geodetic =
            file.has(ColumnRole.LAT)
                || !file.has(ColumnRole.X) && (file == own ? other : own).has(ColumnRole.LAT);
        file.require(geodetic ? ColumnRole.LON : ColumnRole.X);
        file.require(geodetic ? ColumnRole.LAT : ColumnRole.Y);
      }
    }
    ColumnRoles planar = PositionSource.offered(own, other).get(0).kind().isOnEarth() ? other : own;
    return InputException.of(
        Message.of(
                own.table().name()
                    + " and "
                    + other.table().name()
                    + ": one has latitude and longitude and the other x and y, and their origin is"
                    + " unknown")
            .fixedBy(
                "convert one to the other's coordinates; or if x and y are those of a map"
                    + " projection",
                Fix.set("crs", planar.side() + "=EPSG:N")));
  }

  /**
   * Chooses the columns with the reference's standard deviations: one for all axes, or one for
   * each.
   */
  private void addDeviations(Measurand measurand, Unit wanted, List<String> names) {
    List<Pick> picks;
    if (!names.isEmpty()) {
      picks =
          names.stream().map(name -> own.named(name).orElseThrow(() -> own.missing(name))).toList();
    } else if (measurand.isPosition() && (own.has(ColumnRole.SDX) || !own.has(ColumnRole.SD))) {
      picks = deviationRoles().limit(measurand.size()).map(own::require).toList();
    } else {
      picks = List.of(own.require(ColumnRole.SD));
    }
    InputException.require(
        picks.size() == 1 || picks.size() == measurand.size(),
        "columns(..) takes one column, or one for each of the " + measurand.size() + " axes");
    InputException.require(
        picks.size() == 1 || !measurand.isAlongTrack(),
        "deviations east and north do not hold along and across the track; name one column for all"
            + " axes, as in columns(sd)");
    Unit held = heldUnit(measurand, wanted);
    for (int axis = 0; axis < measurand.size(); axis++) {
      Pick pick = picks.get(axis % picks.size());
      Unit unit = own.unit(pick, warnings::add).or(() -> dataUnit(measurand)).orElse(held);
      add(
          units
              .reader(
                  measurand.deviationKey(axis),
                  "the reference's deviation",
                  pick,
                  unit,
                  held,
                  ColumnReader.Use.SCORED)
              .then(
                  deviation -> {
                    InputException.require(
                        !(deviation < 0), "a standard deviation cannot be negative");
                    return deviation;
                  }));
    }
  }

  /** Returns the roles of the deviations east, north and up. */
  private Stream<ColumnRole> deviationRoles() {
    Axes axes =
        own.find(ColumnRole.SDX)
            .filter(pick -> !pick.isNamed("sde|sdeast"))
            .map(pick -> own.axes())
            .orElse(Axes.ENU);
    InputException.require(
        axes == Axes.ENU
            || position
                .filter(reader -> reader.source().kind() == PositionSource.Kind.EARTH_CENTRED)
                .isEmpty(),
        own.table().name()
            + ": its deviations are along the Earth's axes; name columns that are east, north and"
            + " up, or one for all axes");
    return switch (axes) {
      case NED -> Stream.of(ColumnRole.SDY, ColumnRole.SDX, ColumnRole.SDZ);
      case CAMERA -> Stream.of(ColumnRole.SDX, ColumnRole.SDZ, ColumnRole.SDY);
      default -> Stream.of(ColumnRole.SDX, ColumnRole.SDY, ColumnRole.SDZ);
    };
  }
}

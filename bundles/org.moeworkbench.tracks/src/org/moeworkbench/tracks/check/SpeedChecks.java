package org.moeworkbench.tracks.check;

import java.util.Map;
import java.util.TreeMap;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.DoubleColumn;

/** Checks the unit of a speed column against the motion of the positions. */
public final class SpeedChecks {
  /** The factors that only a unit of speed explains. */
  private static final Map<String, Double> TELLING =
      Map.of("kn", 3600 / 1852.0, "km/h", 3.6, "mph", 1 / 0.44704);

  /** Those that a unit of length or of time would explain as well. */
  private static final Map<String, Double> OTHERS =
      Map.of("ft/s", 1 / 0.3048, "cm/s", 100.0, "mm/s", 1000.0, "0.1 kn", 36_000 / 1852.0);

  private static final double NEAR = 0.035;
  private static final double STEADY = 0.15;

  private SpeedChecks() {}

  /** Checks both files. They may be the same. */
  public static void check(Draft truth, Draft estimate) {
    double ofTruth = checkAlone(truth);
    double ofEstimate = estimate == truth ? ofTruth : checkAlone(estimate);
    doubtBeside(truth, ofTruth, estimate);
    doubtBeside(estimate, ofEstimate, truth);
  }

  /** Returns the ratio of the column to the motion; NaN if they show none. */
  private static double checkAlone(Draft file) {
    ColumnOrigin origin =
        file.origin(Recording.SPEED)
            .filter(found -> found.authority() != ColumnOrigin.Authority.USER)
            .orElse(null);
    if (origin == null) {
      return Double.NaN;
    }
    DoubleColumn speeds = file.column(Recording.SPEED);
    double[] ratios =
        Motion.sample(file.recording()).stream()
            .mapToDouble(motion -> speeds.get(motion.row()) / motion.speed())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ratios.length < 4
        || ratios[3 * ratios.length / 4] - ratios[ratios.length / 4]
            > STEADY * ratios[ratios.length / 2]) {
      return Double.NaN;
    }
    double ratio = ratios[ratios.length / 2];
    double asWritten = ratio / (origin.isUnstated() ? 1 : Units.withFactor(origin.unit()).factor());
    Map<String, Double> units = new TreeMap<>(OTHERS);
    units.putAll(TELLING);
    units.put("m/s", 1.0);
    String unit =
        units.keySet().stream()
            .filter(each -> isNear(asWritten, units.get(each)))
            .findFirst()
            .orElse(null);
    if (unit == null || isNear(ratio, 1)) {
      return ratio;
    }
    String because =
        "it is "
            + Numbers.rounded(asWritten, 3)
            + " times the metres a second that the positions show";
    boolean isScaleKnown =
        file.clock().hasUnit()
            && (file.isGeodetic()
                || file.origin(Recording.X).filter(ColumnOrigin::isUnstated).isEmpty());
    if (origin.isUnstated() && (TELLING.containsKey(unit) || isScaleKnown)) {
      file.rescale(Recording.SPEED, speed -> speed / units.get(unit), unit);
      file.settle(
          Names.quote(origin.name()) + " is taken to be in " + unit,
          because,
          file.map("speed", origin.name() + " [m/s]"));
    } else {
      file.doubt(
          Message.of(
                  Names.quote(origin.name())
                      + " is read in "
                      + origin.unit()
                      + ", but may be in "
                      + unit
                      + ": "
                      + because)
              .fixedBy("to state its unit", file.map("speed", origin.name() + " [" + unit + "]")));
    }
    return ratio;
  }

  private static boolean isNear(double ratio, double factor) {
    return Math.abs(ratio / factor - 1) < NEAR;
  }

  /**
   * A speed with no unit, which its own positions cannot vouch for, may be in the unusual unit of
   * the other file.
   */
  private static void doubtBeside(Draft file, double ratio, Draft other) {
    ColumnOrigin own = file.origin(Recording.SPEED).filter(ColumnOrigin::isUnstated).orElse(null);
    String unit =
        other
            .origin(Recording.SPEED)
            .filter(origin -> !origin.isUnstated())
            .map(ColumnOrigin::unit)
            .orElse("m/s");
    if (own != null
        && !(Math.abs(ratio - 1) < 0.3)
        && Units.withFactor(unit).factor() != 1
        && !file.isEmpty()) {
      file.doubt(
          Message.of(
                  Names.quote(own.name())
                      + " has no unit and is read in m/s, while "
                      + other.name()
                      + " is in "
                      + unit)
              .fixedBy(
                  "to state its unit, as m/s or so",
                  file.map("speed", own.name() + " [" + unit + "]")));
    }
  }
}

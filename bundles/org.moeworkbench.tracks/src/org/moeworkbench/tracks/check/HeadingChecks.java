package org.moeworkbench.tracks.check;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.DoubleColumn;

/** Checks the unit and the sense of a column of headings against the motion of the positions. */
public final class HeadingChecks {
  /** The usual difference, in degrees, below which headings fit the motion. */
  private static final double FITS = 10;

  private static final double CLASHES = 25;
  private static final Map<String, Double> UNITS = Map.of("rad", 180 / Math.PI, "0.01 deg", 0.01);

  private final Draft file;
  private final String key;
  private final List<Motion> motions;

  private HeadingChecks(Draft file, String key) {
    this.file = file;
    this.key = key;
    motions = file.origin(key).isEmpty() ? List.of() : Motion.sample(file.recording());
  }

  /** Checks the headings of both files, which may be the same, and the truth's course and bow. */
  public static void check(Draft truth, Draft estimate) {
    Stream.of(Recording.COURSE, Recording.BOW)
        .forEach(
            key -> {
              HeadingChecks alone = new HeadingChecks(truth, key);
              alone.checkUnit("");
              alone.doubtSense(false);
            });
    HeadingChecks ofTruth = new HeadingChecks(truth, Recording.HEADING);
    HeadingChecks ofEstimate = new HeadingChecks(estimate, Recording.HEADING);
    ofTruth.checkUnit(ofEstimate.unitThatFits());
    ofEstimate.checkUnit(
        truth
            .origin(Recording.HEADING)
            .filter(origin -> origin.authority() == ColumnOrigin.Authority.DATA)
            .map(ColumnOrigin::unit)
            .orElse(""));
    ofTruth.doubtSense(truth != estimate && ofEstimate.isMirrored());
    ofEstimate.doubtSense(truth != estimate && ofTruth.isMirrored());
  }

  /**
   * Returns the median difference from the course, after a change; NaN if the motion shows none.
   */
  private double misfit(DoubleUnaryOperator change) {
    DoubleColumn headings = file.column(key);
    double[] differences =
        motions.stream()
            .mapToDouble(
                motion ->
                    Math.abs(
                        Math.IEEEremainder(
                            change.applyAsDouble(headings.get(motion.row())) - motion.course(),
                            360)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return differences.length < 4 ? Double.NaN : differences[differences.length / 2];
  }

  /** Returns the headings as they would be if the file's numbers were in a unit. */
  private DoubleUnaryOperator in(String unit) {
    double factor = UNITS.get(unit);
    return isYaw() ? heading -> 90 - (90 - heading) * factor : heading -> heading * factor;
  }

  private boolean isYaw() {
    return file.origin(key).filter(ColumnOrigin::isYaw).isPresent();
  }

  private Extent written() {
    Extent headings = Extent.of(file, key);
    return isYaw() ? new Extent(90 - headings.high(), 90 - headings.low()) : headings;
  }

  /** Returns the unit other than degrees that the size of the numbers allows; else nothing. */
  private String possibleUnit() {
    if (file.origin(key).filter(ColumnOrigin::isUnstated).isEmpty()) {
      return "";
    }
    Extent numbers = written();
    return numbers.isWithin(2 * Math.PI + 0.01)
        ? "rad"
        : !numbers.isWithin(720) && numbers.isWithin(36_000) ? "0.01 deg" : "";
  }

  private String unitThatFits() {
    String unit = possibleUnit();
    return !unit.isEmpty()
            && misfit(heading -> heading) > CLASHES
            && Math.min(misfit(in(unit)), misfit(in(unit).andThen(heading -> 90 - heading))) < FITS
        ? unit
        : "";
  }

  private void checkUnit(String otherFilesUnit) {
    String unit = possibleUnit();
    double asDegrees = misfit(heading -> heading);
    if (unit.isEmpty() || asDegrees < FITS && !unit.equals(otherFilesUnit)) {
      return;
    }
    ColumnOrigin origin = file.origin(key).orElseThrow();
    String name = Names.quote(origin.name());
    String words = unit.equals("rad") ? "radians" : "hundredths of a degree";
    boolean fits = !unitThatFits().isEmpty();
    if (fits || unit.equals(otherFilesUnit)) {
      file.rescale(key, in(unit), unit);
      file.settle(
          name + " is taken to be in " + words,
          fits
              ? "only then does it follow the motion"
              : "its values allow that, and the other file's is",
          file.map(origin.role(), origin.name() + " [deg]"));
    } else if (unit.equals("rad")
        && hasFractions()
        && (asDegrees > CLASHES || written().width() > 2)) {
      file.doubt(
          Message.of(name + " is read in degrees, but may be in radians: it stays within ±2π")
              .fixedBy(
                  "to state its unit, as deg or so",
                  file.map(origin.role(), origin.name() + " [rad]")));
    }
  }

  private boolean hasFractions() {
    return file.column(key)
        .first(Math.min(1000, file.recording().size()))
        .anyMatch(value -> Math.abs(Math.IEEEremainder(value, 0.1)) > 1e-6);
  }

  private boolean isMirrored() {
    return misfit(heading -> heading) > CLASHES && misfit(heading -> 90 - heading) < FITS;
  }

  /** If both files run the other way, only the errors' sign changes. */
  private void doubtSense(boolean otherIsMirrored) {
    ColumnOrigin origin =
        file.origin(key)
            .filter(found -> found.authority() != ColumnOrigin.Authority.USER)
            .orElse(null);
    if (origin != null && !otherIsMirrored && isMirrored()) {
      file.doubt(
          Message.of(
                  Names.quote(origin.name())
                      + " follows the motion only if it runs the other way, from the other axis")
              .fixedBy(
                  "if x is north, the axes are ned; if it runs counter-clockwise from east",
                  file.map("yaw", origin.name()),
                  Fix.set("axes", "enu")));
    }
  }
}

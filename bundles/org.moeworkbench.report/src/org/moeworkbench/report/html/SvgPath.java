package org.moeworkbench.report.html;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;

/** Writes shapes and lengths as SVG has them, to a hundredth of a pixel. */
final class SvgPath {
  /** By the types of a {@link PathIterator}'s segments. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] NUMBERS = {2, 2, 4, 6, 0};

  private SvgPath() {}

  static String of(Shape shape, AffineTransform transform) {
    StringBuilder data = new StringBuilder();
    double[] numbers = new double[6];
    for (PathIterator path = shape.getPathIterator(transform); !path.isDone(); path.next()) {
      int type = path.currentSegment(numbers);
      // Java's own surfaces leave out a point that is no number, too.
      if (NUMBERS[type] == 0 ? !data.isEmpty() : Double.isFinite(numbers[0] + numbers[1])) {
        char command = data.isEmpty() ? 'M' : COMMANDS.charAt(type);
        append(data.append(command), numbers, NUMBERS[type]);
      }
    }
    return data.toString();
  }

  /** Returns some numbers, parted by spaces. */
  static String numbers(double... numbers) {
    return append(new StringBuilder(), numbers, numbers.length).toString();
  }

  private static StringBuilder append(StringBuilder out, double[] numbers, int count) {
    for (int i = 0; i < count; i++) {
      long hundredths = Math.round(100 * Math.abs(numbers[i]));
      out.append(i > 0 ? " " : "")
          .append(numbers[i] < 0 && hundredths > 0 ? "-" : "")
          .append(hundredths / 100);
      if (hundredths % 100 != 0) {
        out.append('.').append(hundredths / 10 % 10);
      }
      if (hundredths % 10 != 0) {
        out.append(hundredths % 10);
      }
    }
    return out;
  }
}

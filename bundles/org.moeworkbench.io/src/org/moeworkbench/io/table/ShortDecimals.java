package org.moeworkbench.io.table;

/** Reads decimals such as -12.5 a word at a time, since a loop over their digits is much slower. */
final class ShortDecimals {
  /** A decimal of so many characters is a whole number over a power of ten, both exact. */
  private static final int EXACT_LENGTH = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };

  private ShortDecimals() {}

  /** Returns the value of the text between two places; NaN if it is no such decimal. */
  static double of(ByteWords text, int start, int end) {
    int sign = text.at(start) == '-' ? 1 : 0;
    int first = start + sign;
    if (first >= end || end - start > EXACT_LENGTH || text.at(first) == '.') {
      return Double.NaN;
    }
    double size =
        end - first <= Long.BYTES
            ? ofWord(digits(text, first, end))
            : ofWords(digits(text, first, end - Long.BYTES), digits(text, end - Long.BYTES, end));
    // Adding 0 turns -0 into 0.
    return size * (1 - 2 * sign) + 0.0;
  }

  private static double ofWord(long digits) {
    long point = pointIn(digits);
    long whole = value(without(point, digits));
    return whole < 0 ? Double.NaN : (int) whole / POWERS[digitsAfter(point)];
  }

  private static double ofWords(long head, long tail) {
    long inTail = pointIn(tail);
    long inHead = inTail == 0 ? pointIn(head) : 0;
    long high = value(without(inHead, head));
    long low = value(without(inTail, tail));
    return high < 0 || low < 0
        ? Double.NaN
        : (high * (inTail == 0 ? 100_000_000 : 10_000_000) + low)
            / POWERS[inHead == 0 ? digitsAfter(inTail) : Long.BYTES + digitsAfter(inHead)];
  }

  /** Returns up to eight characters as a word in which digits are 0 to 9, with zeros in front. */
  private static long digits(ByteWords text, int start, int end) {
    return (text.wordFrom(start) ^ ByteWords.EACH * '0') << Byte.SIZE * (start - end);
  }

  /** Returns the mark of the first point; 0 if there is none. */
  private static long pointIn(long digits) {
    return Long.lowestOneBit(ByteWords.marksOf((char) ('.' ^ '0'), digits));
  }

  private static int digitsAfter(long point) {
    return Long.numberOfLeadingZeros(point) >>> 3 & 7;
  }

  /** Moves the digits before the point up into its place. */
  private static long without(long point, long digits) {
    return point == 0 ? digits : digits & -(point << 1) | (digits & (point >>> 7) - 1) << Byte.SIZE;
  }

  /** Joins neighbouring digits, then pairs, then fours. Returns -1 if a byte is no digit. */
  private static long value(long digits) {
    long pairs = digits * (10 << 8 | 1) >>> 8 & 0x00FF00FF00FF00FFL;
    long fours = pairs * (100 << 16 | 1) >>> 16 & 0x0000FFFF0000FFFFL;
    return ByteWords.marksAbove(9, digits) == 0 ? fours * (10_000L << 32 | 1) >>> 32 : -1;
  }
}

package org.moeworkbench.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** Tells a text's character set from its first bytes, or from its name. */
public final class Encodings {
  private Encodings() {}

  /**
   * Returns the set that a byte-order mark or the zeros of UTF-16 show, or null. The mark decodes
   * to U+FEFF.
   */
  public static @Nullable Charset marked(byte[] head) {
    if (starts(head, 0xFF, 0xFE, 0, 0) || starts(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (starts(head, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (starts(head, 0xFF, 0xFE)
        || head.length > 3 && head[0] != 0 && head[1] == 0 && head[3] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (starts(head, 0xFE, 0xFF)
        || head.length > 3 && head[1] != 0 && head[0] == 0 && head[2] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Returns the set with a name that was given at some place. */
  public static Charset named(String name, String place) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place
              + ": unknown encoding "
              + Names.quote(name)
              + "; use one such as UTF-8 or windows-1252");
    }
  }

  /** Returns whether the bytes start with these. */
  public static boolean starts(byte[] head, int... mark) {
    return head.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> head[i] == (byte) mark[i]);
  }
}

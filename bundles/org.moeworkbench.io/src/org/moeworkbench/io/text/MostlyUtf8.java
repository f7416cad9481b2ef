package org.moeworkbench.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Decodes UTF-8, and any byte that cannot be that as Windows' western code page: a file may be
 * plain ASCII for long before it shows its page.
 */
@NonNullByDefault({})
final class MostlyUtf8 extends CharsetDecoder {
  /** The page that is guessed. */
  static final Charset FALLBACK = Charset.forName("windows-1252");

  private final CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();

  MostlyUtf8() {
    super(StandardCharsets.UTF_8, 1, 1);
    onMalformedInput(CodingErrorAction.REPLACE);
  }

  /**
   * Returns whether a text's first bytes hold more that cannot be UTF-8 than characters that must
   * be. A few stray bytes do not make a code page.
   *
   * @param whole whether they are all of its bytes
   */
  static boolean isCodePage(byte[] head, boolean whole) {
    CharBuffer text = CharBuffer.allocate(head.length);
    StandardCharsets.UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .decode(ByteBuffer.wrap(head), text, whole);
    return text.flip().chars().filter(c -> c > 0x7F).map(c -> c == 0xFFFD ? 1 : -1).sum() > 0;
  }

  @Override
  protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
    CoderResult result = strict.decode(in, out, false);
    while (result.isError() && out.hasRemaining()) {
      out.put(new String(new byte[] {in.get()}, FALLBACK));
      result = strict.decode(in, out, false);
    }
    return result.isError() ? CoderResult.OVERFLOW : result;
  }
}

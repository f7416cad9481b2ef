package org.moeworkbench.tracks.table;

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

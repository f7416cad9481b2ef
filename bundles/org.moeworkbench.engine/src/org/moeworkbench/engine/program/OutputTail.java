package org.moeworkbench.engine.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.moeworkbench.math.Tasks;

/**
 * Reads a program's stream as it comes, so that the program never waits for it, and keeps its end.
 */
final class OutputTail {
  private static final int KEPT_BYTES = 16_384;

  /** A child that outlives the program may hold the stream open for ever. */
  private static final long PATIENCE_MILLIS = 500;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final Thread reader;

  OutputTail(InputStream stream) {
    reader = Tasks.thread(() -> read(stream));
    reader.start();
  }

  private void read(InputStream stream) {
    byte[] chunk = new byte[8192];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        add(chunk, count);
      }
    } catch (IOException e) {
      byte[] note =
          ("\n(the rest could not be read: " + e.getMessage() + ")")
              .getBytes(StandardCharsets.UTF_8);
      add(note, note.length);
    }
  }

  private synchronized void add(byte[] chunk, int count) {
    kept.write(chunk, 0, count);
    if (kept.size() > 2 * KEPT_BYTES) {
      byte[] all = kept.toByteArray();
      kept.reset();
      kept.write(all, all.length - KEPT_BYTES, KEPT_BYTES);
    }
  }

  /** Returns the end of what was written, once the program has ended. */
  String text() {
    try {
      reader.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return kept.toString(StandardCharsets.UTF_8);
  }
}

package org.moeworkbench.cli;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.TimeLeft;

/** Results go to standard output; warnings, errors and progress to standard error. */
final class Terminal {
  private static final int MOST_LINES = 200;
  private static final long QUIET_NANOS = 2_000_000_000L;

  private final PrintStream out;
  private final PrintStream err;
  private final TimeLeft timeLeft = new TimeLeft(System::nanoTime);
  private long lastProgress = System.nanoTime();

  Terminal(OutputStream out, OutputStream err) {
    this.out =
        new PrintStream(new BufferedOutputStream(out, 1 << 16), false, StandardCharsets.UTF_8);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
  }

  PrintStream out() {
    return out;
  }

  void say(String line) {
    out.print(Names.printable(line) + "\n");
  }

  void note(String line) {
    out.flush();
    err.print(Names.printable(line) + "\n");
  }

  void error(String message) {
    lines("error: ", message.lines().toList());
  }

  void warn(List<String> warnings) {
    lines("warning: ", warnings);
  }

  private void lines(String kind, List<String> lines) {
    lines.stream().limit(MOST_LINES).forEach(line -> note(kind + line));
    if (lines.size() > MOST_LINES) {
      note(kind + "and " + (lines.size() - MOST_LINES) + " more");
    }
  }

  /** Shows progress every two seconds, so that short work shows none. */
  synchronized void progress(String what, int done, int total) {
    String left = timeLeft.after(done, total);
    if (done < total) {
      progress(what + ": " + done + " of " + total + " (" + 100L * done / total + "%)" + left);
    }
  }

  /** Does the same for work whose end is not known. Threads may share it. */
  synchronized void progress(String line) {
    if (System.nanoTime() - lastProgress > QUIET_NANOS) {
      lastProgress = System.nanoTime();
      note(line);
    }
  }

  /** Writes out what is buffered, and returns whether all output could be written. */
  boolean finish() {
    return !out.checkError();
  }
}

package org.moeworkbench.engine.program;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.moeworkbench.math.text.Numbers;

/** One start of a program, which can be ended with all that it started. */
final class ProgramProcess {
  /**
   * Every process of the tree inherits this variable, by which Linux can find those whose parent
   * has gone.
   */
  private static final String MARK = "MOE_RUN_ID";

  private static final int MOST_SWEEPS = 20;
  private static final Set<ProgramProcess> ALIVE = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> ALIVE.forEach(ProgramProcess::endTree)));
  }

  private final String id = UUID.randomUUID().toString();
  private final Process process;
  private final OutputTail output;
  private final OutputTail errors;

  /** Starts a command in a folder, with nothing on its standard input. */
  ProgramProcess(List<String> command, Path folder) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put(MARK, id);
    builder.environment().put("PWD", folder.toString());
    process = builder.start();
    ALIVE.add(this);
    process.getOutputStream().close();
    output = new OutputTail(process.getInputStream());
    errors = new OutputTail(process.getErrorStream());
  }

  /**
   * Waits for its end, and returns what went wrong; nothing if it exited with 0. Unless it did, no
   * process of its tree is left.
   *
   * @throws CancellationException if the thread is interrupted
   */
  Optional<String> await(Duration timeout) {
    boolean succeeded = false;
    try {
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        return Optional.of(
            "did not end within its timeout of "
                + Numbers.exact(timeout.toMillis() / 1000.0)
                + " s, and was stopped");
      }
      succeeded = process.exitValue() == 0;
      return succeeded
          ? Optional.empty()
          : Optional.of("failed with the exit code " + process.exitValue());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      if (!succeeded) {
        endTree();
      }
      ALIVE.remove(this);
    }
  }

  /**
   * Sweeps again until nothing is found, since a process may start another while it is being ended.
   */
  void endTree() {
    List<ProcessHandle> found =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    for (int sweep = 0; sweep < MOST_SWEEPS && !found.isEmpty(); sweep++) {
      found.forEach(ProcessHandle::destroyForcibly);
      found = ProcessHandle.allProcesses().filter(this::isMarked).toList();
    }
  }

  private boolean isMarked(ProcessHandle other) {
    try (InputStream in = new FileInputStream("/proc/" + other.pid() + "/environ")) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains(MARK + "=" + id);
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the end of its standard output. */
  String output() {
    return output.text();
  }

  /** Returns the end of its standard error. */
  String errors() {
    return errors.text();
  }
}

package org.moeworkbench.engine.program;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.meta.ProgramCommand;

/** One start of a program, which can be ended with all that it started. */
final class ProgramProcess implements ProgramEnd {
  /**
   * Every process of the tree inherits this variable, by which Linux can find those whose parent
   * has gone.
   */
  private static final String MARK = "MOE_RUN_ID";

  private static final int MOST_SWEEPS = 20;
  private static final Set<ProgramProcess> ALIVE = ConcurrentHashMap.newKeySet();

  private static volatile boolean isShuttingDown;

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  isShuttingDown = true;
                  ALIVE.forEach(ProgramProcess::endTree);
                }));
  }

  private final String id = UUID.randomUUID().toString();
  private final Process process;
  private final OutputTail output;
  private final OutputTail errors;
  private Optional<String> fault = Optional.empty();

  private ProgramProcess(List<String> command, Path folder) throws IOException {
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
   * Starts a command in a folder, with nothing on its standard input.
   *
   * @throws InputException if it cannot be started
   */
  static ProgramProcess start(ProgramCommand command, Path folder) {
    try {
      return new ProgramProcess(command.words(), folder);
    } catch (IOException e) {
      String reason =
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
              .replaceFirst("^.*error[=:] ?\\d+,? ", "");
      throw new InputException(
          "the program "
              + Names.quote(command.words().get(0))
              + " cannot be started ("
              + reason
              + "); install it or give its path, and start a script through its interpreter\n"
              + "  command: "
              + command);
    }
  }

  /**
   * Cancels the work if Java is shutting down, since a program that is ended then has not failed.
   */
  static void requireNoShutdown() {
    if (isShuttingDown) {
      throw new CancellationException();
    }
  }

  /**
   * Waits for its end. Unless it exited with 0, no process of its tree is left.
   *
   * @throws CancellationException if the thread is interrupted, or Java shuts down
   */
  void await(Duration timeout) {
    boolean succeeded = false;
    try {
      requireNoShutdown();
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        fault =
            Optional.of(
                "did not end within its timeout of "
                    + Numbers.exact(timeout.toMillis() / 1000.0)
                    + " s, and was stopped");
      } else if (process.exitValue() != 0) {
        fault = Optional.of("failed with the exit code " + process.exitValue());
      }
      requireNoShutdown();
      succeeded = fault.isEmpty();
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
  @Override
  public void endTree() {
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

  @Override
  public Optional<String> fault() {
    return fault;
  }

  @Override
  public String output() {
    return output.text();
  }

  @Override
  public String errors() {
    return errors.text();
  }
}

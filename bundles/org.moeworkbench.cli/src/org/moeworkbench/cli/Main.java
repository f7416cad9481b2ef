package org.moeworkbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.meta.Metamodel;
import picocli.CommandLine;

/** Starts the {@code moe} command, and turns every way that it can end into its exit code. */
public final class Main {
  /** Done. */
  static final int DONE = 0;

  /** A threshold or a target was not met. */
  static final int NOT_MET = 1;

  /** Bad input or usage. */
  static final int BAD_INPUT = 2;

  /** Our fault. */
  static final int OUR_FAULT = 3;

  private static final int INTERRUPTED = 130;
  private static final long CLEAN_UP_MILLIS = 5000;

  private Main() {}

  /** Runs a command and ends the program. */
  public static void main(String[] arguments) {
    System.exit(runOnConsole(arguments));
  }

  /** Runs a command on the process's own streams. Ctrl-C lets it drop unfinished files first. */
  static int runOnConsole(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // EMF takes as long to start as the arguments take to parse.
    Tasks.start(() -> Metamodel.fields(MoeFactory.eINSTANCE.createAssessment().eClass()));
    Thread worker = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    if (finished.getCount() > 0) {
                      worker.interrupt();
                      finished.await(CLEAN_UP_MILLIS, TimeUnit.MILLISECONDS);
                    }
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    try {
      return run(
          arguments,
          new FileOutputStream(FileDescriptor.out),
          new FileOutputStream(FileDescriptor.err));
    } finally {
      finished.countDown();
    }
  }

  /** Runs a command that writes UTF-8 to the given streams, and returns its exit code. */
  public static int run(String[] arguments, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(out, err);
    CommandLine command =
        new MoeCommand(terminal)
            .commandLine(arguments)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpWidth(100)
            .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setParameterExceptionHandler((fault, given) -> refuseUsage(fault, terminal))
            .setExecutionExceptionHandler((fault, line, parsed) -> fail(fault, terminal));
    int code;
    try {
      code = command.execute(arguments);
    } catch (OutOfMemoryError e) {
      terminal.error(
          "the input needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java has; give it more with MOE_JAVA_OPTIONS=-Xmx16g, or split"
              + " the input into runs");
      code = BAD_INPUT;
    } catch (LinkageError | StackOverflowError | InternalError e) {
      code = fail(e, terminal);
    }
    return terminal.finish() ? code : Math.max(code, BAD_INPUT);
  }

  private static int refuseUsage(CommandLine.ParameterException fault, Terminal terminal) {
    CommandLine.Model.CommandSpec command = fault.getCommandLine().getCommandSpec();
    String message = fault.getMessage();
    if (fault instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      message =
          word.startsWith("-")
              ? "unknown option "
                  + Names.quote(word)
                  + Names.suggest(
                      word,
                      command.options().stream()
                          .map(CommandLine.Model.OptionSpec::longestName)
                          .toList())
              : command.subcommands().isEmpty()
                  ? "unexpected "
                      + Names.quote(word)
                      + "; put a value with spaces or brackets in quotes"
                  : "unknown command "
                      + Names.quote(word)
                      + Names.suggest(word, command.subcommands().keySet());
    }
    terminal.error(message);
    terminal.note("'" + command.qualifiedName() + " --help' has the options and examples.");
    return BAD_INPUT;
  }

  private static int fail(Throwable fault, Terminal terminal) {
    if (fault instanceof CancellationException || Thread.currentThread().isInterrupted()) {
      terminal.note("Stopped. Earlier output is as it was.");
      return INTERRUPTED;
    }
    if (fault instanceof InputException) {
      terminal.error(fault.getMessage());
      return BAD_INPUT;
    }
    terminal.error(
        "this is a fault in MOE Workbench "
            + Engine.version()
            + ", not in your input; please report it with what follows");
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    trace.toString().lines().forEach(terminal::note);
    return OUR_FAULT;
  }
}

package org.moeworkbench.engine.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** One start of a program, for one run or for a batch of one system's runs. */
record ProgramStart(RunSeries series, List<Integer> runs) {
  private static final int LINES_SHOWN = 12;
  private static final int LONGEST_LINE = 300;

  /**
   * Makes the runs, and keeps them.
   *
   * @throws InputException if one fails, hangs or leaves nonsense
   */
  void make() {
    RunStore store = new RunStore(series.program().keptRuns());
    Path folder = null;
    try {
      folder = store.startFolder();
      prepare(folder);
      make(store, folder);
    } catch (IOException e) {
      throw unwritable(store, e);
    } finally {
      if (folder != null) {
        RunStore.delete(folder);
      }
    }
  }

  static InputException unwritable(RunStore store, IOException cause) {
    Cancellation.proceed();
    return new InputException(
        "the runs cannot be kept in "
            + store.root()
            + " ("
            + cause
            + "); set "
            + RunStore.VARIABLE
            + " to a folder that can be written");
  }

  private boolean isBatch() {
    return series.program().batch() > 1;
  }

  private static String nameOf(int run) {
    return "run-" + (run + 1);
  }

  private Path folderOf(Path start, int run) {
    return isBatch() ? start.resolve(nameOf(run)) : start;
  }

  private void prepare(Path start) throws IOException {
    if (isBatch()) {
      Files.write(
          start.resolve(RunInput.FILE),
          RunInput.batch(runs.stream().map(ProgramStart::nameOf).toList()));
    }
    for (int run : runs) {
      Path own = Files.createDirectories(folderOf(start, run));
      for (Map.Entry<String, byte[]> input : RunStore.inputs(series, run).entrySet()) {
        Files.write(own.resolve(input.getKey()), input.getValue());
      }
    }
  }

  private void make(RunStore store, Path start) throws IOException {
    Program program = series.program();
    ProgramProcess process;
    try {
      process = new ProgramProcess(program.command().words(), start);
    } catch (IOException e) {
      String reason =
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
              .replaceFirst("^.*error[=:] ?\\d+,? ", "");
      throw new InputException(
          "the program "
              + Names.quote(program.command().words().get(0))
              + " cannot be started ("
              + reason
              + "); install it or give its path, and start a script through its interpreter\n"
              + "  command: "
              + program.command());
    }
    Optional<String> fault = process.await(program.timeout().multipliedBy(runs.size()));
    if (fault.isPresent()) {
      throw failure(
          store,
          start,
          process,
          runs.get(0),
          (runs.size() > 1 ? "and the " + (runs.size() - 1) + " after it in its batch " : "")
              + fault.get());
    }
    program.requireUnchanged();
    for (int run : runs) {
      try {
        series.accept(run, folderOf(start, run));
      } catch (InputException e) {
        process.endTree();
        throw failure(
            store,
            start,
            process,
            run,
            "left no usable result: " + e.getMessage().replace(start + File.separator, ""));
      }
      RunStore.keep(folderOf(start, run), RunStore.folderOf(series, run));
    }
  }

  private InputException failure(
      RunStore store, Path start, ProgramProcess process, int run, String fault)
      throws IOException {
    Cancellation.proceed();
    RunInput input = series.input();
    String errors = process.errors();
    String output = process.output();
    Files.writeString(Files.createDirectories(start).resolve("stderr.txt"), errors);
    Files.writeString(start.resolve("stdout.txt"), output);
    Path kept =
        store.keepFailed(start, input.scenario() + "-" + input.system() + "-" + nameOf(run));
    List<String> said = (errors.isBlank() ? output : errors).strip().lines().toList();
    List<String> lines =
        new ArrayList<>(
            List.of(
                input.describe(run) + " " + fault,
                "  command: " + series.program().command(),
                "  its folder is kept: " + kept));
    lines.add(
        errors.isBlank()
            ? "  it wrote nothing to standard error"
                + (said.isEmpty() ? "" : "; its standard output ends with:")
            : "  its standard error ends with:");
    said.stream()
        .skip(Math.max(0, said.size() - LINES_SHOWN))
        .forEach(line -> lines.add("    " + Names.printable(Names.cut(line, LONGEST_LINE))));
    return new InputException(String.join("\n", lines));
  }
}

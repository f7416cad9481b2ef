package org.moeworkbench.engine.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    inNewFolder(
        folder -> {
          inputs().writeTo(folder);
          ProgramProcess process = ProgramProcess.start(series.program().command(), folder);
          process.await(series.program().timeout().multipliedBy(runs.size()));
          return process;
        },
        List.of());
  }

  /**
   * Keeps the runs that a worker has made.
   *
   * @throws InputException if one failed, hung or left nonsense
   */
  void receive(RemotePrograms.Answer answer, String worker) {
    inNewFolder(
        folder -> {
          answer.folder().writeTo(folder);
          return answer;
        },
        List.of(
            "  it ran on "
                + worker
                + ", with only the files that the command names or the model lists"));
  }

  /** Fills an empty folder with what the program leaves. */
  private interface Filling {
    ProgramEnd fill(Path folder) throws IOException;
  }

  /** Takes the lines with which a failure says where the program ran. */
  private void inNewFolder(Filling filling, List<String> whereabouts) {
    RunStore store = new RunStore(series.program().keptRuns());
    Path folder = null;
    try {
      folder = store.startFolder();
      keep(store, folder, filling.fill(folder), whereabouts);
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

  /** Returns what the program finds in its folder. */
  FolderContent inputs() {
    if (!isBatch()) {
      return new FolderContent(List.of(), RunStore.inputs(series, runs.get(0)));
    }
    List<String> folders = runs.stream().map(ProgramStart::nameOf).toList();
    Map<String, byte[]> files = new TreeMap<>(Map.of(RunInput.FILE, RunInput.batch(folders)));
    for (int run : runs) {
      RunStore.inputs(series, run)
          .forEach((name, bytes) -> files.put(nameOf(run) + "/" + name, bytes));
    }
    return new FolderContent(folders, files);
  }

  private void keep(RunStore store, Path start, ProgramEnd end, List<String> whereabouts)
      throws IOException {
    Optional<String> fault = end.fault();
    if (fault.isPresent()) {
      throw failure(
          store,
          start,
          end,
          whereabouts,
          runs.get(0),
          (runs.size() > 1 ? "and the " + (runs.size() - 1) + " after it in its batch " : "")
              + fault.get());
    }
    Program.requireUnchanged(series.program().files());
    for (int run : runs) {
      try {
        series.accept(run, folderOf(start, run));
      } catch (InputException e) {
        end.endTree();
        throw failure(
            store,
            start,
            end,
            whereabouts,
            run,
            "left no usable result: " + e.getMessage().replace(start + File.separator, ""));
      }
      RunStore.keep(folderOf(start, run), RunStore.folderOf(series, run));
    }
  }

  private InputException failure(
      RunStore store, Path start, ProgramEnd end, List<String> whereabouts, int run, String fault)
      throws IOException {
    Cancellation.proceed();
    RunInput input = series.input();
    String errors = end.errors();
    String output = end.output();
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
    lines.addAll(whereabouts);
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

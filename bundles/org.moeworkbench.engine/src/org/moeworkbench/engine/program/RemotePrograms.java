package org.moeworkbench.engine.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.lots.FileMirror;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.engine.lots.RemoteWork;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.meta.ProgramCommand;

/** Starts programs on a worker, from its copies of their files, and sends back what they leave. */
record RemotePrograms(List<Command> commands) implements RemoteWork {
  /**
   * When a machine goes down, a program may be ended just before its worker is. A failure waits so
   * long, and is then lost with the worker in place of being taken for the program's own.
   */
  private static final long GRACE_MILLIS = 1000;

  /**
   * A program as it travels.
   *
   * @param text its command as the model has it
   * @param folder the place of the model's folder
   * @param files the places of the files that travel with it
   * @param namedFiles the places of those that the command names, by their spelling in it
   */
  record Command(
      String text,
      String folder,
      long timeoutMillis,
      List<String> files,
      Map<String, String> namedFiles) {
    static Command of(Program program) {
      List<String> files =
          program.travellingFiles().stream().map(file -> FileParcel.placeOf(file.path())).toList();
      Map<String, String> named = new TreeMap<>();
      for (String word : program.command().words()) {
        for (String spelling : List.of(word, valueOf(word))) {
          new ProgramCommand(List.of(spelling))
              .possiblePaths()
              .limit(1)
              .filter(Path::isAbsolute)
              .map(FileParcel::placeOf)
              .filter(files::contains)
              .forEach(place -> named.put(spelling, place));
        }
      }
      return new Command(
          program.commandText(),
          FileParcel.placeOf(program.folder()),
          program.timeout().toMillis(),
          files,
          named);
    }

    /** Returns the value in a word of the form NAME=VALUE, or else the word. */
    private static String valueOf(String word) {
      return word.substring(word.indexOf('=') + 1);
    }

    /**
     * Refuses if the worker has another version of a listed file where the driver has it, since a
     * program that knows that path would read it in place of the copy.
     */
    private void requireNoRival(FileMirror mirror) throws IOException {
      for (String place : files) {
        Path own = Path.of("/", place);
        InputException.require(
            namedFiles.containsValue(place)
                || !Files.isRegularFile(own)
                || !Files.isReadable(own)
                || Files.mismatch(own, mirror.at(place)) < 0,
            "a worker has its own "
                + own
                + ", which differs from the one here, and which the program might read; remove or"
                + " update it");
      }
    }

    /** Returns the command with the copies in place of the driver's folder and files. */
    private ProgramCommand on(FileMirror mirror) {
      ExecutedScenario owner = MoeFactory.eINSTANCE.createExecutedScenario();
      owner.setCommand(text);
      mirror.settle(owner, folder);
      return new ProgramCommand(
          ProgramCommand.of(owner).words().stream()
              .map(
                  word -> {
                    String spelling = namedFiles.containsKey(word) ? word : valueOf(word);
                    String place = namedFiles.get(spelling);
                    return place == null
                        ? word
                        : word.substring(0, word.length() - spelling.length()) + mirror.at(place);
                  })
              .toList());
    }
  }

  /**
   * One start.
   *
   * @param command its index
   * @param runs how many it makes
   */
  record Order(int command, int runs, FolderContent inputs) {}

  /** How a start ended, and what its folder then held. */
  record Answer(Optional<String> fault, String output, String errors, FolderContent folder)
      implements ProgramEnd {
    @Override
    public void endTree() {
      // The worker has done so.
    }
  }

  @Override
  public Maker open(FileMirror mirror) {
    try {
      for (Command command : commands) {
        command.requireNoRival(mirror);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<ProgramCommand> words = commands.stream().map(command -> command.on(mirror)).toList();
    List<DataFile> copies =
        commands.stream()
            .flatMap(command -> command.files().stream())
            .distinct()
            .map(mirror::at)
            .map(DataFile::of)
            .toList();
    return new Maker() {
      @Override
      public Object make(Object given) {
        Order order = (Order) given;
        try {
          Answer answer = start(words.get(order.command()), order, mirror.scratch());
          if (answer.fault().isEmpty()) {
            Program.requireUnchanged(copies);
          }
          return answer;
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        } catch (InputException e) {
          throw e.at("on a worker");
        }
      }

      @Override
      public String asOnDriver(String text) {
        return text.replace(mirror.root().toString(), "");
      }
    };
  }

  private Answer start(ProgramCommand command, Order order, Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "run-");
    try {
      order.inputs().writeTo(folder);
      ProgramProcess process = ProgramProcess.start(command, folder);
      process.await(
          Duration.ofMillis(commands.get(order.command()).timeoutMillis())
              .multipliedBy(order.runs()));
      process.endTree();
      if (process.fault().isPresent()) {
        Thread.sleep(GRACE_MILLIS);
        ProgramProcess.requireNoShutdown();
      }
      try {
        return new Answer(
            process.fault(), process.output(), process.errors(), FolderContent.of(folder));
      } catch (InputException e) {
        return new Answer(
            process.fault().or(() -> Optional.of(e.getMessage())),
            process.output(),
            process.errors(),
            order.inputs());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      RunStore.delete(folder);
    }
  }
}

package org.moeworkbench.engine.program;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.ProgramSettings;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.ProgramCommand;

/**
 * A program that may be started. Equal programs give equal runs.
 *
 * @param commandText as the model has it
 * @param folder the model's
 * @param batch how many runs one start makes; with 1, in the folder itself
 * @param files those that its command names or the model lists, as they were when it was planned
 * @param fingerprint a hash of the command and of those files' contents
 * @param keptRuns where its runs are kept
 */
public record Program(
    ProgramCommand command,
    String commandText,
    Path folder,
    Duration timeout,
    int batch,
    List<DataFile> files,
    String fingerprint,
    Path keptRuns) {
  /**
   * Reads the program of a valid scenario or system. It is an error there if the options do not
   * allow it.
   */
  public static Program of(ProgramSettings owner, Options options, Problems problems) {
    ProgramCommand command = ProgramCommand.of(owner);
    if (!options.allowsProgram(command.toString())) {
      problems.error(
          owner,
          "command",
          Message.of("an evaluation would run the program  " + command + "  with your rights")
              .fixedBy("if you trust it", new Fix.AllowPrograms()));
    }
    List<DataFile> files =
        Stream.concat(
                command
                    .possiblePaths()
                    .filter(path -> path.isAbsolute() && Files.isRegularFile(path)),
                ProgramCommand.listedFiles(owner).stream())
            .map(path -> path.toAbsolutePath().normalize())
            .distinct()
            .map(DataFile::of)
            .toList();
    List<String> parts = new ArrayList<>(command.words());
    files.forEach(file -> parts.addAll(List.of(file.path().toString(), file.sha256())));
    return new Program(
        command,
        owner.getCommand(),
        DataPaths.folder(owner).toAbsolutePath().normalize(),
        Duration.ofMillis(Math.round(1000 * FieldValues.number(owner, "timeout"))),
        owner.getBatch(),
        files,
        RunStore.hash(parts.stream().map(part -> part.getBytes(StandardCharsets.UTF_8)).toList()),
        RunStore.folderFor(DataPaths.folder(owner)));
  }

  /**
   * Returns the files that a worker gets. An installed program, which the command starts by a whole
   * path outside the model's folder, would not work as a lone copy, so a worker must have its own.
   */
  List<DataFile> travellingFiles() {
    boolean isInstalled = !commandText.strip().matches("(?s)[\"']?\\$\\{dir\\}.*");
    Optional<Path> installed =
        new ProgramCommand(command.words().subList(0, 1))
            .possiblePaths()
            .findFirst()
            .map(Path::normalize)
            .filter(path -> isInstalled && !path.startsWith(folder));
    return files.stream().filter(file -> !installed.equals(Optional.of(file.path()))).toList();
  }

  /**
   * Refuses if the command names a folder, through the model's, whose files would all stay behind.
   * A program could take it for an empty one.
   */
  void requireFoldersListed() {
    for (Path named : command.possiblePaths().filter(path -> path.startsWith(folder)).toList()) {
      String[] content = named.toFile().list();
      InputException.require(
          content == null
              || content.length == 0
              || files.stream().anyMatch(file -> file.path().startsWith(named.normalize())),
          "the command names the folder "
              + named
              + ", of which the workers would get nothing; list it in 'files'");
    }
  }

  /** Refuses if one of a program's files is no longer as it was. */
  static void requireUnchanged(List<DataFile> files) {
    for (DataFile file : files) {
      InputException.require(
          file.equals(DataFile.of(file.path())),
          file.path()
              + " changed while the runs were being made, so they would mix two versions; evaluate"
              + " again, and if the program itself writes this file, do not name or list it");
    }
  }
}

package org.moeworkbench.cli;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * {@code moe ide}. The launch script starts the workbench; this gives the help, and says why it did
 * not.
 */
@Command(
    name = "ide",
    description =
        "Start the workbench. Its workspace is moe-workspace in the home folder, or else"
            + " MOE_WORKSPACE.",
    footer = {"  moe ide", "  moe ide examples/sonar/sonar.moe"})
final class IdeCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "MODEL", description = "An assessment to open.")
  private @Nullable Path model;

  @Override
  public Integer call() {
    Path file = model;
    if (file != null && !Files.isRegularFile(file)) {
      throw FileFaults.reading(file, new NoSuchFileException(file.toString()));
    }
    throw new InputException("the workbench is started by the script moe or moe.cmd");
  }
}

package org.moeworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.model.meta.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code moe init}. */
@Command(
    name = "init",
    description =
        "Write a working model to start from: starter (the default), sonar, procurement, trial,"
            + " passive (formulas), fleet (a program) or empty; or matrix, a spreadsheet to"
            + " import.",
    customSynopsis = "moe init [EXAMPLE] DIR",
    footer = {"  moe init my-assessment", "  moe init sonar demo"})
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "1..2",
      paramLabel = "[EXAMPLE] DIR",
      hideParamSyntax = true,
      description = "The example, and the folder to write it into. Nothing there is overwritten.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    Examples example = words.size() == 1 ? Examples.STARTER : Examples.named(words.get(0));
    Path model = example.copyTo(FileFaults.path(words.get(words.size() - 1)));
    Optional<Path> sheet = example.sheetFile().map(model::resolveSibling);
    terminal().say("Wrote " + sheet.orElse(model) + ". " + example.description() + ".");
    terminal()
        .say(
            "Next: moe "
                + sheet
                    .map(file -> "import " + typed(file) + " --into ")
                    .orElse(example == Examples.EMPTY ? "ide " : "evaluate ")
                + typed(model)
                + (example == Examples.FLEET ? " --allow-programs" : ""));
    return Main.DONE;
  }

  private static String typed(Path file) {
    return file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
  }
}

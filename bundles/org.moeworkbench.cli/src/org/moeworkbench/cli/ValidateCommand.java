package org.moeworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code moe validate}. */
@Command(
    name = "validate",
    description = "List every problem of a model and its data files, with file, line and fix.",
    footer = "  moe validate examples/trial/trial.moe")
final class ValidateCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The assessment, a *.moe file.")
  private Path model = Path.of("");

  @Override
  public Integer call() {
    List<Problem> problems = Engine.create().validate(ModelFiles.load(model));
    problems.forEach(
        problem ->
            problem
                .toString()
                .lines()
                .forEach(
                    line -> terminal().note((problem.error() ? "error: " : "warning: ") + line)));
    long errors = problems.stream().filter(Problem::error).count();
    terminal()
        .say(
            model
                + ": "
                + (errors == 0 ? "valid" : Numbers.count(errors, "error"))
                + (problems.size() > errors
                    ? ", with " + Numbers.count(problems.size() - errors, "warning")
                    : ""));
    return errors == 0 ? Main.DONE : Main.BAD_INPUT;
  }
}

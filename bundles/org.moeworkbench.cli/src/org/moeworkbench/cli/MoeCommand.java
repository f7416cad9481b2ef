package org.moeworkbench.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Spec;

/** The top command, which only holds the others. */
@Command(
    name = "moe",
    description =
        "Which candidate system meets its users' requirements best, by how much, and how surely?%n",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = MoeCommand.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  moe init sonar demo",
      "  moe evaluate demo/sonar.moe --out demo/results",
      "  moe score --accept 'gaussian(2 m)' --observed 'normal(0, 1.5 m)'",
      "",
      "Exit codes: 0 done, 1 a threshold was not met, 2 bad input or usage, 3 our fault."
    })
final class MoeCommand implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          EvaluateCommand.class,
          ScoreCommand.class,
          InspectCommand.class,
          ValidateCommand.class,
          InitCommand.class,
          SimulateCommand.class,
          SweepCommand.class,
          BalanceCommand.class,
          SensitivityCommand.class,
          RobustnessCommand.class,
          FrontierCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          IdeCommand.class,
          CommandLine.HelpCommand.class);

  private final Terminal terminal;

  @Spec private CommandLine.Model.@Nullable CommandSpec spec;

  MoeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Returns the command line. Reading a command's options takes time, so only the one that is named
   * is added.
   */
  CommandLine commandLine(String[] arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type != CommandLine.HelpCommand.class
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    CommandLine line = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  Terminal terminal() {
    return terminal;
  }

  @Override
  public Integer call() {
    Objects.requireNonNull(spec).commandLine().getUsageMessage().lines().forEach(terminal::note);
    return Main.BAD_INPUT;
  }

  /** Gives the version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"MOE Workbench " + Engine.version()};
    }
  }
}

package org.moeworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Setting;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that evaluates or simulates a model, perhaps changed from the command line. */
abstract class ModelCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The assessment, a *.moe file.")
  private Path model = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "ID.ATTRIBUTE=VALUE",
      description =
          "Change a value for this run only. Also REQUIREMENT.USER for a function and"
              + " SYSTEM.VARIABLE for a stated value, each perhaps with .PARAMETER.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The runs of each simulated or executed scenario.")
  private @Nullable Integer runs;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use; results do not depend on it.")
  private int threads = Options.defaults().threads();

  @Option(
      names = "--allow-programs",
      description =
          "Start the programs that the model names. Give it only for a model that you trust.")
  private boolean allowsPrograms;

  /** Loads the model and applies the settings. */
  Assessment load() {
    Assessment assessment = ModelFiles.load(model);
    for (String setting : settings) {
      try {
        Setting.apply(assessment, setting);
      } catch (InputException e) {
        throw e.at("--set " + Names.cut(setting, 80));
      }
    }
    if (runs != null
        && assessment.getScenarios().stream()
            .noneMatch(
                scenario ->
                    scenario instanceof SimulatedScenario
                        || scenario instanceof ExecutedScenario)) {
      terminal()
          .warn(
              List.of(
                  "--runs has no effect, since the model has no simulated or executed scenario"));
    }
    return assessment;
  }

  /** Returns whether it will write a report with charts. */
  boolean writesReport() {
    return false;
  }

  Options options() {
    Options options =
        Options.defaults()
            .withThreads(threads)
            .allowingPrograms(command -> allowsPrograms)
            .withProgress(
                (scenario, done, total) -> terminal().progress("runs of " + scenario, done, total));
    options = writesReport() ? options : options.withoutChartData();
    Integer count = runs;
    Long start = seed;
    options = count == null ? options : options.withRuns(count);
    return start == null ? options : options.withSeed(start);
  }

  void showEvaluations(int done) {
    terminal().progress(Numbers.count(done, "evaluation") + " so far");
  }

  /** Returns how the evaluated model differs from its file. */
  List<String> changes() {
    return settings.stream().map(setting -> "Changed from the model's file: " + setting).toList();
  }

  void warn(Findings findings) {
    terminal().warn(findings.provenance().problems().stream().map(Problem::toString).toList());
  }
}

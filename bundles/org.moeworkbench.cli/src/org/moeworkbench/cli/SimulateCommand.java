package org.moeworkbench.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.simulation.provider.TestBedExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe simulate}. */
@Command(
    name = "simulate",
    description =
        "Write the test-bed's truth, bearings, plots and tracks as files, for other trackers to"
            + " join.",
    footer = {
      "  moe simulate examples/sonar/sonar.moe --out runs --runs 20",
      "  moe evaluate runs/recorded.moe"
    })
final class SimulateCommand extends ModelCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where run-0001/ and so on go, with a model that scores them.")
  private Path out = Path.of("");

  @Option(
      names = "--scenario",
      paramLabel = "ID",
      description = "Which simulated scenario, if there are several.")
  private @Nullable String scenario;

  @Override
  public Integer call() {
    int runs;
    try {
      runs = TestBedExport.write(load(), scenario, options(), out);
    } catch (ModelException e) {
      throw e;
    } catch (InputException e) {
      throw new InputException(e.text(OptionWording::instruction));
    }
    terminal()
        .say(
            "Wrote "
                + Numbers.count(runs, "run")
                + " to "
                + out
                + ". "
                + out.resolve(TestBedExport.MODEL)
                + " scores them; add your own tracker's files to it.");
    return Main.DONE;
  }
}

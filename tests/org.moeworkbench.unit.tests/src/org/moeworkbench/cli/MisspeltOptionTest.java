package org.moeworkbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import picocli.CommandLine;

/** A misspelt option is named as such, wherever it stands. */
class MisspeltOptionTest {
  @ParameterizedTest
  @CsvSource({
    "--accept gaussian(1) --obsreved 1, --obsreved, --observed",
    "--accept gaussian(1) cauchy(1) --ordre=2 --observed 1, --ordre, --order",
    "--accept=gaussian(1) -observed 1, -observed, --observed",
    "--accept gaussian(1) --observed 1 -2 --coverge, --coverge, --coverage",
    "--observed 1 --acept gaussian(1), --acept, --accept"
  })
  void afterAnOptionWithSeveralValues(String line, String typed, String meant) {
    Moe.run("score", List.of(line.split(" ")))
        .refuses("unknown option '" + typed + "'", "did you mean '" + meant + "'");
  }

  @Test
  void amongTheWordsOfInit() {
    Moe.run("init", "sonar", "--hlep").refuses("unknown option '--hlep'");
  }

  /** One standard deviation from the centre, a Gaussian has fallen to exp(-1/2). */
  @ParameterizedTest
  @ValueSource(strings = {"-2 m", "-2", "-.002 km"})
  void aNegativeValueIsNoOption(String value) {
    assertEquals(Math.exp(-0.5), Moe.score("gaussian(2 m)", "--observed", value).moe(), 1e-12);
  }

  @Test
  void everyOptionWithSeveralValuesIsGuarded() {
    Terminal silent =
        new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    List<CommandLine.Model.OptionSpec> options =
        new MoeCommand(silent)
            .commandLine(new String[0]).getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option -> option.arity().max() > 1)
                .toList();
    assertFalse(options.isEmpty());
    options.forEach(
        option ->
            assertTrue(option.preprocessor() instanceof MisspeltOptionGuard, option.longestName()));
  }
}

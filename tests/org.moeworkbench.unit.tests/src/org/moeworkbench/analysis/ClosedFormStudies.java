package org.moeworkbench.analysis;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;

/**
 * What the tests of sweeps, balancing and sensitivity share: a model whose MOEs have closed forms.
 */
abstract class ClosedFormStudies {
  /** Accuracy is 2/√5 for a and 1/√2 for b; cost is 0.6 for a and 0.9 for b. So b wins. */
  static final String TWO =
      """
      <variable id='error' unit='m'/><variable id='price' unit='kEUR'/>
      <user id='u'/>
      <goal id='top'>
        <requirement id='accuracy' variable='error'><accept user='u' function='gaussian(2 m)'/></requirement>
        <requirement id='cost' variable='price'><accept user='u' function='ramp(best=50, worst=150)'/></requirement>
      </goal>
      <system id='a'><fact variable='price' value='90'/><fact variable='error' value='normal(0, 1)'/></system>
      <system id='b'><fact variable='price' value='60'/><fact variable='error' value='normal(0, 2)'/></system>
      <stated id='s'/>
      """;

  @TempDir Path folder;

  Path model() {
    return Moe.model(folder, TWO);
  }

  /** The MOE of gaussian(width) on normal(0, sd). */
  static double bell(double width, double sd) {
    return width / Math.hypot(width, sd);
  }

  static Moe json(String command, Path model, String options) {
    return Moe.run(command, model, "--format", "json", List.of(options.split(" ")));
  }

  static double evaluated(Path model, String options, String system, String view, String goal) {
    return json("evaluate", model, options)
        .json()
        .find("results", "scenario", null, "system", system, "view", view, "goal", goal)
        .number("moe");
  }
}

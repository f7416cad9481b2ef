package org.moeworkbench.engine.uncertainty;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** Seeded trials of two equal systems, whose true MOE is known. */
record Trials(
    Path folder,
    String variable,
    String function,
    String scenario,
    String truth,
    int runs,
    Function<Random, String> recording) {
  private static final String MODEL =
      """
      <variable id='v' %s/><user id='u'/><system id='a'/><system id='b'/>
      <goal id='top'><requirement id='r' variable='v'><accept user='u' function='%s'/></requirement></goal>
      <recorded id='t' truth='truth.csv' %s><estimate system='a' file='a-*.csv'/><estimate system='b' file='b-*.csv'/></recorded>
      """;

  /**
   * What the trials came to.
   *
   * @param held the share of limits that held the truth
   * @param calledDifferent the share of trials that told the equal systems apart
   * @param width the mean width of the limits
   */
  record Rates(double held, double calledDifferent, double width) {}

  Results evaluate(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Path own = folder.resolve("thread " + Thread.currentThread().getId());
    Moe.write(own, "truth.csv", truth);
    for (int run = 0; run < runs; run++) {
      Moe.write(own, "a-" + run + ".csv", recording.apply(random));
      Moe.write(own, "b-" + run + ".csv", recording.apply(random));
    }
    return Engine.create()
        .evaluate(
            ModelFiles.load(Moe.model(own, MODEL.formatted(variable, function, scenario))),
            Options.defaults().withThreads(1));
  }

  /** Absent limits count as not holding the truth. */
  Rates rates(int trials, double trueMoe) {
    int held = 0;
    int different = 0;
    double width = 0;
    for (Results results :
        IntStream.range(0, trials).parallel().mapToObj(this::evaluate).toList()) {
      different += results.difference(null, "u", "top", "a", "b").isSignificant() ? 1 : 0;
      for (String system : results.systems()) {
        Results.Moe moe = results.moe(null, system, "u", "top");
        double low = moe.low().orElse(Double.NaN);
        double high = moe.high().orElse(Double.NaN);
        assertFalse(low < 0 || high > 1 || high <= low, low + " to " + high);
        held += low <= trueMoe && trueMoe <= high ? 1 : 0;
        width += high - low;
      }
    }
    return new Rates(held / 2.0 / trials, (double) different / trials, width / 2 / trials);
  }
}

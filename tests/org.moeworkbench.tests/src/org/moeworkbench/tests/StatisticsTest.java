package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.math.stats.Student;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Origin;
import org.moeworkbench.model.meta.Setting;

/** Limits and verdicts: against independent values, and honest when there is no difference. */
class StatisticsTest {
  private static final double[] FIRST = {0.61, 0.72, 0.55, 0.68, 0.70, 0.64};
  private static final double[] SECOND = {0.52, 0.66, 0.49, 0.58, 0.63, 0.65};

  private static final String TWO =
      """
      <variable id='v' measure='column' column='x'/><user id='u'/><system id='a'/><system id='b'/>
      <goal id='top'><requirement id='r' variable='v'><accept user='u' function='%s'/></requirement></goal>
      <recorded id='t' truth='truth.csv'><estimate system='a' file='a%2$s.csv'/><estimate system='b' file='b%2$s.csv'/></recorded>
      """;

  @TempDir Path folder;

  private static Assessment sonar(String... settings) {
    Assessment model = ModelFiles.load(Moe.example("sonar"));
    Stream.of(settings).forEach(setting -> Setting.apply(model, setting));
    return model;
  }

  private static Results.Difference overall(Assessment model, Options options) {
    return Engine.create()
        .evaluate(model, options)
        .difference("sonar", "both", "overall", "tracker1", "tracker2");
  }

  @Test
  void thePooledLimitIsMethodMds() {
    Moments moments = new Moments(2);
    Moments rest = new Moments(2);
    IntStream.range(0, 6).forEach(i -> (i < 2 ? moments : rest).add(0, FIRST[i]));
    IntStream.range(0, 5).forEach(i -> rest.add(1, SECOND[i]));
    moments.merge(rest);
    assertEquals(0.074, moments.mean(0) - moments.mean(1), 1e-12);
    assertEquals(0.0919119442, moments.pooledLimit(0, 1), 1e-10);
  }

  @Test
  void holmAdjustsInOrder() {
    assertArrayEquals(
        new double[] {0.06, 0.03, Double.NaN, 0.06},
        Student.holm(new double[] {0.04, 0.01, Double.NaN, 0.03}),
        1e-15);
  }

  @Test
  void recordedRunsGetAPairedTestAndScenariosAddTheirVariances() {
    Moe.write(folder, "truth.csv", "time,x\n0,0\n");
    for (int run = 0; run < FIRST.length; run++) {
      Moe.write(folder, "a" + run + ".csv", "time,x\n0," + FIRST[run]);
      Moe.write(folder, "b" + run + ".csv", "time,x\n0," + SECOND[run]);
    }
    String model = TWO.formatted("ramp(best=1, worst=0)", "*");
    Results results =
        Engine.create()
            .evaluate(
                Moe.model(
                    folder,
                    model
                        + model
                            .lines()
                            .skip(2)
                            .findFirst()
                            .orElseThrow()
                            .replace("'t'", "'again'")));
    Results.Difference one = results.difference("t", "u", "top", "a", "b");
    // SciPy's ttest_rel gives t = 3.904483175 and this p; the critical t are those of 5 and 10
    // degrees.
    assertEquals(0.011357884141223976, one.p().orElseThrow(), 1e-10);
    double error = one.value().orElseThrow() / 3.9044831750364257;
    assertEquals(2.570581836 * error, one.margin().orElseThrow(), 1e-9);
    assertEquals(
        2.228138852 * error / Math.sqrt(2),
        results.difference(null, "u", "top", "b", "a").margin().orElseThrow(),
        1e-9);
    Moe.write(folder, "a9.csv", "time,x\n");
    Moe.run("evaluate", folder.resolve("model.moe")).refuses("no file for the run 9");
  }

  @Test
  void equalTrackersOnIndependentNoiseDifferOneTimeInTwenty() {
    Assessment model =
        sonar("tracker2.plantNoise=0.015", "sonar.independentNoise=true", "sonar.frames=40");
    long called =
        IntStream.range(0, 600)
            .filter(
                seed ->
                    overall(model, Options.defaults().withRuns(10).withSeed(seed)).isSignificant())
            .count();
    // 30 are expected, with a deviation of 5.3.
    assertTrue(called >= 16 && called <= 45, called + " of 600");
  }

  @Test
  void theBootstrapIsAsHonestOnOneRunOfTheTrackers() {
    Assessment model = sonar("tracker2.plantNoise=0.015", "sonar.independentNoise=true");
    long called =
        IntStream.range(0, 400)
            .parallel()
            .filter(
                seed ->
                    overall(Origin.copy(model), Options.defaults().withRuns(1).withSeed(seed))
                        .isSignificant())
            .count();
    assertTrue(called >= 7 && called <= 33, called + " of 400");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9})
  void theBootstrapIsHonestOnAutocorrelatedErrors(double memory) {
    Random random = new Random(11);
    Moe.write(folder, "truth.csv", "x\n" + "0\n".repeat(300));
    Path model = Moe.model(folder, TWO.formatted("gaussian(1)", ""));
    int called = 0;
    for (int trial = 0; trial < 400; trial++) {
      for (String name : List.of("a.csv", "b.csv")) {
        Moe.write(
            folder,
            name,
            DoubleStream.iterate(
                    random.nextGaussian(),
                    x -> memory * x + Math.sqrt(1 - memory * memory) * random.nextGaussian())
                .limit(300)
                .mapToObj(Double::toString)
                .collect(Collectors.joining("\n", "x\n", "")));
      }
      called +=
          Engine.create().evaluate(model).difference("t", "u", "top", "a", "b").isSignificant()
              ? 1
              : 0;
    }
    // 20 are expected, with a deviation of 4.4. A t test on the frames would call about 200 with
    // memory.
    assertTrue(called >= 7 && called <= 33, called + " of 400");
  }

  @Test
  void identicalSystemsGiveNoDifference() {
    for (String runs : List.of("1", "5")) {
      List<Object> command =
          List.of(
              "evaluate",
              Moe.example("sonar"),
              "--runs",
              runs,
              "--set",
              "tracker2.plantNoise=0.015",
              "--set",
              "tracker2.price=160");
      assertFalse(
          Moe.run(command).prints("tracker1 and tracker2: no difference").out().contains("NaN"));
      Moe.run(command, "--format", "json")
          .json()
          .get("comparisons")
          .items()
          .forEach(
              pair ->
                  assertEquals(
                      List.of(0.0, 1.0, "false"),
                      List.of(
                          pair.number("difference"), pair.number("p"), pair.text("significant"))));
    }
  }

  @Test
  void anUndecidedComparisonSaysHowManyRunsWouldDecide() {
    // A mean of 0.01 with a standard error of 0.01: (1.96 + 0.8416)² times the evidence.
    assertEquals(7.8489, new Estimate(0.01, 1e-4, 19).growthToDecide(1), 1e-3);
    Moe.run(
            "evaluate",
            Moe.example("sonar"),
            "--set",
            "tracker2.plantNoise=0.015",
            "--set",
            "sonar.independentNoise=true")
        .prints("within noise", "runs would decide");
  }
}

package org.moeworkbench.engine.uncertainty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.math.stats.Power;
import org.moeworkbench.math.stats.Student;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;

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
    assertEquals(0.0919119442, moments.pooledLimit(0, moments, 1), 1e-10);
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
  void oneRunOfEqualTrackersIsAsHonest() {
    Assessment model = sonar("tracker2.plantNoise=0.015", "sonar.independentNoise=true");
    long called =
        IntStream.range(0, 400)
            .parallel()
            .filter(
                seed ->
                    overall(FileOrigin.copy(model), Options.defaults().withRuns(1).withSeed(seed))
                        .isSignificant())
            .count();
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
          Moe.run(command).prints("Tracker 1 and Tracker 2: no difference").out().contains("NaN"));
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

    Moe.run(
            "evaluate",
            Moe.example("sonar"),
            "--set",
            "tracker2.plantNoise=0.015",
            "--set",
            "sonar.independentNoise=true")
        .prints("within noise", "runs would decide");
  }

  /**
   * The advice comes from a small study, and is tried on fresh runs whose true lead is the one that
   * the study saw.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 20})
  void theRunsThatWouldDecideDoSoFourTimesInFive(int studyRuns) {
    Random random = new Random(studyRuns);
    TTest independentTest = new TTest();
    double lead = 0.3;
    int decided = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double variance =
          StatUtils.variance(
              DoubleStream.generate(random::nextGaussian).limit(studyRuns).toArray());
      double growth =
          Power.growthToDecide(new Estimate(lead, variance / studyRuns, studyRuns - 1), 1);
      double[] fresh =
          DoubleStream.generate(() -> lead + random.nextGaussian())
              .limit((long) Math.ceil(growth * studyRuns))
              .toArray();
      decided += independentTest.tTest(0, fresh, 0.05) ? 1 : 0;
    }
    // 800 are expected, with a deviation of 13.
    assertTrue(decided > 760 && decided < 860, decided + " of 1000");
  }
}

package org.moeworkbench.engine.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;

/**
 * Limits hold the truth, and equal systems are seldom told apart. Each true MOE is a closed form or
 * a finite sum. The printed rows are the table of docs/method.md.
 */
class HonestLimitsTest {
  private static final int TRIALS = 300;
  private static final int FRAMES = 100;

  @TempDir Path folder;

  private static Trials.Rates check(String kind, Trials trials, double trueMoe) {
    Trials.Rates rates = trials.rates(TRIALS, trueMoe);
    String row =
        String.format(
            Locale.ROOT,
            "| %s | %.1f%% | %.1f%% | %.3f |",
            kind,
            100 * rates.held(),
            100 * rates.calledDifferent(),
            rates.width());
    System.out.println(row);
    assertTrue(rates.held() >= 0.9 && rates.calledDifferent() <= 0.08, row);
    return rates;
  }

  private Trials errors(int frames, double memory, String function, int runs) {
    return new Trials(
        folder,
        "measure='column' column='x'",
        function,
        "",
        Moe.rows("time,x", frames, time -> time + ",0\n"),
        runs,
        random -> {
          double[] error = {random.nextGaussian()};
          return Moe.rows(
              "time,x",
              frames,
              time -> {
                error[0] =
                    memory * error[0] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
                return time + "," + (float) error[0] + "\n";
              });
        });
  }

  @ParameterizedTest
  @CsvSource({"40, 1, 1", "300, 1, 1", "300, 3, 1", "5, 1, 10"})
  void independentErrors(int frames, double width, int runs) {
    double mean = width / Math.sqrt(width * width + 1);
    double variance = width / Math.sqrt(width * width + 2) - mean * mean;
    double ideal = 2 * 1.96 * Math.sqrt(variance / frames / runs);
    Trials.Rates rates =
        check(
            String.format(
                Locale.ROOT,
                "independent, gaussian(%.0f), %d × %d frames, ideal width %.3f",
                width,
                runs,
                frames,
                ideal),
            errors(frames, 0, "gaussian(" + width + ")", runs),
            mean);
    assertTrue(rates.width() <= 1.3 * ideal, rates.width() / ideal + " times the ideal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.9 | 40 | gaussian(1) | 0.70711",
        "0.97 | 300 | gaussian(1) | 0.70711",
        "0.9 | 40 | gaussian(3) | 0.94868",
        "0.97 | 300 | window(-1.645, 1.645) | 0.9"
      })
  void correlatedErrors(double memory, int frames, String function, double trueMoe) {
    check(
        "AR(1) " + memory + ", " + function + ", " + frames + " frames",
        errors(frames, memory, function, 1),
        trueMoe);
  }

  @ParameterizedTest
  @CsvSource({"0.95, 20", "0.95, 100", "0.95, 300", "0.99, 20", "0.99, 100", "0.99, 300"})
  void classifiers(double right, int rows) {
    check(
        "classifier " + right + " right, " + rows + " rows",
        new Trials(
            folder,
            "measure='identity'",
            "correct()",
            "",
            Moe.rows("class", rows, row -> "cat\n"),
            1,
            random ->
                Moe.rows("class", rows, row -> random.nextDouble() < right ? "cat\n" : "dog\n")),
        right);
  }

  private Trials tracks(
      String measure, String function, int runs, Function<Random, String> recording) {
    return new Trials(
        folder,
        "measure='" + measure + "'",
        function,
        "associate='nearest' gate='10' period='1'",
        Moe.rows("time,id,x,y", FRAMES, time -> time + ",p,0,0\n"),
        runs,
        recording);
  }

  private static double meanOverBinomial(int trials, double chance, IntToDoubleFunction score) {
    BinomialDistribution counts = new BinomialDistribution(trials, chance);
    return IntStream.rangeClosed(0, trials)
        .mapToDouble(count -> counts.probability(count) * score.applyAsDouble(count))
        .sum();
  }

  private static double cauchy(double width, double value) {
    return width * width / (width * width + value * value);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void detectionProbability(int runs) {
    check(
        "detection probability 0.97, " + runs + " runs",
        tracks(
            "detectionProbability",
            "ramp(best=1, worst=0.5)",
            runs,
            random ->
                Moe.rows(
                    "time,id,x,y",
                    FRAMES,
                    time -> random.nextDouble() < 0.97 ? time + ",t,0,0\n" : "")),
        0.94);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void falseTracks(int runs) {
    check(
        "false tracks 0.02 a frame, " + runs + " runs",
        tracks(
            "falseTracks",
            "cauchy(0.05)",
            runs,
            random ->
                Moe.rows(
                    "time,id,x,y",
                    FRAMES,
                    time ->
                        time
                            + ",t,0,0\n"
                            + (random.nextDouble() < 0.02 ? time + ",f,99,0\n" : ""))),
        meanOverBinomial(FRAMES, 0.02, count -> cauchy(0.05, (double) count / FRAMES)));
  }

  @ParameterizedTest
  @CsvSource({"0.005, 1", "0.03, 1", "0.005, 5", "0.03, 5"})
  void trackBreaks(double chance, int runs) {
    check(
        "track breaks " + chance + " a frame, " + runs + " runs",
        tracks(
            "trackBreaks",
            "cauchy(2)",
            runs,
            random -> {
              int[] track = {0};
              return Moe.rows(
                  "time,id,x,y",
                  FRAMES,
                  time -> {
                    track[0] += random.nextDouble() < chance ? 1 : 0;
                    return time + ",t" + track[0] + ",0,0\n";
                  });
            }),
        meanOverBinomial(FRAMES - 1, chance, count -> cauchy(2, count)));
  }

  private Trials waits(int runs) {
    return tracks(
        "timeToFirstTrack",
        "cauchy(5)",
        runs,
        random -> {
          int wait = (int) (Math.log(1 - random.nextDouble()) / Math.log(0.7));
          return Moe.rows("time,id,x,y", FRAMES, time -> time < wait ? "" : time + ",t,0,0\n");
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10})
  void timeToFirstTrack(int runs) {
    check(
        "time to first track, " + runs + " runs",
        waits(runs),
        IntStream.range(0, FRAMES)
            .mapToDouble(wait -> 0.3 * Math.pow(0.7, wait) * cauchy(5, wait))
            .sum());
  }

  @Test
  void oneWaitHasNoLimitsAndTellsNoSystemsApart() {
    assertEquals(new Trials.Rates(0, 0, Double.NaN), waits(1).rates(50, 0.8));
  }
}

package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A truth and an estimate, written into a folder and scored there. */
public record TrialPair(Path truth, Path estimate) {
  public static TrialPair of(Path folder, String truth, String estimate) {
    return new TrialPair(
        Moe.write(folder, "truth.txt", truth), Moe.write(folder, "estimate.txt", estimate));
  }

  public Moe score(String function, Object... options) {
    return Moe.score(function, "--truth", truth, "--estimate", estimate, List.of(options));
  }

  /** Scores with a function so wide that no error is worth a warning. */
  public Moe leniently(Object... options) {
    return score("cauchy(1e7)", options);
  }

  public double rmse(Object... options) {
    return leniently(options).json().number("rmse");
  }

  /** Returns the RMSE, and asserts that nothing was warned of. */
  public double quietRmse(Object... options) {
    Moe run = leniently(options);
    assertEquals("", run.err());
    return run.json().number("rmse");
  }

  public static String row(Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof Double number
                    ? String.format(Locale.ROOT, "%.10f", number)
                    : cell.toString())
        .collect(Collectors.joining(","));
  }

  public static String table(String header, int count, IntFunction<String> row) {
    return Moe.rows(header, count, i -> row.apply(i) + "\n");
  }
}

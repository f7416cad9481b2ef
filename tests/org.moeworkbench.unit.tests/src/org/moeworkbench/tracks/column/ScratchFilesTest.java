package org.moeworkbench.tracks.column;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;

/**
 * A trial gives the same result, counts, warnings and doubts whether its columns lie in memory or
 * in files.
 */
class ScratchFilesTest {
  private static final int TARGETS = 3;
  private static final int FRAMES = 400;

  @TempDir Path folder;

  /** Speeds are in km/h, and there are gaps, blanks, repeats and a spike. */
  private Path write(String name, double noise, boolean shuffled) {
    Random random = new Random(name.hashCode());
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < TARGETS * FRAMES; row++) {
      int frame = row / TARGETS;
      int target = row % TARGETS;
      double x = 5 * frame + noise * random.nextGaussian() + (row == 500 ? 1e6 : 0);
      double y = 40 * target + 20 * Math.sin(frame / 30.0) + noise * random.nextGaussian();
      String line =
          String.format(
              Locale.ROOT,
              "%d,t%d,%s,%.3f,%s,%s%n",
              frame,
              target,
              random.nextInt(90) == 0 ? "" : x,
              y,
              random.nextInt(70) == 0 ? "" : "18",
              random.nextInt(9) == 0 ? "E" : "F");
      rows.addAll(
          Collections.nCopies(
              target == 1 && frame / 20 == 5 ? 0 : random.nextInt(200) == 0 ? 2 : 1, line));
    }
    if (shuffled) {
      Collections.shuffle(rows, random);
    }
    return Moe.write(folder, name, Moe.rows("time,id,x,y,speed,class", rows.size(), rows::get));
  }

  private static Moe inFiles(Supplier<Moe> command) {
    long mapped = ScratchFiles.mappedBytes();
    long usual = ScratchFiles.keepInMemoryUpTo(0);
    try {
      Moe result = command.get();
      assertTrue(ScratchFiles.mappedBytes() > mapped, "no column was put in a file");
      return result;
    } finally {
      ScratchFiles.keepInMemoryUpTo(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cauchy(3 m)     | --associate label",
        "cauchy(3 m)     | --associate nearest --gate 10",
        "cauchy(3 m)     | --associate multiframe --gate 10",
        "cauchy(3 m)     | --associate equal",
        "cauchy(3 m)     | --associate label --period 3 --time-offset 0.4",
        "cauchy(3 m)     | --associate label --align rigid --lever-arm 1,2",
        "gaussian(1 m/s) | --associate label --variable speed",
        "correct()       | --associate label"
      })
  void aScoreIsTheSame(String function, String options) {
    for (boolean shuffled : List.of(false, true)) {
      Path tracks = write("tracks.csv", 0.2, shuffled);
      Path truth = write("truth.csv", 0, shuffled);
      Supplier<Moe> score =
          () ->
              Moe.score(
                  function, "--estimate", tracks, "--truth", truth, List.of(options.split(" ")));
      Moe inMemory = score.get().says("dropped for a later one");
      assertTrue(inMemory.moe() > 0);
      assertEquals(inMemory, inFiles(score));
    }
  }

  @Test
  void anInspectionIsTheSame() {
    Path tracks = write("tracks.csv", 0.01, false);
    assertEquals(
        Moe.run("inspect", tracks).prints("km/h"), inFiles(() -> Moe.run("inspect", tracks)));
  }

  @Test
  void aColumnThatOutgrowsMemoryKeepsItsValues() {
    long usual = ScratchFiles.keepInMemoryUpTo(3 * Double.BYTES);
    try {
      DoubleColumn grown = DoubleColumn.of(3, i -> i + 0.5).grownTo(4).grownTo(5);
      assertArrayEquals(new double[] {0.5, 1.5, 2.5, 0, 0}, grown.first(grown.length()).toArray());
      assertThrows(IndexOutOfBoundsException.class, () -> grown.get(5));
    } finally {
      ScratchFiles.keepInMemoryUpTo(usual);
    }
  }
}

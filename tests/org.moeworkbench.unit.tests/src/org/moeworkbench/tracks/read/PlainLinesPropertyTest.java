package org.moeworkbench.tracks.read;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;

/**
 * Plain lines are split from their bytes, but UTF-16 is always decoded, and left to the CSV library
 * or to the splitter of single lines. So any text must give the same values and messages in both
 * encodings.
 */
class PlainLinesPropertyTest {
  private static final List<String> ODD_CELLS =
      List.of(
          "",
          " ",
          "NaN",
          "-",
          ".",
          "-.5",
          ".5",
          "5.",
          "-0",
          "-0.000",
          "+3",
          "007",
          "1e3",
          "1E-2",
          "1.2.3",
          "--1",
          "1-",
          "0x10",
          "1d",
          " 4.5 ",
          "\t4",
          "4 5",
          "1,5",
          "1;5",
          "999999999999999",
          "9007199254740993",
          "0.1234567890123",
          "0.12345678901234567",
          "123456789012345678901234",
          "1e200",
          "#VALUE!",
          "\0",
          "é",
          "−2",
          "\u00a07",
          "\"8\"",
          "\"8\"x",
          "8\"",
          "\"8",
          "\"8\n9\"",
          "7\r");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("seeds")
  void bothWaysGiveTheSameValuesAndMessages(int seed) throws IOException {
    Random random = new Random(seed);
    String text = text(random, seed % 25 == 0 ? 30_000 : random.nextInt(800));
    assertIterableEquals(
        outcome(text, StandardCharsets.UTF_16, false),
        outcome(text, StandardCharsets.UTF_8, seed % 7 == 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {8150, 8192, 200_000, 2_000_000})
  void aLineThatPassesABlockIsReadOrRefusedAlike(int length) throws IOException {
    String text =
        Moe.rows(
            "time,id,x,y,note",
            900,
            row -> row + ",a,1,2," + "n".repeat(row == 700 ? length : 1) + "\n");
    assertIterableEquals(
        outcome(text, StandardCharsets.UTF_16, false),
        outcome(text, StandardCharsets.UTF_8, false));
  }

  static IntStream seeds() {
    return IntStream.range(0, 600);
  }

  private static String text(Random random, int rows) {
    String delimiter = oneOf(random, List.of(",", ",", ";", "\t", "|", " ", "  \t "));
    String end = oneOf(random, List.of("\n", "\n", "\r\n", "\r\n", "\r"));
    String header = String.join(delimiter, "time", "id", "x", "y", "note");
    List<String> oddLines =
        List.of(
            "",
            " ",
            delimiter.repeat(4),
            "# a comment",
            "// é",
            header,
            "1" + delimiter + "2",
            "1" + (delimiter + "2").repeat(6));
    StringBuilder text =
        new StringBuilder(oneOf(random, List.of("", "", "A title" + end + end)) + header + end);
    long start = random.nextBoolean() ? 0 : 1_700_000_000;
    String fraction = oneOf(random, List.of("", ".25", ".250000001"));
    int rarity = 1 + rows * (1 + random.nextInt(8));
    for (int row = 0; row < rows; row++) {
      String[] cells = {
        (start + row / 3) + fraction,
        oneOf(random, List.of("a", " b", "", "0", "-", "7.", "235000", "a-long-name-"))
            + row % 3
            + oneOf(random, List.of("", "", ".", ".0", "0")),
        decimal(random),
        decimal(random),
        delimiter.contains(" ") ? "n " : ""
      };
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] = random.nextInt(rarity) == 0 ? oneOf(random, ODD_CELLS) : cells[cell];
      }
      text.append(
          random.nextInt(rarity) < 2 ? oneOf(random, oddLines) : String.join(delimiter, cells));
      text.append(row + 1 < rows || random.nextBoolean() ? end : "");
    }
    return text.toString();
  }

  private static String decimal(Random random) {
    return BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(14))
        .toPlainString();
  }

  private static String oneOf(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<Object> outcome(String text, Charset charset, boolean zipped) throws IOException {
    Path file = folder.resolve("tracks.csv");
    try (OutputStream out =
        zipped ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
      out.write(text.getBytes(charset));
    }
    List<Object> outcome = new ArrayList<>();
    try {
      FileReading reading = new SingleFile(file, ReadOptions.NONE, "truth").read();
      Rows rows = reading.recording().rows();
      outcome.add(reading.taken().replaceAll(", (UTF-16BE|gzipped)", ""));
      outcome.add(
          List.of(
              reading.warnings(),
              reading.doubts(),
              reading.recording().ids(),
              Arrays.toString(reading.gapTimes())));
      for (int row = 0; row < rows.size(); row++) {
        outcome.add(
            List.of(
                rows.times().get(row),
                rows.tracks().get(row),
                rows.lineNumbers().get(row),
                rows.column(Recording.X).get(row),
                rows.column(Recording.Y).get(row)));
      }
    } catch (InputException e) {
      outcome.add(e.getMessage());
    }
    return outcome;
  }
}

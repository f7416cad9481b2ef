package org.moeworkbench.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

class TextLimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {",", " "})
  void theLimitHoldsForALineOfManyShortCells(String delimiter) {
    String rows =
        TrialPair.table("time,x,y", 400, i -> i + ",0,0")
            + "400,0,0"
            + ",       ".repeat(132_000)
            + "\n";
    Moe.run("inspect", Moe.write(folder, "long.csv", rows.replace(",", delimiter)))
        .refuses("long.csv:402", "limit of 1 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x,y\n0,0,0\n|\n",
        "time x y\n0 0 0\n|\r\n",
        "time,x,y\n0,0,0\n|#\n",
        "1,1,5,5,5,5,1,1,1\n|#\n"
      })
  void millionsOfLinesWithNoDataAreRefused(String headAndFiller) throws IOException {
    String[] parts = headAndFiller.split("\\|");
    Path file = folder.resolve("empty.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write((parts[0] + parts[1].repeat(5_100_000)).getBytes(StandardCharsets.UTF_8));
    }
    Moe.run("inspect", file).refuses("limit of 5 million");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#VALUE!", "#DIV/0!", "#NAME?", "#N/A", "#WERT!", "#######"})
  void aSpreadsheetsErrorIsNoComment(String cell) {
    Moe.run(
            "inspect",
            Moe.write(folder, "sheet.csv", "time,x,y\n0,0,0\n# a remark\n" + cell + ",1,1\n"))
        .refuses("sheet.csv:4", cell);
  }
}

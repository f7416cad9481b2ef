package org.moeworkbench.tracks.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

class ClassifierFilesTest {
  @TempDir Path folder;

  private Moe ofOneFile(String text, Object... options) {
    Path file = Moe.write(folder, "one.csv", text);
    return Moe.score("correct()", "--truth", file, "--estimate", file, List.of(options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"filename", "image_id", "photo"})
  void filesAreJoinedOnTheirKey(String key) {
    TrialPair files =
        TrialPair.of(
            folder,
            key + ",label\na.jpg,cat\nb.jpg,dog\nc.jpg,dog\n",
            key + ",label\nc.jpg,dog\na.jpg,cat\n");
    assertEquals(1, files.score("correct()").counts(2, 1, 0, 0).moe());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label,p_1\n1,0.9\n0,0.3\n",
        "label,p_0\n1,0.1\n0,0.7\n",
        "label,score\n1,0.9\n0,0.3\n",
        "label,probability\nTrue,0.9\nFalse,0.3\n",
        "label,P(dog)\ndog,0.9\ncat,0.3\n",
        "label,p_1\n1,0.9\n1,0.7\n"
      })
  void oneProbabilityServesTwoClasses(String text) {
    assertEquals(0.8, ofOneFile(text).moe(), 1e-12);
  }

  @Test
  void aLogitIsNoProbability() {
    ofOneFile("label,score\n1,0.9\n0,-2.3\n").refuses("one.csv:3", "between 0 and 1");
  }

  @ParameterizedTest
  @CsvSource({"date, 2024-05-13", "epoch, 3", "timestamp, 1715680800"})
  void aDateThatRowsShareIsNoClock(String heading, String cell) {
    Moe run =
        ofOneFile(
            TrialPair.table(
                heading + ",actual,guess", 4, i -> cell + ",cat," + (i == 3 ? "cat" : "dog")),
            "--column",
            "truth.class=actual",
            "--column",
            "estimate.class=guess");
    assertEquals(0.25, run.counts(4, 0, 0, 0).moe());
  }

  @Test
  void aConditionKeepsTheOtherRowsInTheirPlaces() {
    TrialPair files =
        TrialPair.of(
            folder, "label,split\ncat,train\ndog,test\ncat,test\n", "label\ndog\ndog\ncat\n");
    assertEquals(1, files.score("correct()", "--where", "split=test").counts(2, 0, 0, 1).moe());
  }
}

package org.moeworkbench.tracks.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

class MotChallengeTest {
  @TempDir Path folder;

  private static String box(int frame, int id, int left, String rest) {
    return frame + "," + id + "," + left + ",0,100,100," + rest + "\n";
  }

  private static String reported(int frame, int id, int left) {
    return box(frame, id, left, "0.9,-1,-1,-1");
  }

  private Moe overlap(String truth, String estimate, Object... options) {
    return TrialPair.of(folder, truth, estimate)
        .score(
            "ramp(best=1, worst=0)", "--variable", "iou", "--associate", "iou", List.of(options));
  }

  @Test
  void aFrameWithNoRowHasNoTarget() {
    String truth = box(1, 1, 0, "1,1,1") + box(2, 1, 0, "1,1,1") + box(4, 1, 0, "1,1,1");
    overlap(truth, reported(1, 5, 0) + reported(3, 5, 0) + reported(4, 5, 0) + reported(5, 5, 0))
        .counts(2, 1, 2, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "2, mot, 0",
    "7, mot, 0",
    "8, mot, 0",
    "12, mot, 0",
    "3, mot, 1",
    "6, mot, 1",
    "6, mot20, 0",
    "1, mot, 1"
  })
  void aReportOnADistractorIsNotFalse(int kind, String format, int falseReports) {
    String truth = box(1, 1, 0, "1,1,1") + box(1, 2, 500, "0," + kind + ",1");
    overlap(truth, reported(1, 5, 0) + reported(1, 6, 510), "--file-format", format)
        .counts(1, 0, falseReports, 0);
  }

  @Test
  void aPairStaysWhileItOverlapsEnough() {
    // In frame 2, track 5 overlaps by 75 / 125 and track 6 wholly.
    String truth = box(1, 1, 0, "1,1,1") + box(2, 1, 0, "1,1,1");
    String tracks = reported(1, 5, 0) + reported(2, 5, 25) + reported(2, 6, 0);
    Moe kept = overlap(truth, tracks).counts(2, 0, 1, 0);
    assertEquals(0.8, kept.moe(), 1e-12);
    assertEquals(0, kept.json().number("switches"));
    assertEquals(1, overlap(truth, tracks, "--gate", "0.7").json().number("switches"));
    overlap(truth, tracks, "--gate", "40").refuses("least overlap");
  }

  @Test
  void theWorldsCoordinatesAreNoClassAndCanBeScored() {
    String truth = box(1, 1, 0, "1,7.5,2,0");
    assertEquals(10, TrialPair.of(folder, truth, reported(1, 1, 10)).quietRmse(), 1e-12);
    assertEquals(5, TrialPair.of(folder, truth, "1,1,-1,-1,-1,-1,1,10.5,6,0\n").quietRmse(), 1e-12);
  }

  @Test
  void aHeaderChangesNothing() {
    String header = "frame,id,bb_left,bb_top,bb_width,bb_height,conf,x,y,z\n";
    Moe run =
        TrialPair.of(
                folder,
                header + reported(1, 1, 0) + box(2, 1, 0, "0,-1,-1,-1"),
                header + reported(1, 1, 30) + reported(2, 1, 30))
            .score("gaussian(10)")
            .counts(1, 0, 1, 0);
    assertEquals(Math.exp(-4.5), run.moe(), 1e-12);
  }

  @Test
  void boxesMayBeGivenByTheirEdgesOrCentres() {
    TrialPair files =
        TrialPair.of(
            folder,
            "frame,xmin,ymin,xmax,ymax\n1,0,0,100,100\n",
            "frame,cx,cy,w,h\n1,100,50,100,100\n");
    assertEquals(1 / 3.0, files.score("ramp(best=1, worst=0)", "--variable", "iou").moe(), 1e-12);
    assertEquals(50, files.quietRmse(), 1e-12);
  }

  @Test
  void aBareXBesideAWidthIsInDoubtUntilItIsMapped() {
    TrialPair files =
        TrialPair.of(folder, "frame,x,y,w,h\n1,0,0,40,100\n", "frame,x,y,w,h\n1,0,0,100,180\n");
    files.leniently().says("corner", "estimate.left=x");
    assertEquals(50, files.quietRmse("--column", "left=x", "--column", "top=y"), 1e-12);
    assertEquals(0, files.quietRmse("--column", "x=x", "--column", "y=y"));
  }
}

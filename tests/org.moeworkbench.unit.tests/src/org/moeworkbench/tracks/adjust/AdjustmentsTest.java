package org.moeworkbench.tracks.adjust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;
import org.moeworkbench.tests.TrialPair;

class AdjustmentsTest {
  @TempDir Path folder;

  /** A figure of eight that climbs, at a speed that changes. */
  private static double[] path(double time) {
    return new double[] {50 * Math.sin(0.1 * time), 20 * Math.sin(0.2 * time), 0.002 * time * time};
  }

  private static String file(double firstTime, UnaryOperator<double[]> change) {
    return TrialPair.table(
        "time,x,y,z",
        200,
        i -> {
          double[] point = change.apply(path(0.25 * i));
          return TrialPair.row(firstTime + 0.25 * i, point[0], point[1], point[2]);
        });
  }

  private TrialPair against(double firstTime, UnaryOperator<double[]> change) {
    return TrialPair.of(folder, file(0, point -> point), file(firstTime, change));
  }

  private static Tree fit(Moe run) {
    return run.json().get("fits").items().get(0);
  }

  @Test
  void aRigidFitUndoesATurnAboutAnyAxisButNoScale() {
    // Going round the axes is a turn of 120°.
    TrialPair turned = against(0, point -> new double[] {point[1] + 5, point[2], point[0]});
    Moe run = turned.leniently("--variable", "position3d", "--align", "rigid").prints("flatters");
    assertEquals(0, run.json().number("rmse"), 1e-8);
    assertEquals(120, fit(run).number("turn"), 1e-6);
    TrialPair scaled = against(0, point -> Arrays.stream(point).map(value -> value / 2).toArray());
    assertTrue(scaled.rmse("--align", "rigid") > 10);
    assertEquals(2, fit(scaled.leniently("--align", "similarity")).number("scale"), 1e-9);
  }

  @Test
  void aFitDoesNotUndoAMirrorImage() {
    UnaryOperator<double[]> flat =
        point -> new double[] {point[0], point[1] + point[0] * point[0] / 50, 0};
    String mirrored = file(0, flat.andThen(point -> new double[] {-point[0], point[1], 0})::apply);
    assertTrue(TrialPair.of(folder, file(0, flat), mirrored).rmse("--align", "rigid") > 10);
  }

  @Test
  void aFitTurnsHeadingsAndWorksOnTheEarth() {
    TrialPair files =
        TrialPair.of(
            folder,
            TrialPair.table("time,lat,lon,heading", 5, i -> TrialPair.row(i, 50 + 1e-4 * i, 8, 0)),
            TrialPair.table(
                "time,lat,lon,heading", 5, i -> TrialPair.row(i, 50 - 1e-4 * i, 8.001, 180)));
    assertEquals(0, files.rmse("--align", "rigid"), 1e-3);
    assertEquals(0, files.rmse("--align", "rigid", "--variable", "heading"), 1e-2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, -7.123, 1_715_680_800})
  void aClocksOffsetIsFound(double late) {
    Moe run = against(late, point -> point).leniently("--time-offset", "auto").counts(200, 0, 0, 0);
    assertEquals(-late, fit(run).number("timeOffset"), 1e-6);
  }

  @Test
  void aClockAndAFrameAreFoundTogether() {
    Moe run =
        against(3.3, point -> new double[] {100 - point[1], point[0], point[2]})
            .leniently("--time-offset", "auto", "--align", "rigid");
    assertEquals(-3.3, fit(run).number("timeOffset"), 1e-4);
    assertEquals(0, run.json().number("rmse"), 1e-3);
  }

  @Test
  void whatTheDataCannotShowIsNotFitted() {
    String still = TrialPair.table("time,x,y", 20, i -> i + ",0,0");
    String line = TrialPair.table("time,x,y", 20, i -> i + "," + i + ",0");
    TrialPair.of(folder, still, line)
        .leniently("--time-offset", "auto")
        .refuses("shows no clock offset");
    TrialPair.of(folder, still, line)
        .leniently("--align", "similarity")
        .refuses("a scale cannot be fitted");
    TrialPair.of(folder, line, line)
        .leniently("--time-offset", "auto", "--align", "rigid")
        .refuses("shows no clock offset");
    String two = TrialPair.table("time,id,x,y", 20, i -> i / 2 + "," + i % 2 + "," + i + ",0");
    TrialPair.of(folder, two, two)
        .leniently("--align", "rigid", "--associate", "nearest", "--gate", "5")
        .refuses("known beforehand");
  }

  @Test
  void whatWouldExplainTheErrorIsNamed() {
    against(0.5, point -> point)
        .score("gaussian(0.5)")
        .says("a clock offset of -0.5 s", "--time-offset auto");
    against(0, point -> new double[] {point[0] + 3, point[1] - 4, point[2]})
        .score("gaussian(0.5)")
        .says("a shift of 5 m would", "--align rigid");
    against(0, point -> new double[] {-point[1], point[0], point[2]})
        .score("gaussian(0.5)")
        .says("a turn of 90°");
    assertEquals(
        "",
        against(0, point -> new double[] {point[0] + 0.1, point[1], point[2]})
            .score("gaussian(0.5)")
            .err());
  }

  @Test
  void aLeverArmTurnsWithTheBow() {
    // The ship points east and drifts north. Its right is south.
    TrialPair files =
        TrialPair.of(
            folder,
            TrialPair.table("time,x,y,z,course,heading", 3, i -> i + ",0," + i + ",0,0,90"),
            TrialPair.table("time,x,y,z", 3, i -> i + ",2," + (i - 1) + ",3"));
    assertEquals(0, files.rmse("--variable", "position3d", "--lever-arm", "2,100 cm,3"), 1e-12);
    TrialPair byMotion =
        TrialPair.of(
            folder,
            TrialPair.table("time,x,y", 3, i -> i + ",0," + i),
            TrialPair.table("time,x,y", 3, i -> i + ",-1," + (i + 2)));
    assertEquals(0, byMotion.rmse("--lever-arm", "2,-1"), 1e-12);
    byMotion.leniently("--lever-arm", "2").refuses("--lever-arm", "FORWARD,RIGHT");
  }

  @Test
  void anErrorIsJudgedAlongTheTrackAndToItsRight() {
    // Going south, 2 m further south is ahead, and 1 m west is to the right.
    TrialPair files =
        TrialPair.of(
            folder,
            TrialPair.table("time,x,y", 3, i -> i + ",0," + -i),
            TrialPair.table("time,x,y", 3, i -> i + ",-1," + (-i - 2)));
    assertEquals(1, files.score("window([1.9, 0.9], [2.1, 1.1], axes=[along, cross])").moe());
    assertEquals(Math.exp(-0.5), files.score("gaussian(cov=[[1]], axes=[cross])").moe(), 1e-12);
    files
        .score("gaussian(cov=[[1]], axes=[cross])", "--accept", "gaussian(cov=[[1]], axes=[x])")
        .refuses("a second variable");
  }

  @Test
  void oneRowWithNoTimeIsASurveyedPoint() {
    assertEquals(
        5,
        TrialPair.of(folder, "x,y\n1,1\n", "time,x,y\n7,4,5\n8,4,5\n9,4,5\n11,4,5\n")
            .leniently("--max-gap", "1")
            .counts(4, 1, 0, 0)
            .json()
            .number("rmse"));
    assertEquals(
        "",
        TrialPair.of(folder, "x,y\n1,1\n", "x,y\n4,5\n4,5\n4,5\n")
            .leniently()
            .counts(3, 0, 0, 0)
            .err());
    TrialPair.of(folder, "id,x,y\nA,0,0\nB,9,9\n", "time,id,x,y\n0,A,0,0\n1,A,0,0\n1,B,9,9\n")
        .leniently("--associate", "label")
        .counts(3, 1, 0, 0);
  }
}

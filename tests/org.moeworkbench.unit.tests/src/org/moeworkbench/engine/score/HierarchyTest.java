package org.moeworkbench.engine.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Results;
import org.moeworkbench.tests.Moe;

/**
 * Goals, scenarios, thresholds and the order of averaging. Expected values are method.md's, or
 * worked by hand.
 */
class HierarchyTest {
  private static final String THREE =
      """
      <variable id='a'/><variable id='b'/><variable id='c'/><user id='u'/>
      <goal id='top' rule='%s'>
        <requirement id='ra' variable='a' weight='2'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        <requirement id='rb' variable='b' threshold='0.5'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        <requirement id='rc' variable='c'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        <requirement id='prose'/>
      </goal>
      <system id='s'><fact variable='a' value='0.9'/><fact variable='c' value='0.8'/></system>
      <stated id='one'><figure system='s' variable='b' value='0.5'/></stated>
      """;

  private static final String TRACKS =
      """
      <variable id='a' measure='column' column='a'/><variable id='b' measure='column' column='b'/><variable id='cost'/><user id='u'/>
      <goal id='top'><goal id='g' %s>
        <requirement id='ra' variable='a'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        <requirement id='rb' variable='b'><accept user='u' function='ramp(best=1, worst=0)'/></requirement></goal>
        <requirement id='rc' variable='cost'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
      </goal>
      <system id='s'><fact variable='cost' value='0.25'/></system>
      <recorded id='r' truth='truth.csv' associate='label' %s><estimate system='s' file='s.csv'/></recorded>
      """;

  @TempDir Path folder;

  private Results evaluate(String body) {
    return Engine.create().evaluate(Moe.model(folder, body));
  }

  private static double moe(Results results, String goal) {
    return results.moe(null, "s", "u", goal).value().orElse(Double.NaN);
  }

  private Results tracks(String goal, String scenario, String rows) {
    Moe.write(folder, "truth.csv", "time,id,a,b\n0,p,0,0\n0,q,0,0\n1,p,0,0\n1,q,0,0\n");
    Moe.write(folder, "s.csv", "time,id,a,b\n" + rows.replace(' ', '\n'));
    return evaluate(TRACKS.formatted(goal, scenario));
  }

  /** For the product method.md has 0.4294461899, but 0.9^1.5 × 0.4^0.75 is as here. */
  @ParameterizedTest
  @CsvSource({
    "geometric, 0.7544600578",
    "product, 0.4294461935",
    "arithmetic, 0.775",
    "joint, 0.7544600578"
  })
  void theFourRulesCombineStatedMoes(String rule, double expected) {
    Results results = evaluate(THREE.formatted(rule));
    assertEquals(expected, moe(results, "top"), 1e-10);
    assertTrue(results.warnings().toString().contains("1 requirement not quantified"));
    assertTrue(results.moe(null, "s", "u", "top").low().isEmpty());
  }

  @Test
  void jointTakesDependenceFromAVectorLaw() {
    String model =
        """
        <variable id='a' unit='m'/><variable id='b' unit='s'/><user id='u'/>
        <goal id='top' rule='joint'>
          <requirement id='ra' variable='a'><accept user='u' function='%1$s'/></requirement>
          <requirement id='rb' variable='b'><accept user='u' function='%1$s'/></requirement>
        </goal>
        <system id='s'><fact value='%2$s'/></system><stated id='one'/>
        """;
    assertEquals(
        0.4472135955,
        moe(
            evaluate(
                model.formatted(
                    "ramp(best=1, worst=0)", "samples([1 m, 200 ms], [20 cm, 1], axes=[a, b])")),
            "top"),
        1e-10);
    // det(I + C)^(-1/4)
    assertEquals(
        Math.pow(4 - 0.64, -0.25),
        moe(
            evaluate(
                model.formatted(
                    "gaussian(1)", "normal([0, 0], cov=[[1, 0.8], [0.8, 1]], axes=[b, a])")),
            "top"),
        1e-7);
  }

  @Test
  void scenariosAreAveragedByWeightAfterCombining() {
    Results results =
        evaluate(
            THREE.formatted("geometric")
                + "<stated id='two' weight='3'><figure system='s' variable='b'"
                + " value='0'/></stated>");
    assertEquals(0.7544600578 / 4, moe(results, "top"), 1e-10);
    assertFalse(results.thresholdsMet());
  }

  @Test
  void missingEvidenceGivesNoMoeNoRankAndAWarning() {
    Results results =
        evaluate(
            THREE.formatted("arithmetic")
                + "<system id='t'><fact variable='a' value='1'/><fact variable='c'"
                + " value='1'/></system>");
    assertTrue(results.moe(null, "t", "u", "top").value().isEmpty());
    assertEquals(1, results.moe(null, "t", "u", "ra").value().orElseThrow());
    assertEquals(List.of("s"), results.ranking("u"));
    assertTrue(results.warnings().toString().contains("no evidence for rb"));
    assertFalse(results.thresholdsMet());
  }

  @Test
  void aThresholdDecidesTheExitCode() {
    Path model = Moe.model(folder, THREE.formatted("geometric"));
    assertEquals(0, Moe.run("evaluate", model).prints("rb (0.500)").code());
    assertEquals(
        1, Moe.run("evaluate", model, "--set", "s.b=0.49").prints("s misses 0.5 on rb").code());
    assertEquals(1, Moe.run("evaluate", model, "--set", "rb.u.best=2").code());
    Moe.run("evaluate", model, "--set", "rb.wieght=2").refuses("did you mean 'weight'");
  }

  @Test
  void usersWhoDoNotCareTakeNoPart() {
    Results results =
        evaluate(
            THREE.formatted("geometric")
                + "<user id='v'/><group id='all' order='all'><member user='u'/><member user='v'"
                + " weight='9'/></group>");
    assertEquals(0.7544600578, results.moe(null, "s", "all", "top").value().orElseThrow(), 1e-10);
    assertTrue(results.moe(null, "s", "v", "top").value().isEmpty());
  }

  @Test
  void aStatedAngleWraps() {
    assertEquals(
        Math.exp(-0.5),
        moe(
            evaluate(
                """
                <variable id='a' kind='angle'/><user id='u'/><system id='s'><fact variable='a' value='355'/></system><stated id='one'/>
                <goal id='top'><requirement id='r' variable='a'><accept user='u' function='gaussian(5)'/></requirement></goal>\
                """),
            "top"),
        1e-12);
  }

  @Test
  void theOrderOfAveragingIsTheGoalsOption() {
    String rows = "0,p,1,0.25 0,q,0.25,1 1,p,0.25,0.04";
    assertEquals((0.5 + 0.1) / 2, moe(tracks("", "", rows), "g"), 1e-12);
    assertEquals((0.625 + 0.1) / 2, moe(tracks("per='frame'", "", rows), "g"), 1e-12);
    assertEquals(Math.sqrt(0.4375 * 0.3325), moe(tracks("per='run'", "", rows), "g"), 1e-12);
    assertEquals((0.5 + 0.05) / 2, moe(tracks("", "missing='zero'", rows), "g"), 1e-12);
    assertEquals(Math.sqrt(0.3 * 0.25), moe(tracks("", "", rows), "top"), 1e-12);
  }

  @Test
  void jointAveragesTheProductOverSamples() {
    assertEquals(0.4472135955, moe(tracks("rule='joint'", "", "0,p,1,0.2 1,p,0.2,1"), "g"), 1e-10);
  }

  @Test
  void aVariableThatASampleLacksIsLeftOutButOneThatAllLackIsNot() {
    assertEquals((0.9 + 0.5) / 2, moe(tracks("", "", "0,p,0.9, 1,p,1,0.25"), "g"), 1e-12);
    assertEquals(Double.NaN, moe(tracks("", "", "0,p,0.9, 1,p,1,"), "top"));
    assertEquals(Double.NaN, moe(tracks("", "missing='zero'", "0,p,0.9, 1,p,1,"), "top"));
  }

  @Test
  void aSilentRunCannotRaiseAGoalThatHasACost() {
    tracks("", "", "0,p,1,1");
    Moe.write(folder, "s-1.csv", "time,id,a,b\n0,p,1,1\n");
    Moe.write(folder, "s-2.csv", "time,id,a,b\n");
    Results results = evaluate(TRACKS.formatted("", "").replace("s.csv", "s-*.csv"));
    assertEquals((0.5 + 0) / 2, moe(results, "top"), 1e-12);
    assertTrue(results.warnings().toString().contains("runs with no sample"));
  }

  @Test
  void debiasedIsOfferedOnlyWhereAveragingComesFirst() {
    tracks("", "", "0,p,0,0 1,p,2,0");
    String model =
        TRACKS
            .replace("ramp(best=1, worst=0)", "gaussian(1)")
            .replace(
                "<estimate",
                "<referenceError variable='a' law='normal(0, 0.6)'"
                    + " correction='debiased'/><estimate");
    Moe.run("evaluate", Moe.model(folder, model.formatted("", ""))).refuses("per=\"run\"");
    // The first term is 1.25, and is not clipped before the mean.
    assertEquals(
        Math.sqrt(1.25 * (1 + Math.exp(-2 / 0.64)) / 2),
        moe(evaluate(model.formatted("per='run'", "")), "g"),
        1e-12);
  }

  @Test
  void perRunMeasuresAreCountedAsTheMethodSays() {
    Moe.write(
        folder,
        "truth.csv",
        "time,id,x,y\n"
            + IntStream.range(0, 6)
                .mapToObj(t -> t + ",p,0,0\n" + t + ",q,100,0\n")
                .collect(Collectors.joining()));
    // p: missed, a, a, missed, a, b. q is never tracked. There are three false reports.
    Moe.write(
        folder,
        "s.csv",
        "time,id,x,y\n1,a,0,0\n2,a,0,0\n4,a,0,0\n5,b,0,0\n0,z,50,0\n1,z,50,0\n3,z,50,0\n");
    Map<String, Double> expected =
        Map.of(
            "detectionProbability",
            4 / 12.0,
            "falseTracks",
            3 / 6.0,
            "trackBreaks",
            2 / 2.0,
            "timeToFirstTrack",
            (1 + 5) / 2.0);
    expected.forEach(
        (measure, value) ->
            assertEquals(
                value / 10,
                moe(
                    evaluate(
                        """
                        <variable id='v' measure='%s'/><user id='u'/><system id='s'/>
                        <goal id='top'><requirement id='r' variable='v'><accept user='u' function='ramp(best=10, worst=0)'/></requirement></goal>
                        <recorded id='t' truth='truth.csv' associate='nearest' gate='10'><estimate system='s' file='s.csv'/></recorded>\
                        """
                            .formatted(measure)),
                    "top"),
                1e-12,
                measure));
  }

  @Test
  void aChildThatIsKnownPerRunLeavesAJointGoalJoint() {
    tracks("", "", "0,p,1,0.2 1,p,0.2,1");
    String flat =
        TRACKS
            .formatted("", "")
            .replace("<goal id='top'><goal id='g' >", "<goal id='top' rule='joint'>")
            .replace("</requirement></goal>", "</requirement>");
    assertEquals(Math.cbrt(0.2 * 0.25), moe(evaluate(flat), "top"), 1e-12);
    // The exponents are 3 × (1/4, 1/4, 1/2).
    assertEquals(
        Math.cbrt(Math.pow(0.2, 0.75) * Math.pow(0.25, 1.5)),
        moe(evaluate(flat.replace("id='rc'", "id='rc' weight='2'")), "top"),
        1e-12);
  }

  @Test
  void aJointGoalOnSeparateLawsKeepsItsExponents() {
    Results results = Engine.create().evaluate(Moe.verdictCase("joint-weights/same-law.moe"));
    // The mean of gaussian(1) to the power p on normal(0, 2) is 1 / √(1 + 4p), and p is 1.8 and
    // 0.2.
    for (String system : results.systems()) {
      assertEquals(
          Math.pow(8.2 * 1.8, -0.25),
          results.moe(null, system, "u", "top").value().orElseThrow(),
          1e-6);
    }
  }

  @Test
  void aJointGoalPerRunSaysThatItLosesTheDependence() {
    String rows = "0,p,1,0.2 1,p,0.2,1";
    assertTrue(
        tracks("rule='joint' per='run'", "", rows)
            .warnings()
            .toString()
            .contains("loses their dependence"));
    assertFalse(tracks("rule='joint'", "", rows).warnings().toString().contains("dependence"));
  }
}

package org.moeworkbench.engine.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Distributions, samples and unknown values through formulas, against closed forms. */
class DerivedValuesTest {
  @TempDir Path folder;

  private Path model(String formula, String function, String x, String y) {
    return Moe.model(
        folder,
        """
        <variable id='x'/><variable id='y'/><variable id='z' formula='FORMULA'/><user id='u'/>
        <goal id='top'><requirement id='rz' variable='z'><accept user='u' function='FUNCTION'/></requirement></goal>
        <system id='a'><fact variable='x' value='XS'/><fact variable='y' value='YS'/></system>
        <stated id='s'/>
        """
            .replace("FORMULA", Xml.escape(formula))
            .replace("FUNCTION", Xml.escape(function))
            .replace("XS", x)
            .replace("YS", y));
  }

  private Path edited(Path model, String old, String changed) {
    return Moe.write(
        folder,
        "model.moe",
        Moe.read(model).replace(old.replace('\'', '"'), changed.replace('\'', '"')));
  }

  private static Moe evaluate(Path model, Object... options) {
    return Moe.run("evaluate", model, "--format", "json", List.of(options));
  }

  private static double moe(Moe run, String goal) {
    return run.json().find("results", "scenario", null, "system", "a", "goal", goal).number("moe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // A sum of normals has sd 5, and gaussian(s) gives s / √(s² + 25).
        "x + y | gaussian(12) | normal(0, 3) | normal(0, 4) | 0.9230769230769231",
        "x + y | <= 8 | normal(1, 3) | normal(2, 4) | 0.8413447460685429",
        // A product of lognormals has median 6 and sigma 0.5.
        "x * y | <= 9.89232762420077 | lognormal(median=2, sigma=0.3) | lognormal(median=3,"
            + " sigma=0.4) | 0.8413447460685429",
        "x - x | window(0, 0) | normal(5, 3) | 1 | 1",
        "x + x | gaussian(8) | normal(0, 3) | 1 | 0.8",
        "max(x, y) | ramp(best=1, worst=0) | uniform(0, 1) | uniform(0, 1) | 0.6666666666666666",
        "if(x > 0.25, y, 0) | ramp(best=1, worst=0) | uniform(0, 1) | discrete(0.2: 0.5, 1: 0.5) |"
            + " 0.45",
        "x * y | ramp(best=1, worst=0) | unknown(uniform(0, 1)) | 0.5 | 0.25"
      })
  void theMoeIsWithinTheErrorThatIsReported(
      String formula, String function, String x, String y, double expected) {
    Moe run = evaluate(model(formula, function, x, y));
    Matcher error = Pattern.compile("with an error of up to (\\S+) in its MOEs").matcher(run.out());
    assertTrue(error.find(), run.out());
    assertTrue(Double.parseDouble(error.group(1)) < 1e-3);
    assertEquals(expected, moe(run, "top"), Double.parseDouble(error.group(1)));
  }

  @Test
  void discreteInputsAreExactEvenOnTheEdgeOfALimit() {
    assertEquals(
        0.75,
        moe(evaluate(model("x * y", "<= 0.3", "samples(0.1, 0.2)", "samples(1, 3)")), "top"),
        1e-15);
  }

  @Test
  void anInputThatIsUsedTwiceThroughAnotherFormulaIsOneDraw() {
    Path model =
        edited(
            model("w - x", "window(-1e-9, 1e-9)", "normal(0, 1)", "0"),
            "<user ",
            "<variable id='w' formula='x + y'/><user ");
    assertEquals(1, moe(evaluate(model), "top"), 1e-12);
  }

  @Test
  void theInputsOfOneJointDistributionKeepTheirCorrelation() {
    // The variance of x - y is 5 + 5 - 2 × 0.5 = 9.
    Path model =
        edited(
            model("x - y", "gaussian(4)", "0", "0"),
            "<fact variable='x' value='0'/><fact variable='y' value='0'/>",
            "<fact value='normal([0, 0], cov=[[5, 0.5], [0.5, 5]], axes=[x, y])'/>");
    assertEquals(0.8, moe(evaluate(model), "top"), 1e-3);
  }

  @Test
  void aJointGoalSeesTheDependence() {
    Path model =
        edited(
            model("1 - x", "ramp(best=1, worst=0)", "uniform(0, 1)", "0"),
            "</goal>",
            "<requirement id='rx' variable='x'><accept user='u' function='ramp(best=1,"
                + " worst=0)'/></requirement></goal>");
    assertEquals(0.5, moe(evaluate(model), "top"), 1e-3);
    assertEquals(Math.sqrt(1.0 / 6), moe(evaluate(model, "--set", "top.rule=joint"), "top"), 1e-3);
  }

  @Test
  void balancingReachesAnInputAndAParameter() {
    Path model =
        Moe.model(
            folder,
            """
            <variable id='capacity' unit='kWh'/><variable id='endurance' unit='h' formula='0.8 * capacity / power'/><user id='u'/>
            <goal id='top'><requirement id='long' variable='endurance'><accept user='u' function='ramp(best=10, worst=0)'/></requirement></goal>
            <system id='a'><fact variable='capacity' value='1.1'/><parameter name='power' value='150 W'/></system><stated id='s'/>
            """);
    Moe.run("balance", model, "--vary", "a.power=50..0.3 kW", "--target", "0.8")
        .prints("a.power may be at most 110 W");
    Moe.run("balance", model, "--vary", "a.capacity=1..3", "--target", "0.8")
        .prints("a.capacity must be at least 1.5 kWh");
    assertEquals(0.88, moe(evaluate(model, "--set", "a.power=0.1 kW"), "top"), 1e-12);
  }

  @Test
  void robustnessDrawsAnUnknownInput() {
    // Given x, a has a mean of x/4, against b's 0.3. Knowing x adds E max(x/4 - 0.3, 0).
    Path model =
        edited(
            model(
                "2 * x * y",
                "ramp(best=4, worst=0)",
                "unknown(uniform(0, 2))",
                "uniform(0.4, 0.6)"),
            "<stated ",
            "<system id='b'><fact variable='x' value='1.2'/><fact variable='y'"
                + " value='0.5'/></system><stated ");
    assertEquals("false", evaluate(model).json().get("verdict").text("sure"));
    Tree result = Moe.run("robustness", model, "--draws", "1000", "--format", "json").json();
    assertEquals(
        0.4,
        Double.parseDouble(
            (String) result.find("ranks", "system", "a").get("chances").items().get(0).value()),
        0.01);
    assertEquals(0.04, result.find("information", "variable", "x").number("gain"), 0.001);
  }

  @Test
  void whatCannotBeDerivedIsRefusedByName() {
    evaluate(model("x + y", "gaussian(1)", "interval(0, 1)", "1"))
        .refuses("its input 'x' is known only within bounds", "unknown(uniform(");
    evaluate(model("x / y", "gaussian(1)", "1", "0"))
        .refuses("has no value for 'a' with x = 1, y = 0");
    evaluate(model("sqrt(x)", "gaussian(1)", "normal(1, 1)", "0"))
        .refuses("16% of the outcomes", "such as with x = -");
    evaluate(edited(model("x", "gaussian(1)", "1", "1"), "variable='y'", "variable='z'"))
        .refuses("is derived by a formula");
    Path cycle =
        edited(
            model("w + x", "gaussian(1)", "1", "1"),
            "<user ",
            "<variable id='w' formula='v'/><variable id='v' formula='2 * z'/><user ");
    Moe.run("validate", cycle)
        .prints("1 error")
        .refuses("cycle: 'z' needs 'w' needs 'v' needs 'z'");
    Moe.run("validate", model("z + 1", "gaussian(1)", "1", "1")).refuses("'z' needs 'z'");
  }

  @Test
  void aSystemThatLacksAnInputHasNoMoe() {
    Moe run =
        evaluate(
                edited(
                    model("x + y", "gaussian(1)", "1", "1"), "<fact variable='y' value='1'/>", ""))
            .says("it lacks a value for 'y', which the formula of 'z' needs");
    assertEquals(Double.NaN, moe(run, "top"));
  }

  private Path recorded(String formula) {
    Moe.write(folder, "truth.csv", "time,depth [m]\n0,10\n1,20\n2,40\n3,50\n");
    Moe.write(folder, "sounder.csv", "time,depth [cm]\n0,1100\n1,1600\n2,\n3,5000\n");
    return Moe.model(
        folder,
        """
        <variable id='depth' unit='m' measure='column' column='depth'/><variable id='found' measure='detectionProbability'/><variable id='z' formula='FORMULA'/><user id='u'/>
        <goal id='top'><requirement id='rz' variable='z'><accept user='u' function='abs(ramp(best=0, worst=1))'/></requirement></goal>
        <system id='a'><parameter name='scale' value='2'/></system>
        <recorded id='trial' truth='truth.csv'><estimate system='a' file='sounder.csv'/></recorded>
        """
            .replace("FORMULA", formula));
  }

  @Test
  void aRecordingsColumnsPassThroughSampleBySample() {
    Path model = recorded("scale * depth / truth.depth");
    assertEquals((0.8 + 0.6 + 1) / 3, moe(evaluate(model), "top"), 1e-12);
    assertEquals(
        (0.8 + 0.6 + 1) / 4, moe(evaluate(model, "--set", "trial.missing=zero"), "top"), 1e-12);
    assertEquals(
        1 - (0.11 + 0.16 + 0.5) / 3,
        moe(evaluate(recorded("estimate.depth / 100 m")), "top"),
        1e-12);
    evaluate(recorded("1 m / depth")).refuses("sounder.csv:5", "has no value with depth = 0 m");
  }

  @Test
  void aMeasureOfAWholeRunPassesThroughRunByRun() {
    Path model =
        edited(
            Moe.example("sonar"),
            "<user id='user1'",
            "<variable id='missRate' formula='1 - detectionRate'/><user id='user1'");
    List<String> options = List.of("--format", "json", "--runs", "5");
    Tree plain = Moe.run("evaluate", model, options).json();
    Tree derived =
        Moe.run(
                "evaluate",
                model,
                options,
                "--set",
                "detection.variable=missRate",
                "--set",
                "detection.user1=ramp(best=0.1, worst=0.6)")
            .json();
    for (String key : List.of("moe", "low")) {
      assertEquals(
          plain.find("results", "view", "user1", "goal", "decision").number(key),
          derived.find("results", "view", "user1", "goal", "decision").number(key),
          1e-9);
    }
    evaluate(recorded("found * depth / 1 m")).refuses("mixes what is measured in each sample");
  }

  @Test
  void aFormulaFollowsAChangedId() {
    Assessment model = ModelFiles.load(model("x + y * x", "gaussian(1)", "1", "1"));
    Edits.set(model.getVariables().get(0), MoePackage.Literals.ELEMENT__ID, "speed");
    assertEquals("speed + y * speed", model.getVariables().get(2).getFormula());
  }
}

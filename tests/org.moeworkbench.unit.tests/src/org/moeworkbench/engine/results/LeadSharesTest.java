package org.moeworkbench.engine.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Each requirement's part of a lead, under each rule. */
class LeadSharesTest {
  @TempDir Path folder;

  /** System b has 0.2 on x and 0.8 on y. */
  private Tree why(String rule, double x, double y) {
    String model =
        """
        <variable id='x'/><variable id='y'/><user id='u'/>
        <goal id='top' rule='RULE'>
          <requirement id='rx' variable='x' weight='3'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
          <requirement id='ry' variable='y'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        </goal>
        <system id='a'><fact variable='x' value='X'/><fact variable='y' value='Y'/></system>
        <system id='b'><fact variable='x' value='0.2'/><fact variable='y' value='0.8'/></system>
        <stated id='s'/>
        """
            .replace("RULE", rule)
            .replace("X", "" + x)
            .replace("Y", "" + y);
    return Moe.run("evaluate", Moe.model(folder, model), "--format", "json").json().get("why");
  }

  private static double part(Tree why, String requirement) {
    return why.find("shares", "goal", requirement).number("part");
  }

  @Test
  void anArithmeticGoalPartsItByDifferences() {
    Tree why = why("arithmetic", 0.8, 0.4);
    assertEquals(0.75 * 0.6, part(why, "rx"), 1e-12);
    assertEquals(0.25 * -0.4, part(why, "ry"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"geometric, 1", "product, 2"})
  void theOtherRulesPartItByRatios(String rule, int power) {
    // The logarithms of the ratios, weighted, are 1.5 ln 2 and -0.25 ln 2.
    double lead =
        Math.pow(Math.pow(0.8, 0.75) * Math.pow(0.4, 0.25), power)
            - Math.pow(Math.pow(0.2, 0.75) * Math.pow(0.8, 0.25), power);
    Tree why = why(rule, 0.8, 0.4);
    assertEquals(1.2 * lead, part(why, "rx"), 1e-12);
    assertEquals(-0.2 * lead, part(why, "ry"), 1e-12);
  }

  @Test
  void aZeroDecidesAGeometricGoalAlone() {
    Tree why = why("geometric", 0.9, 0);
    assertEquals("b", why.text("system"));
    assertEquals(0, part(why, "rx"), 1e-12);
    assertEquals(why.number("difference"), part(why, "ry"), 1e-12);
  }

  @Test
  void overNestedGoalsAndScenariosNothingIsLeft() {
    assertEquals(
        0,
        Moe.run("evaluate", Moe.example("procurement"), "--format", "json")
            .json()
            .get("why")
            .number("together"),
        1e-12);
  }
}

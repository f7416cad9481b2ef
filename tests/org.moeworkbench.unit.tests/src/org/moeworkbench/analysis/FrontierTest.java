package org.moeworkbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Effectiveness against cost. */
class FrontierTest {
  @TempDir Path folder;

  /** Takes each system's price and MOE; the systems are a, b, c and so on. */
  private Moe frontier(String... figures) {
    StringBuilder model =
        new StringBuilder(
            """
            <variable id='price' unit='kEUR'/><variable id='x'/><user id='u'/>
            <goal id='top'><requirement id='r' variable='x'><accept user='u' function='ramp(best=1, worst=0)'/></requirement></goal>
            """);
    for (int i = 0; i < figures.length; i += 2) {
      model
          .append(
              "<system id='"
                  + (char) ('a' + i / 2)
                  + "'><fact variable='x' value='"
                  + figures[i + 1]
                  + "'/>")
          .append(figures[i].isEmpty() ? "" : "<fact variable='price' value='" + figures[i] + "'/>")
          .append("</system>");
    }
    return Moe.run(
        "frontier",
        Moe.model(folder, model + "<stated id='s'/>"),
        "--cost",
        "price",
        "--format",
        "json");
  }

  private static List<Object> dominating(Tree result, String system) {
    return result.find("systems", "system", system).get("dominatedBy").items().stream()
        .map(Tree::value)
        .toList();
  }

  @Test
  void dominatedSystemsAreMarkedAndEachStepIsPriced() {
    Tree result =
        frontier("10", "0.5", "30", "0.9", "30", "0.7", "20", "0.5", "0.01 MEUR", "0.5").json();
    assertEquals(List.of(), dominating(result, "a"));
    assertEquals(List.of(), dominating(result, "b"));
    assertEquals(List.of("b"), dominating(result, "c"));
    assertEquals(List.of("a", "e"), dominating(result, "d"));
    assertEquals(List.of(), dominating(result, "e"));
    assertEquals(1, result.get("steps").items().size());
    assertEquals(20 / 0.4, result.find("steps", "to", "b").number("price"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "triangular(10, 20, 60) | 30", "lognormal(median=10, sigma=0.5) | 11.331484530668263",
            "unknown(uniform(10, 20)) | 15",
        "interval(10, 30) | 20", "fuzzy(0, 10, 40) | 15", "rayleigh(2) | 2.5066282746310002"
      })
  void aCostIsItsMean(String price, double mean) {
    assertEquals(
        mean, frontier(price, "1").json().find("systems", "system", "a").number("cost"), 1e-9);
  }

  @Test
  void boundsLeaveDominanceOpen() {
    assertEquals(
        "true",
        frontier("interval(5, 15)", "0.9", "20", "0.5")
            .json()
            .find("systems", "system", "b")
            .text("surelyDominated"));
    assertEquals(
        "false",
        frontier("interval(5, 25)", "0.9", "20", "0.5")
            .json()
            .find("systems", "system", "b")
            .text("surelyDominated"));
    assertEquals(
        "false",
        frontier("10", "interval(0.4, 1)", "20", "0.5")
            .json()
            .find("systems", "system", "b")
            .text("surelyDominated"));
  }

  @Test
  void aSystemWithNoCostDominatesNone() {
    Tree result = frontier("", "0.9", "20", "0.5").says("lack of a cost").json();
    assertEquals(List.of(), dominating(result, "b"));
    assertEquals(Double.NaN, result.find("systems", "system", "a").number("cost"));
  }

  @Test
  void mistakesAreExplained() {
    Moe.run("frontier", Moe.example("procurement"), "--cost", "price").says("counts on both axes");
    Moe.run("frontier", Moe.example("procurement"), "--cost", "prize")
        .refuses("did you mean 'price'");
    Moe.run("frontier", Moe.example("procurement"), "--cost", "mapError").refuses("one number");
    Moe.run("frontier", Moe.example("sonar"), "--cost", "wait").refuses("no system has a value");
  }
}

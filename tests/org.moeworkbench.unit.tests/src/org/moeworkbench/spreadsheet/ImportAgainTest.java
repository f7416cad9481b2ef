package org.moeworkbench.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** A second import updates figures, and keeps what the user has made of the model. */
class ImportAgainTest extends MatrixCase {
  @Test
  void figuresFollowTheSheetAndTheRestStays() {
    importing(PLAIN);
    edit("rule=\"arithmetic\"", "rule=\"geometric\" threshold=\"0.1\"");
    edit("ramp(best=100, worst=0)", "ramp(best=180, worst=0)");
    edit("name=\"Range\"", "name=\"Reach\"");
    edit("name=\"B\"", "name=\"Bravo\"");
    Moe run = importing(PLAIN.replace("80,50", "90,"));
    gives(
        run,
        Math.pow(0.5, 0.7) * Math.pow(0.25, 0.3),
        Math.pow(50.0 / 180, 0.5) * Math.pow(0.75, 0.2) * Math.pow(0.875, 0.3));
    run.prints(
        "0 added, 1 changed, 1 missing",
        "changed a: range 90, was 80",
        "missing b: range stays 50",
        "kept range-score: function ramp(best=180, worst=0), where the sheet has ramp(best=100,"
            + " worst=0)",
        "--prefer-sheet");
    modelHas("threshold=\"0.1\"", "Reach", "Bravo");
  }

  @Test
  void weightsFollowOnlyOnRequest() {
    importing(PLAIN);
    String revised = PLAIN.replace("50%", "10%").replace("30%", "70%");
    gives(
        importing(revised).prints("kept price-score: weight 0.3, where the sheet has 0.7"),
        0.575,
        0.6625);
    gives(
        importing(revised, "--prefer-sheet").prints("changed price-score: weight 0.7, was 0.3"),
        0.355,
        0.8125);
  }

  @Test
  void newRowsKeepTheirProportionAndNothingIsDeleted() {
    importing(PLAIN);
    Moe run =
        importing(
            "Criterion,Weight,Best,Worst,B,C\n"
                + "Range,5,100,0,50,100\n"
                + "Price,3,1000,5000,1500,1000\n"
                + "Noise,10,0,1,0.5,0\n");
    gives(run, Double.NaN, (0.6625 + 0.5) / 2, Double.NaN);
    run.prints(
        "added c: system", "added noise-score: criterion", "missing mass-score", "missing a");
  }

  @Test
  void aGoalGrowsWithItsNewCriterion() {
    String sheet = "Goal,Criterion,Weight,A\nUse,Ease,3,4\nCost,Price,2,1\n";
    importing(sheet);
    assertEquals("", Moe.run("evaluate", model()).err());
    // (3 * 4 + 2 * 1 + 5 * 5) / 50
    Moe run = importing(sheet + "Cost,Upkeep,5,5\n");
    gives(run.prints("changed cost: weight 7, was 2"), 0.78);
    assertFalse(run.out().contains("kept"), run.out());
  }

  @Test
  void anotherUnitIsConvertedOrRefused() {
    importing(PLAIN);
    gives(
        importing(PLAIN.replace("km,50%,100,0,80,50", "m,50%,100000,0,80000,60000"))
            .prints("0 added, 1 changed.", "range 60000 m, was 50"),
        0.575,
        0.7125);
    String before = Moe.read(model());
    importing(PLAIN.replace("km", "h")).refuses("cell A2", "does not convert");
    assertEquals(before, Moe.read(model()));
  }

  @Test
  void aRangeOfFiguresMovesUnlessTheUserHasFixedIt() {
    importing("Criterion,Direction,A,B\nRange,higher,10,20\nMass,lower,1,2\n");
    edit("ramp(best=1, worst=2)", "ramp(best=0, worst=4)");
    gives(
        importing("Criterion,Direction,A,B,C\nRange,higher,10,20,50\nMass,lower,1,2,3\n")
            .prints("changed range-score: function ramp(best=50, worst=10)"),
        0.375,
        0.375,
        0.625);
  }

  @Test
  void rowsThatAreNumberedAnewAreFoundByName() {
    importing("ID,Criterion,Best,Worst,A\nC1,Range,10,0,8\nC2,Mass,0,10,6\n");
    gives(
        importing("ID,Criterion,Best,Worst,A\nC1,Noise,0,10,7\nC2,Range,10,0,8\nC3,Mass,0,10,6\n")
            .prints("1 added, 0 changed"),
        0.5);
  }

  @Test
  void aModelThatKnowsWhatIsGoodTakesBareFigures() {
    Moe.write(folder, "model.moe", Moe.read(Moe.example("procurement")));
    importing("Criterion,Heron\nFlight time (min),50\nPurchase,61 kEUR\n")
        .prints("changed heron: flightTime in calm 50", "changed heron: price 61, was 68");
    modelHas("normal(34, 4)");
  }

  @Test
  void aDerivedVariableKeepsItsFormula() {
    Path model = Examples.PASSIVE.copyTo(folder);
    Moe.run(
            "import",
            Moe.write(
                folder,
                "ranges.csv",
                "Criterion,Unit,Weight,Best,Worst,Short array,Long array\n"
                    + "Early warning,km,3,20,2,7,8\n"),
            "--into",
            model)
        .says("the model derives this by a formula");
    Moe.run("evaluate", model).prints("Long array serves the crew best (0.728)");
  }

  @Test
  void aDryRunWritesNothing() {
    Tree json = importing(PLAIN, "--dry-run", "--format", "json").json();
    assertEquals(
        List.of("false", "3", "B"),
        List.of(json.text("saved"), json.text("criteria"), json.text("geometricBest")));
    assertFalse(Files.exists(model()));
  }

  @Test
  void theEmptyTemplateBecomesAWeightedSum() {
    Moe.write(folder, "model.moe", Moe.read(Moe.example("empty")));
    gives(importing(PLAIN), 0.575, 0.6625);
  }
}

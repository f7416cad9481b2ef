package org.moeworkbench.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.tests.Moe;

/** However a matrix is laid out and saved, it gives the totals that were worked out by hand. */
class LayoutsTest extends MatrixCase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        """
        "Radios, second round"

        ,No.,Category,Requirement,Units,Importance,Better,Ideal,Worst,Comment,A,B
        ,1,Use,Range,km,5,higher,100,0,in the open,80,50
        ,2,,Mass,kg,2,lower,2,12,,7,4.5

        ,3,Cost,Price,€,3,lower,"€1,000","€5,000",,"€4,000","€1,500"
        ,,,Weighted total,,10,,,,,5.75,6.625
        ,,,Rank,,,,,,,2,1
        Prices as of May
        """,
        """
        sep=;
        Kriterium;Gewicht;Best;Worst;A;B
        Range (km);0,5;100;0;80;50
        Mass [kg];0,2;2;12;7000 g;4,5
        Price;0,3;1.000 €;5.000 €;4.000,00 €;1 500 €
        Summe;1;;;57,5%;66,25%
        """,
        """
        Goal,Goal weight,Criterion,Weight (%),Best,Worst,A,B
        Use,70%,Range,5,100 km,0,80 km,50000 m
        Use,70%,Mass,2,2 kg,12 kg,7 kg,4.5 Kg
        Cost,30%,Price,100,$1k,$5k,$4k,USD 1500
        """,
        """
        Criteria,Weight,Best,Worst,A,B
        Use,70%,,,,
        Range,50%,100,0,80,50
        Mass,20%,2,12,7,4.5
        Subtotal,70%,,,0.5,0.4
        Cost,30%,,,,
        Price,100%,1000,5000,4000,1500
        Total,,,,0.575,0.6625
        """,
        """
        #,Criterion,Weight,Best,Worst,A,B
        1,Use,70,,,0.5,0.4
        1.1,Range,50,100,0,80,50
        1.2,Mass,20,2,12,7,4.5
        2,Price,30,1000,5000,4000,1500
        """,
        """
        Group,Criterion,Weight,Best,Worst,A,B
        Use (70%),Range,50,100,0,80,50
        ,Mass,20,2,12,7,4.5
        Price,,30%,1000,5000,4000,1500
        """,
        """
        Goal,Criterion,Weight,Best,Worst,A,B
        Use,Range,50,100,0,80,50
        ,Mass,20,2,12,7,4.5
        ,Use total,70,,,50,40
        Cost,Total cost,30,1000,5000,4000,1500
        """,
        """
        Radios

        ,Use,,Cost,,
        System,Range (km),Weight (kg),Price,Total,Rank
        Weight,50%,20%,30%,,
        Best,100,2,1000,,
        Worst,0,12,5000,,
        A,80,7,4000,0.575,2
        B,50,4.5,1500,0.6625,1
        """,
        """
        Criterion\tWeight\tDirection\tMin\tMax\tA\tB\tAverage
        Range\t.5\tmax\t0\t100\t8e1\t50\t65
        Mass\t.2\tmin\t2\t12\t7\t4.5\t5.75
        Price\t.3\tmin\t1000\t5000\t4000\t1500\t2750
        """,
        """
        ,Weight,Function,A,B
        Range,5,"ramp(best=100 km, worst=0)",80,"uniform(40, 60)"
        Mass,2,"table(2: 1, 12: 0)",7,4.5
        Price,3,"classes(dear: 0.25, fair: 0.875, free: 1)",Dear,fair
        """,
        """
        ,,A,,B,
        Criterion,Weight,Score,Weighted,Score,Weighted
        Range,50%,8,4,5,2.5
        Mass,20%,5,1,7.5,1.5
        Price,30%,2.5,0.75,8.75,2.625
        Total,100%,,5.75,,6.625
        """,
        """
        Criterion,Weight,A,,,B,,
        ,,Value,Score,Comment,Value,Score,Comment
        Range,5,80 km,8,good,50 km,5,
        Mass,2,7 kg,5,,4.5 kg,7.5,light
        Price,3,4000,2.5,,1500,8.75,
        """,
        """
        Criterion,Weight,A score,A weighted,B score,B (weighted)
        Range,5,80,400,50,250
        Mass,2,50,100,75,150
        Price,3,25,75,87.5,262.5
        ,10,,575,,662.5
        """
      })
  void everyLayoutGivesTheSameTotalsAndNoWarning(String sheet) {
    Moe run = importing(sheet);
    gives(run, 0.575, 0.6625);
    run.prints("3 criteria", "2 systems: A and B.");
    assertEquals("", run.err());
    assertEquals(
        sheet.matches("(?s).*(575|5\\.75,|57,5).*"), run.out().contains("totals agree"), run.out());
    importing(sheet).prints("0 added, 0 changed.", "is left as it is");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsChangeNothing(String encoding) {
    String text =
        (encoding.startsWith("UTF") ? "\uFEFF" : "")
            + PLAIN.replace("EUR", "€").replace("Mass", "Größe").replace("\n", "\r\n");
    gives(
        importing(Moe.write(folder, "sheet.csv", text.getBytes(Charset.forName(encoding)))),
        0.575,
        0.6625);
    modelHas("name=\"Größe\"", "unit=\"€\"", "formatVersion=\"1\"");
  }

  @Test
  void scoresCountAsSharesOfTheAssumedScale() {
    // (3 * 4 + 1 * 2) / 20 and (3 * 3 + 1 * 4) / 20
    Moe run = importing("Criterion,Weight,A,B\nEase,3,4,3\nLooks,1,2,4\nTotal,4,14,13\n");
    gives(run, 0.7, 0.65);
    run.prints("scores from 0 (worthless) to 5 (best)", "totals agree; each is 20 times the MOE");
  }

  @Test
  void namesThatSoundLikeResultsStillCount() {
    // (4 + 2 + 1 + 5) / 20 and (3 + 4 + 2 + 1) / 20
    gives(
        importing(
                "Criterion,Alpha,Delta\n"
                    + "Rating,4,3\n"
                    + "Position,2,4\n"
                    + "References,1,2\n"
                    + "Total cost,5,1\n"
                    + "Sum,12,10\n")
            .prints("4 criteria", "totals agree"),
        0.6,
        0.5);
    model().toFile().delete();
    gives(
        importing("Goal,Criterion,Weight,A\nCost,Fees,2,5\n,Total cost,2,4\nUse,Rating,1,2\n"),
        0.8);
  }

  @Test
  void straySignsAndRowsOfUnitsOrSumsChangeNothing() {
    String sheet =
        PLAIN
                .replace("A,B\n", "A,B\n,,,[-],[-],,\n")
                .replace("Range", "Porte\u0301e\u0000")
                .replace("80,", "８０,")
            + "Total,,,1102,5012,0.575,0.6625\n";
    gives(importing(sheet), 0.575, 0.6625);
    modelHas("name=\"Portée\"");
  }

  @Test
  void systemsDownTheSideNeedNoHeading() {
    gives(
        importing(",Ease,Looks\nWeights,3,1\nA,4,2\nB,3,4\n").prints("systems run down the side"),
        0.7,
        0.65);
  }

  @Test
  void unitsMayBeWrittenLoosely() {
    gives(
        importing(
            "Criterion,Unit,Best,Worst,A\n"
                + "Noise,dB(A),50,80,65 dB(A)\n"
                + "Rent,€ per year,0,1000,€ 250\n"
                + "Trip,hrs,0,2,30 mins\n"),
        (0.5 + 0.75 + 0.75) / 3);
  }

  @Test
  void whatIsLeftOutIsNamed() {
    importing(
            "Name,Weight,A,B\n"
                + "Ease,3,4,3\n"
                + "Criterion,Weight,A,B\n"
                + "Looks,1,2,4\n"
                + "Total,,2,4\n"
                + "Cost per point,,7,9\n")
        .says(
            "cell A2: these figures come before the headings in A3",
            "cell A6: 'Cost per point' comes after the totals");
  }

  @Test
  void aScaleMayBeStatedOrSigned() {
    gives(
        importing(
            "Scores from 1 to 10\nCriterion,A,B\nEase,4,3\nRisk (1-5; lower is better),2,5\n"),
        0.575,
        0.15);
    model().toFile().delete();
    Moe run = importing("Criterion,Weight,A,B\nEase,3,1,0\nLooks,1,-1,0\nTotal,,2,0\n");
    gives(run, 0.75, 0.5);
    run.prints("totals agree; each is 8 times the MOE, less 4");
  }

  @Test
  void theTotalsDecideHowGoalWeightsWork() {
    String sheet =
        "Goal,Goal weight,Criterion,Weight,A,B\n"
            + "Use,2,Ease,3,5,1\n"
            + ",,Looks,1,1,5\n"
            + "Cost,1,Price,2,2,4\n";
    // Shared: 2/3 * (16/20) + 1/3 * (2/5). Multiplied: (6 * 5 + 2 * 1 + 2 * 2) / 50.
    gives(importing(sheet).prints("shared among its criteria"), 2.0 / 3, 8.0 / 15);
    model().toFile().delete();
    gives(
        importing(sheet + ",,Total,,36,24\n").prints("multiplied by its goal's", "totals agree"),
        0.72,
        0.48);
  }

  @Test
  void wrongTotalsAndRanksAreReported() {
    Moe run = importing(PLAIN + "Total,,,,,0.575,0.4\nRank,,,,,1,2\n", "--format", "json");
    run.says(
        "cell A5: the sheet's totals do not agree",
        "B has 0.4 where we get 0.6625",
        "ranks A before B");
    assertEquals("differ", run.json().text("totals"));
    assertFalse(run.err().contains("A has"), run.err());
  }

  @Test
  void aDirectionTakesTheRangeAndWarns() {
    Moe run =
        importing(
            "Criterion,Direction,A,B,C\n"
                + "Time,lower,1.5 h,80 min,2 h\n"
                + "Seats,higher,4,4,4\n"
                + "Range,higher,10,30,40\n");
    gives(run, (0.75 + 1 + 0) / 3, (1 + 1 + 2.0 / 3) / 3, 2.0 / 3);
    run.says(
        "A new candidate will then move the scores",
        "all systems have the same figure for 'Seats'");
  }

  @Test
  void answersRangesGapsAndSourcesAreKept() {
    Moe run =
        importing(
            """
            Criterion,Best,Worst,Source,Owner,A,B,C,D
            Waterproof,,,Leaflet,Ann,Yes,no,TRUE,y
            Time,10 min,60 min,,Bob,30 to 40 min,35 ± 5 min,"fuzzy(30, 35, 40)",TBD
            """);
    gives(run, 0.75, 0.25, 0.75, Double.NaN);
    run.prints("yes scores 1", "'30 to 40 min' in F3 is read as interval(30, 40)")
        .says("cell I3: 'D' has no figure", "interval(low, high)", "'Owner' holds only words");
    modelHas("value=\"classes(yes: 1)\" source=\"Leaflet\"", "value=\"fuzzy(30, 35, 40)\"");
  }

  @Test
  void eachUserHasAColumnOfFunctions() {
    gives(
        importing(
            "Criterion,Function: Pilot,Function: Buyer,A\n"
                + "Range,\"ramp(best=10, worst=0)\",>= 9,8\n"
                + "Price,,<= 5,4\n"),
        0.8);
    assertEquals(
        0.5,
        Engine.create().evaluate(model()).moe(null, "a", "buyer", "overall").value().orElseThrow());
  }

  @Test
  void aThresholdIsAFigureOrAnMoe() {
    importing(
            "Criterion,Best,Worst,Threshold,A\n"
                + "Range,100,20,60,80\n"
                + "Mass,2,12,0.3,7\n"
                + "Price,1,5,9,2\n")
        .says("cell D4: the threshold '9' rules no system out");
    modelHas("name=\"Range\" threshold=\"0.5\"", "name=\"Mass\" threshold=\"0.3\"");
  }

  @Test
  void theExampleHasAnotherWinnerUnderTheGeometricRule() {
    Moe.run("init", "matrix", folder)
        .prints(
            "Next: moe import "
                + folder.resolve("matrix.csv")
                + " --into "
                + folder.resolve("matrix.moe"));
    Moe run = importing(folder.resolve("matrix.csv"));
    // Worked out apart from the product, with the range at its middle.
    gives(run, 0.6993125, 0.655625, 0.5752708333333334, 0.615);
    run.prints("totals agree", "would choose otherwise: Petrel (0.653), and not Marlin (0.517)");
  }

  @Test
  void aThresholdAtTheWorstEndNamesThoseBeyondIt() {
    Moe imported =
        importing(
            "Criterion,Weight,Threshold,Objective,A,B\n"
                + "Runtime,1,8,20,8,7.5\n"
                + "Price,1,7000,3500,7100,3600\n"
                + "Mass,1,90,50,58,90\n");
    imported.says(
        "'8' is not surely met by B,", "of >= 8 ", "'7000' is not surely met by A,", "of <= 7000 ");
    assertEquals(2, imported.err().split("the threshold", -1).length - 1);
  }

  @Test
  void aRowOfNoWeightEnforcesALimit() {
    importing(
        "Criterion,Weight,Function,MOE threshold,A,B\n"
            + "Price,1,\"ramp(best=1, worst=9)\",,5,2\n"
            + "Runtime,0,>= 8,1,8,7.5\n");
    assertEquals("a", Engine.create().evaluate(model()).verdict("user").best().orElseThrow());
  }
}

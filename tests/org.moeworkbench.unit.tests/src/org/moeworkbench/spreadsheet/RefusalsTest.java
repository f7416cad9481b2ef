package org.moeworkbench.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;

/** What cannot be read for sure is refused with its cell and the fix, and no model is written. */
class RefusalsTest extends MatrixCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              80,50 | about 80,50 | cell F2: 'about 80' is not a figure
              80,50 | >80,50 | cell F2: '>80' is not a figure
              80,50 | 80 kg,50 | cell F2: units do not match
              80,50 | #DIV/0!,50 | cell F2: the spreadsheet shows the error
              80,50 | =40*2,50 | cell F2: the file does not hold the result
              80,50 | good,poor | cell F2: nothing says how good 'good' is
              80,50 | normal(80, 1),50 | row 2: this row has 8 cells and the header 7
              80,50 | normal(80),50 | cell F2:
              80,50 | "80,50 | row 2:
              80,50 | 80 ± 5%,50 | cell F2: the margin
              50% | high | cell C2: 'high' is not a weight
              50% | -50% | cell C2: '-50%' is not a weight
              50% | 50 | cell C2: other weights are in per cent
              50%, | , | cell C2: 'Range' has no weight
              100,0, | ,, | cell A2: nothing says which figures of 'Range' are good
              100,0, | 100,, | cell D2: this row has a best but no worst
          100,0, | 5,5, | cell E2: the worst is the same as the best
              km,50%,100,0,80,50 | ,50%,100,0,80k,50 | cell G2: '50' has no unit
              km,50%,100,0,80,50 | ,50%,1,0,80%,50% | cell D2: beside percentages
              Range, | Range (nmi), | cell B2: the unit 'km' differs
              Mass, | range, | cell A3: 'range' is in A2 too
              Mass, | , | cell A3: this criterion has no name
              A,B | A,a | cell G1: the system 'a' is in F1 too
              A,B | A,Importance | cell G1: 'Importance' says the same as 'Weight'
          """)
  void aBadCellIsNamed(String old, String replacement, String message) {
    importing(PLAIN.replace(old, replacement)).refuses("sheet.csv, " + message);
    assertFalse(Files.exists(model()));
  }

  @Test
  void theAdviceOnWordsCutsALongOne() {
    Moe run = importing(PLAIN.replace("80,50", "red," + "blue".repeat(2000)));
    run.refuses("nothing says how good 'red' is", "classes(red: 1, blueblue");
    assertTrue(run.err().length() < 1000, run.err());
  }

  @Test
  void whatIsAmbiguousIsNotGuessed() {
    importing("Criterion;Direction;A;B\nPrice;lower;12.500;980\n")
        .refuses("cell C2: '12.500' may mean 12500 or 12.500");
    importing("Criterion,Weight,A,B\nEase,1,4,3\nPrice,1,45,68\n")
        .refuses("nothing says which figures of 'Price' are good");
    importing("Criterion,A,B\nEase,4,3\nWeight,2,5\nLooks,1,1\n")
        .refuses("whether the rows or the columns are the systems");
    importing("Criterion,Direction,Best,Worst,A\nMass,higher,2,12,7\n")
        .refuses("cell C2: the direction says that higher is better");
    importing("Scores: 1 = best\nCriterion,Weight,A,B\nEase,1,4,3\n")
        .refuses("nothing says which figures");
  }

  @Test
  void whatIsNoMatrixIsRefused() {
    importing("time,x,y\n1,2,3\n").refuses("no decision matrix is found", "'Criterion'");
    importing("Criterion,Weight\nRange,1\n").refuses("has no system");
    importing(
            Moe.write(folder, "old.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
        .refuses("save it as .xlsx");
    importing(Moe.write(folder, "cut.xlsx", new byte[] {'P', 'K', 3, 4, 0}))
        .refuses("cut.xlsx", "save it again");
    importing(folder.resolve("absent.csv")).refuses("no such file");
  }

  @Test
  @Timeout(20)
  void whatPassesALimitIsRefused() {
    importing(Moe.rows("Criterion,Weight,A,B", 30_000, row -> "c" + row + ",1,2,3\n"))
        .refuses("limit of 100000 cells");
    importing(Moe.rows("Criterion,Weight,A,B", 2001, row -> "c" + row + ",1,2,3\n"))
        .refuses("limit of 2000 goals and criteria");
    importing(
            "Criterion,Weight"
                + IntStream.range(0, 201)
                    .mapToObj(system -> ",s" + system)
                    .collect(Collectors.joining())
                + "\nEase,1"
                + ",3".repeat(201))
        .refuses("limit of 200 systems");
  }
}

package org.moeworkbench.tracks.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/**
 * A column is scored whatever each file calls it. The errors are 1 and 3, in a ramp that ends at 4.
 */
class ScoredColumnsTest {
  @TempDir Path folder;

  private Moe score(String trueHeading, String reportedHeading, Object... options) {
    return Moe.score(
        "abs(ramp(best=0, worst=4))",
        "--truth",
        Moe.write(folder, "truth.csv", "time," + trueHeading + ",other\n0,100,0\n1,110,0\n"),
        "--estimate",
        Moe.write(
            folder, "log.csv", "time," + reportedHeading + ",temp,range\n0,101,7,7\n1,107,7,7\n"),
        List.of(options));
  }

  @Test
  void aRoleFindsItsColumnInEachFile() {
    assertEquals(0.5, score("Altitude MSL (m)", "alt_m", "--variable", "height").moe(), 1e-12);
  }

  @Test
  void aColumnWithAnUnusualNameIsMapped() {
    score("alt", "Baro", "--variable", "height").refuses("--column estimate.height=NAME");
    assertEquals(
        0.5,
        score("alt", "Baro", "--variable", "height", "--column", "estimate.height=Baro").moe(),
        1e-12);
    score("depth", "D2", "--variable", "depth").refuses("--column estimate.value=NAME");
    assertEquals(
        0.5, score("depth", "D2", "--variable", "depth", "--column", "value=D2").moe(), 1e-12);
  }

  @Test
  void aMappingComesBeforeTheName() {
    assertEquals(
        0.5,
        score("range", "dist", "--variable", "range", "--column", "estimate.range=dist").moe(),
        1e-12);
    assertEquals(
        0.5,
        score("temp", "T2", "--variable", "temp", "--column", "estimate.value=T2").moe(),
        1e-12);
  }

  @Test
  void oneMappingDoesNotServeTwoColumns() {
    Moe.write(folder, "truth.csv", "time,a,b\n0,1,2\n1,1,2\n");
    Moe.write(folder, "log.csv", "time,c,d\n0,1,2\n1,1,2\n");
    String model =
        """
        <variable id="a" measure="column" column="a"/><variable id="b" measure="column" column="b"/><user id="u"/>
        <goal id="top">
          <requirement id="ra" variable="a"><accept user="u" function="cauchy(1)"/></requirement>
          <requirement id="rb" variable="b"><accept user="u" function="cauchy(1)"/></requirement>
        </goal>
        <system id="s"/>
        <recorded id="t" truth="truth.csv"><estimate system="s" file="log.csv"><column role="value" name="c"/></estimate></recorded>
        """;
    Moe.run("evaluate", Moe.model(folder, model)).refuses("log.csv: there is no column 'a'");
  }

  @Test
  void heightsOnTwoDatumsAreInDoubt() {
    Tree result = score("Altitude MSL", "ellipsoid height", "--variable", "height").json();
    assertEquals(1, result.get("doubts").items().size());
  }

  @Test
  void aClockCannotBeFittedWithoutPositions() {
    score("alt", "alt", "--variable", "alt", "--time-offset", "auto").refuses("need positions");
  }
}

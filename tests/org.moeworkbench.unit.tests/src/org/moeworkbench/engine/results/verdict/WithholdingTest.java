package org.moeworkbench.engine.results.verdict;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Rule;
import org.moeworkbench.tests.Moe;

/**
 * A supplier withholds cells, rows and runs of its own data, at random or the worst ones. That must
 * never pay.
 */
class WithholdingTest {
  private static final int TRIALS = 12;
  private static final int FRAMES = 16;
  private static final List<String> TARGETS = List.of("p", "q");
  private static final String MODEL =
      """
      <variable id='place' measure='position'/><variable id='pace' measure='speed'/><variable id='kind' measure='identity'/><variable id='price'/>
      <user id='u'/><user id='v'/><group id='both' order='all'><member user='u'/><member user='v'/></group>
      <goal id='top' rule='%1$s' per='%2$s'>
       <goal id='motion' rule='%3$s' per='%4$s' weight='2'>
        <requirement id='near' variable='place' threshold='0.4'><accept user='u' function='gaussian(1)'/><accept user='v' function='cauchy(2)'/></requirement>
        <requirement id='steady' variable='pace' weight='3'><accept user='u' function='window(-1, 1)'/><accept user='v' function='gaussian(1)'/></requirement>
       </goal>
       <requirement id='known' variable='kind'><accept user='u' function='correct()'/></requirement>
       <requirement id='cheap' variable='price'><accept user='v' function='ramp(best=0, worst=2)'/></requirement>
      </goal>
      <system id='whole'><fact variable='price' value='1'/></system><system id='partial'><fact variable='price' value='1'/></system>
      <recorded id='t' truth='truth.csv' associate='label' %5$s><estimate system='whole' file='whole-*.csv'/><estimate system='partial' file='partial-*.csv'/></recorded>
      """;

  @TempDir Path folder;

  static Stream<Arguments> rulesAndLevels() {
    return Stream.of(Rule.values())
        .flatMap(rule -> Stream.of(Level.values()).map(level -> Arguments.of(rule, level)));
  }

  @ParameterizedTest
  @MethodSource("rulesAndLevels")
  void withholdingNeverPays(Rule rule, Level level) {
    Random random = new Random(31L * rule.ordinal() + level.ordinal());
    int tempted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Path own = folder.resolve("trial " + trial);
      writeRecordings(own, random, trial % 2 == 0);
      Rule topRule = Rule.values()[random.nextInt(Rule.values().length)];
      Level topLevel = Level.values()[random.nextInt(Level.values().length)];
      Function<String, Results> under =
          scenario ->
              Engine.create()
                  .evaluate(
                      Moe.model(own, MODEL.formatted(topRule, topLevel, rule, level, scenario)));
      assertNoMoeRises(under.apply("missing='zero' period='1'"), trial);
      for (Results skipping :
          List.of(under.apply("missing='skip'"), under.apply("missing='skip' period='1'"))) {
        for (String view : skipping.views()) {
          Results.Verdict verdict = skipping.verdict(view);
          boolean ahead = verdict.best().equals(Optional.of("partial"));
          assertFalse(ahead && verdict.isSure(), "trial " + trial + ": " + verdict.summary());
          tempted += ahead ? 1 : 0;
        }
      }
    }
    assertTrue(tempted > 0, "withholding never raised an MOE, so the verdict was not tried");
  }

  private static void assertNoMoeRises(Results results, int trial) {
    for (String view : results.views()) {
      for (String goal : results.goals()) {
        double whole = results.moe(null, "whole", view, goal).value().orElse(0);
        double partial = results.moe(null, "partial", view, goal).value().orElse(0);
        assertTrue(
            partial <= whole + 1e-12,
            "trial "
                + trial
                + ": "
                + goal
                + " for "
                + view
                + " rose from "
                + whole
                + " to "
                + partial);
      }
    }
  }

  /** The truth lacks a speed in the last frames, and the complete data has blanks of its own. */
  private static void writeRecordings(Path folder, Random random, boolean worstFirst) {
    String header = "time,id,x,y,speed,class\n";
    Moe.write(
        folder,
        "truth.csv",
        Moe.rows(
            header.strip(),
            FRAMES,
            time ->
                TARGETS.stream()
                    .map(
                        id -> time + "," + id + ",0,0," + (time < FRAMES - 2 ? "0" : "") + ",cat\n")
                    .collect(Collectors.joining())));
    int runs = 1 + random.nextInt(3) * 2;
    double rowShare = random.nextInt(3) / 3.0;
    double cellShare = random.nextInt(3) / 3.0;
    for (int run = 0; run < runs; run++) {
      double noise = 0.3 + 1.5 * random.nextDouble();
      boolean silent = runs > 1 && (worstFirst ? noise > 1.6 : random.nextInt(6) == 0);
      StringBuilder whole = new StringBuilder(header);
      StringBuilder partial = new StringBuilder(header);
      for (int row = 0; row < FRAMES * TARGETS.size(); row++) {
        double x = noise * random.nextGaussian();
        double speed = noise * random.nextGaussian();
        String start =
            row / TARGETS.size() + "," + TARGETS.get(row % TARGETS.size()) + "," + x + ",0,";
        String speedCell = random.nextInt(20) == 0 ? "" : Double.toString(speed);
        String kind = random.nextInt(5) == 0 ? "dog" : "cat";
        whole.append(start + speedCell + "," + kind + "\n");
        if (!silent && !withholds(random, worstFirst, rowShare, x)) {
          partial.append(
              start
                  + (withholds(random, worstFirst, cellShare, speed) ? "" : speedCell)
                  + ","
                  + (withholds(random, worstFirst, cellShare, kind.equals("dog") ? 9 : 0)
                      ? ""
                      : kind)
                  + "\n");
        }
      }
      Moe.write(folder, "whole-" + run + ".csv", whole.toString());
      Moe.write(folder, "partial-" + run + ".csv", partial.toString());
    }
  }

  private static boolean withholds(Random random, boolean worstFirst, double share, double error) {
    return worstFirst ? Math.abs(error) > 2 - 2 * share : random.nextDouble() < share;
  }
}

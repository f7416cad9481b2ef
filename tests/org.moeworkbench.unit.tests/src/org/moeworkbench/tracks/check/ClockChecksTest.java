package org.moeworkbench.tracks.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

/** The target goes east at 1 m/s, so the RMSE is the seconds by which the clocks still differ. */
class ClockChecksTest {
  /** 2024-05-14T10:00:50Z, a Tuesday. */
  private static final long START = 1_715_680_850;

  private static final Map<String, IntFunction<Object>> CLOCKS =
      Map.ofEntries(
          Map.entry("time", i -> Instant.ofEpochSecond(START + i)),
          Map.entry("unix", i -> START + i),
          Map.entry("time (GPST)", i -> START + 18 + i),
          Map.entry("time [ms GPST]", i -> (START + 18 + i) * 1000),
          Map.entry("gps time", i -> START - 315_964_800 + 18 + i),
          Map.entry("time [UTC+2]", i -> START + 7200 + i),
          Map.entry("tow", i -> 2 * 86_400 + 36_050 + 18 + i),
          Map.entry("time (UTC)", i -> ofDay(i)),
          Map.entry("t [GPST]", i -> ofDay(i + 18)),
          Map.entry("t [UTC-11]", i -> ofDay(i - 11 * 3600)),
          Map.entry("utc", i -> ofDay(i).replace(":", "")),
          Map.entry("datetime", i -> 25_569 + (START + i) / 86_400.0));

  @TempDir Path folder;

  private static String ofDay(int second) {
    return Instant.ofEpochSecond(START + second).toString().substring(11, 19);
  }

  private static String file(String clock) {
    return TrialPair.table(
        clock + ",x,y", 40, i -> TrialPair.row(CLOCKS.get(clock).apply(i), i, 0));
  }

  static Stream<String> clocks() {
    return CLOCKS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("clocks")
  void everyFormOfTimeMeetsADatedOne(String clock) {
    for (TrialPair files :
        List.of(
            TrialPair.of(folder.resolve("a"), file("time"), file(clock)),
            TrialPair.of(folder.resolve("b"), file(clock), file("time")))) {
      assertEquals(0, files.leniently().counts(40, 0, 0, 0).json().number("rmse"), 1e-6);
    }
  }

  @Test
  void leapSecondsWithNoDateAreAssumedAloud() {
    assertEquals(
        0,
        TrialPair.of(folder, file("t [GPST]"), file("time (UTC)"))
            .leniently()
            .says("18 leap seconds")
            .json()
            .number("rmse"));
    assertEquals(0, TrialPair.of(folder, file("t [GPST]"), file("t [GPST]")).quietRmse());
  }

  @Test
  void bareSecondsBesideATimeOfWeekAreOnItsClock() {
    assertEquals(0, TrialPair.of(folder, file("tow"), file("tow").replace("tow", "t")).quietRmse());
  }

  @ParameterizedTest
  @CsvSource({"0, 50", "10000, 100", "36000, 1", "45000, 0.01", "0, 10"})
  void plainSecondsStaySeconds(double first, double step) {
    String file = TrialPair.table("time,x,y", 30, i -> TrialPair.row(first + i * step, i, 0));
    Moe run = TrialPair.of(folder, file, file).leniently();
    assertEquals("", run.err());
    assertEquals(step, run.json().number("period"), 1e-9);
  }

  @Test
  void aStatedUnitOverrulesTheData() {
    Moe run = TrialPair.of(folder, file("utc"), file("utc")).leniently("--column", "time=utc [s]");
    assertEquals("", run.err());
    assertEquals(40, run.json().number("samples"));
    assertFalse(run.out().contains("hhmmss"));
  }
}

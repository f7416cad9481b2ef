package org.moeworkbench.engine.program;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Options;
import org.moeworkbench.math.Cancellation;

/**
 * Makes those runs of some series that are not kept yet, several at once. The first fault stops
 * them all.
 */
public final class Campaign {

  private final List<RunSeries> series;
  private final int runs;

  /** Takes the series of a scenario, and how many runs each has. */
  public Campaign(List<RunSeries> series, int runs) {
    this.series = series;
    this.runs = runs;
  }

  /**
   * Returns once every run is kept.
   *
   * @throws InputException if a run fails, hangs or leaves nonsense
   */
  public void complete(Options options) {
    List<ProgramStart> starts = missing();
    if (starts.isEmpty()) {
      return;
    }
    for (RunStore store :
        series.stream().map(each -> new RunStore(each.program().keptRuns())).distinct().toList()) {
      try {
        store.open();
      } catch (IOException e) {
        throw ProgramStart.unwritable(store, e);
      }
    }
    int total = (int) Math.min(Integer.MAX_VALUE, (long) runs * series.size());
    int[] done = {total - starts.stream().mapToInt(start -> start.runs().size()).sum()};
    String scenario = series.get(0).input().scenario();
    options.lotRunner().prepare();
    options.progress().runsDone(scenario, done[0], total);
    options
        .lotRunner()
        .run(
            new ProgramLots(starts),
            start -> options.progress().runsDone(scenario, done[0] += start.runs().size(), total));
  }

  /** Goes run by run through the systems, so that a campaign which is cut short has whole pairs. */
  private List<ProgramStart> missing() {
    List<ProgramStart> starts = new ArrayList<>();
    for (RunSeries each : series) {
      List<Integer> lacking =
          IntStream.range(0, runs)
              .filter(
                  run -> Cancellation.proceed() && !Files.isDirectory(RunStore.folderOf(each, run)))
              .boxed()
              .toList();
      int batch = each.program().batch();
      for (int from = 0; from < lacking.size(); from += batch) {
        starts.add(
            new ProgramStart(each, lacking.subList(from, Math.min(lacking.size(), from + batch))));
      }
    }
    starts.sort(Comparator.comparing(start -> start.runs().get(0)));
    return starts;
  }
}

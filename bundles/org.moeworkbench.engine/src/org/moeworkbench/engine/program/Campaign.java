package org.moeworkbench.engine.program;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Options;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.Tasks;

/**
 * Makes those runs of some series that are not kept yet, several at once. The first fault stops
 * them all.
 */
public final class Campaign {
  private static final int STOPPING_SECONDS = 4;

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
    options.progress().runsDone(scenario, done[0], total);
    makeAll(
        starts,
        options.threads(),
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

  private static void makeAll(List<ProgramStart> starts, int threads, Consumer<ProgramStart> done) {
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(threads, starts.size()), Tasks::thread);
    try {
      CompletionService<ProgramStart> finished = new ExecutorCompletionService<>(pool);
      for (int started = 0, ended = 0; ended < starts.size(); ) {
        if (started < starts.size() && started - ended < threads) {
          ProgramStart start = starts.get(started++);
          finished.submit(start::make, start);
        } else {
          done.accept(Tasks.await(finished.take()));
          ended++;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      stop(pool);
    }
  }

  /** Waits while the threads end their programs, even if this one has been interrupted. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(STOPPING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

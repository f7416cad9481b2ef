package org.moeworkbench.engine.evidence;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.moeworkbench.engine.plan.TrackSource;

/**
 * Keeps each scenario's runs until its source changes, as far as they fit in a share of the memory.
 */
public final class SampleCache {
  /** A quarter of the memory, at about 200 bytes for a row and its sample. */
  private static final long MOST_SAMPLES = Runtime.getRuntime().maxMemory() / 800;

  private final Map<String, Kept> scenarios = new HashMap<>();

  /**
   * Returns a scenario's evidence, which is made only if its source is not the one of last time.
   */
  public synchronized Evidence evidence(
      String scenario, TrackSource source, Supplier<Evidence> maker) {
    Kept kept = scenarios.get(scenario);
    if (kept == null || !kept.source.equals(source)) {
      kept = new Kept(source, maker.get(), new ConcurrentHashMap<>(), new AtomicLong());
      scenarios.put(scenario, kept);
    }
    return kept;
  }

  /** Forgets the scenarios that are not among these. */
  public synchronized void retain(Collection<String> ids) {
    scenarios.keySet().retainAll(ids);
  }

  private record Kept(TrackSource source, Evidence inner, Map<Integer, Run> runs, AtomicLong weight)
      implements Evidence {
    @Override
    public Run run(int number) {
      Run run = runs.get(number);
      if (run == null) {
        run = inner.run(number);
        if (weight.addAndGet(
                run.samplesBySystem().values().stream().mapToLong(SystemSamples::weight).sum())
            <= MOST_SAMPLES) {
          run.samplesBySystem().values().forEach(SystemSamples::keepSamples);
          runs.put(number, run);
        }
      }
      return run;
    }
  }
}

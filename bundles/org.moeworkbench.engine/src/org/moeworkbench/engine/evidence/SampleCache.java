package org.moeworkbench.engine.evidence;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.program.Campaign;

/**
 * Keeps each scenario's runs until its source changes, as far as all of them together fit in a
 * share of the memory.
 */
public final class SampleCache {
  /** A quarter of the memory, at about 200 bytes for a row and its sample. */
  private static final long MOST_SAMPLES = Runtime.getRuntime().maxMemory() / 800;

  private final Map<String, Object> scenarios;

  private SampleCache(Map<String, Object> scenarios) {
    this.scenarios = scenarios;
  }

  /** Returns the cache that some options carry, if they keep samples. */
  public static Optional<SampleCache> of(Options options) {
    return options.keptSamples().map(SampleCache::new);
  }

  /** Opens a scenario's runs for some systems, through the cache if the options keep samples. */
  public static Evidence open(
      Options options, String scenario, EvidenceSource source, List<String> systems) {
    Supplier<Evidence> maker =
        () -> {
          new Campaign(source.programRuns(), source.runs()).complete(options);
          return source.open(systems, options.threads() > 1);
        };
    return of(options).map(cache -> cache.evidence(scenario, source, maker)).orElseGet(maker);
  }

  /**
   * Returns a scenario's evidence, which is made only if its source is not the one of last time.
   */
  private Evidence evidence(String scenario, EvidenceSource source, Supplier<Evidence> maker) {
    return (Evidence)
        scenarios.compute(
            scenario,
            (id, earlier) ->
                earlier instanceof Kept kept && kept.source.equals(source)
                    ? kept
                    : new Kept(
                        this, source, maker.get(), new ConcurrentHashMap<>(), new AtomicLong()));
  }

  /** Forgets the scenarios that are not among these. */
  public void retain(Collection<String> ids) {
    scenarios
        .entrySet()
        .removeIf(entry -> entry.getValue() instanceof Kept && !ids.contains(entry.getKey()));
  }

  /** Returns the one thing of a type that is kept beside the runs, which is made at first need. */
  public <T> T beside(Class<T> type, Supplier<T> maker) {
    // A type's name has full stops, so it is no scenario's id.
    return type.cast(scenarios.computeIfAbsent(type.getName(), name -> maker.get()));
  }

  private long weight() {
    return scenarios.values().stream()
        .mapToLong(each -> each instanceof Kept kept ? kept.weight.get() : 0)
        .sum();
  }

  private record Kept(
      SampleCache cache,
      EvidenceSource source,
      Evidence inner,
      Map<Integer, Run> runs,
      AtomicLong weight)
      implements Evidence {
    @Override
    public Run run(int number) {
      Run run = runs.get(number);
      if (run == null) {
        run = inner.run(number);
        long more =
            run.samplesBySystem().values().stream().mapToLong(SystemSamples::weight).sum()
                + run.outputSamples();
        // One that has been replaced is no longer counted in the cache, but may still be in use.
        if (Math.max(cache.weight(), weight.get()) + more <= MOST_SAMPLES) {
          run.samplesBySystem().values().forEach(SystemSamples::keepSamples);
          weight.addAndGet(runs.put(number, run) == null ? more : 0);
        }
      }
      return run;
    }
  }
}

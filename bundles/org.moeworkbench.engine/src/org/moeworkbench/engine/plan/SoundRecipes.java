package org.moeworkbench.engine.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.evidence.SampleCache;

/**
 * The recipes of the derived values that were found to have a value throughout their inputs'
 * distributions, which takes as long as an integral. A plan starts from those of the plan before,
 * and leaves its own. Not for two threads.
 */
final class SoundRecipes {

  private record Latest(AtomicReference<Set<List<Object>>> recipes) {
    Latest() {
      this(new AtomicReference<>(Set.of()));
    }
  }

  private final Latest latest;
  private final Set<List<Object>> earlier;
  private final Set<List<Object>> own = new HashSet<>();

  /** Starts from what some options keep. */
  SoundRecipes(Options options) {
    latest =
        SampleCache.of(options)
            .map(cache -> cache.beside(Latest.class, Latest::new))
            .orElseGet(Latest::new);
    earlier = latest.recipes.get();
  }

  /** Runs a check that may refuse, unless the same recipe has passed it. */
  void require(List<Object> recipe, Runnable check) {
    if (!earlier.contains(recipe) && !own.contains(recipe)) {
      check.run();
    }
    own.add(recipe);
  }

  /** Leaves those of this plan for the next. */
  void keep() {
    latest.recipes.set(Set.copyOf(own));
  }
}

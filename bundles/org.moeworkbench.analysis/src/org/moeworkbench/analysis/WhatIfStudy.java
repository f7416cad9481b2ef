package org.moeworkbench.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Setting;

/** Evaluates changed copies of one model. All share their seeds, and so their random numbers. */
public final class WhatIfStudy {
  private final Assessment model;
  private final Options fresh;
  private final Options keeping;
  private final IntConsumer progress;
  private final AtomicInteger evaluations = new AtomicInteger();
  private final Findings present;

  /**
   * Copies a model and evaluates it as it stands.
   *
   * @param progress is told how many changed copies have been evaluated, perhaps on another thread
   */
  public WhatIfStudy(Assessment assessment, Options options, IntConsumer progress) {
    model = FileOrigin.copy(assessment);
    fresh = options.withProgress((scenario, done, total) -> {});
    keeping = fresh.keepingSamples();
    this.progress = progress;
    present = Findings.of(Engine.create().evaluate(model, options));
  }

  /** Returns the findings of the model as it stands. */
  public Findings present() {
    return present;
  }

  /** Returns the study's own copy of the model, which must not be changed. */
  Assessment model() {
    return model;
  }

  int threads() {
    return fresh.threads();
  }

  /** Returns whether evaluations are cheap and free of sampling noise. */
  boolean isExact() {
    return present.withTracks().isEmpty();
  }

  /** Returns how to evaluate, where the same samples will or will not serve again. */
  Options options(boolean keepSamples) {
    return keepSamples ? keeping : fresh;
  }

  /** Evaluates a changed copy. The change's name leads the message of any fault. */
  Findings with(String name, Options options, Consumer<Assessment> change) {
    Assessment copy;
    // EMF fills in its lists as they are first read, so even reading is for one thread at a time.
    synchronized (model) {
      copy = FileOrigin.copy(model);
    }
    try {
      change.accept(copy);
      return counted(Findings.of(Engine.create().evaluate(copy, options)));
    } catch (InputException e) {
      throw e.at("with " + name);
    }
  }

  /** Evaluates a copy with assignments as {@code --set} takes them. */
  Findings with(List<String> assignments, Options options) {
    return with(
        Names.list(assignments),
        options,
        copy -> assignments.forEach(each -> Setting.apply(copy, each)));
  }

  /** Returns the warnings of a changed copy that the model as it stands does not have. */
  Stream<String> newWarnings(Findings findings) {
    Set<String> known = new HashSet<>(present.warnings());
    return findings.warnings().stream().filter(warning -> !known.contains(warning));
  }

  /** Counts an evaluation towards the progress, and returns its findings. */
  Findings counted(Findings findings) {
    progress.accept(evaluations.incrementAndGet());
    return findings;
  }
}

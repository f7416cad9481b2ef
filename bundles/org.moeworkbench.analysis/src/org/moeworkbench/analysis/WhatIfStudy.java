package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.variant.Reevaluation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ProgramCommand;
import org.moeworkbench.model.meta.Setting;

/** Evaluates changed copies of one model. All share their seeds, and so their random numbers. */
public final class WhatIfStudy {
  private final Assessment model;
  private final Options fresh;
  private final Options keeping;
  private final IntConsumer progress;
  private final AtomicInteger evaluations = new AtomicInteger();
  private final Findings present;
  private @Nullable Reevaluation reevaluation;

  /**
   * Copies a model and evaluates it as it stands.
   *
   * @param progress is told how many changed copies have been evaluated, perhaps on another thread
   */
  public WhatIfStudy(Assessment assessment, Options options, IntConsumer progress) {
    this(
        assessment,
        options,
        Findings.of(Engine.create().evaluate(FileOrigin.copy(assessment), options)),
        progress);
  }

  /** Copies a model that has just given some findings under these options. */
  public WhatIfStudy(
      Assessment assessment, Options options, Findings present, IntConsumer progress) {
    model = FileOrigin.copy(assessment);
    // Only a program's runs take long enough for their progress to matter within one evaluation.
    fresh =
        (ProgramCommand.owners(model).isEmpty()
                ? options.withProgress((scenario, done, total) -> {})
                : options)
            .withoutChartData();
    keeping = fresh.keepingSamples();
    this.progress = progress;
    this.present = present;
  }

  /**
   * Copies a model and evaluates it, for an analysis that will ask for its {@link #reevaluation}.
   * The samples and scores are kept from the start, so that they are worked out once.
   */
  public static WhatIfStudy forReevaluation(
      Assessment assessment, Options options, IntConsumer progress) {
    Options first = options.keepingSamples();
    Findings present = Findings.of(Engine.create().evaluate(FileOrigin.copy(assessment), first));
    return new WhatIfStudy(assessment, options, present, progress).startingFrom(first);
  }

  /**
   * Copies a model that has just given some findings under default options that keep samples, and
   * starts from what they keep. Changes that need other samples leave those as they are.
   */
  public static WhatIfStudy beside(
      Assessment assessment, Options live, Findings present, IntConsumer progress) {
    return new WhatIfStudy(
            assessment, Options.defaults().allowingPrograms(live::allowsProgram), present, progress)
        .startingFrom(live);
  }

  private WhatIfStudy startingFrom(Options earlier) {
    earlier.keptSamples().ifPresent(keeping.keptSamples().orElseThrow()::putAll);
    return this;
  }

  private WhatIfStudy(WhatIfStudy original, Assessment changed, Findings present) {
    model = changed;
    fresh = original.fresh;
    keeping = original.keeping;
    progress = done -> original.count(1);
    this.present = present;
  }

  /**
   * Returns a study of a changed copy, on the same samples. The change's name leads the message of
   * any fault.
   */
  WhatIfStudy changed(String name, Consumer<Assessment> change) {
    List<Assessment> copies = new ArrayList<>();
    Findings findings = with(name, keeping, change.andThen(copies::add));
    return new WhatIfStudy(this, copies.get(0), findings);
  }

  /** Returns the findings of the model as it stands. */
  public Findings present() {
    return present;
  }

  /** Returns the study's own copy of the model, which must not be changed. */
  Assessment model() {
    return model;
  }

  /** Returns the quick way to MOEs under other weights, functions and figures. */
  public Reevaluation reevaluation() {
    synchronized (model) {
      Reevaluation known = reevaluation;
      if (known == null) {
        known = new Reevaluation(model, keeping, present);
        reevaluation = known;
      }
      return known;
    }
  }

  /** Returns the seed of an analysis's own random numbers. */
  public long seed() {
    return fresh.seed().orElse(1);
  }

  /** Counts some evaluations towards the progress. */
  public void count(int done) {
    progress.accept(evaluations.addAndGet(done));
  }

  /** Returns how many threads an analysis may use. */
  public int threads() {
    return fresh.threads();
  }

  /** Returns whether evaluations are cheap and free of sampling noise. */
  boolean isExact() {
    return !present.isSampled();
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
      Findings findings = Findings.of(Engine.create().evaluate(copy, options));
      count(1);
      return findings;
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
}

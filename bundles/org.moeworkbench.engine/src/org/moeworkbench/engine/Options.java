package org.moeworkbench.engine;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.moeworkbench.engine.lots.LocalThreads;
import org.moeworkbench.engine.lots.LotRunner;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.meta.FieldValues;

/** How to evaluate. Each {@code with} method returns a changed copy. */
public final class Options {
  /** Is told how far an evaluation has come, on the calling thread. */
  @FunctionalInterface
  public interface Progress {
    /** Says that so many of a scenario's runs are done. */
    void runsDone(String scenario, int done, int total);
  }

  private static final int MOST_THREADS = 1024;

  private int threads = Runtime.getRuntime().availableProcessors();
  private OptionalInt runs = OptionalInt.empty();
  private OptionalLong seed = OptionalLong.empty();
  private Progress progress = (scenario, done, total) -> {};
  private Optional<Map<String, Object>> keptSamples = Optional.empty();

  private Predicate<String> allowedPrograms = command -> false;

  private boolean hasChartData = true;
  private Optional<LotRunner> lotRunner = Optional.empty();

  private Options() {}

  /** Returns the model's own runs and seeds, on all processors. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.threads = threads;
    copy.runs = runs;
    copy.seed = seed;
    copy.progress = progress;
    copy.allowedPrograms = allowedPrograms;
    copy.hasChartData = hasChartData;
    copy.keptSamples = keptSamples;
    copy.lotRunner = lotRunner;
    change.accept(copy);
    return copy;
  }

  /** Sets the number of threads. Results do not depend on it. */
  public Options withThreads(int count) {
    InputException.require(
        count >= 1 && count <= MOST_THREADS,
        "the number of threads must be from 1 to " + MOST_THREADS + ", but is " + count);
    return with(copy -> copy.threads = count);
  }

  /** Sets the number of runs of every simulated or executed scenario. */
  public Options withRuns(int count) {
    try {
      FieldValues.number(MoePackage.Literals.SIMULATED_SCENARIO__RUNS, count);
    } catch (InputException e) {
      throw new InputException("the number of runs " + e.getMessage());
    }
    return with(copy -> copy.runs = OptionalInt.of(count));
  }

  /** Sets the seed of every scenario. */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = OptionalLong.of(value));
  }

  /** Sets who is told of progress. */
  public Options withProgress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  /**
   * Keeps samples for later evaluations with these options or copies of them. After a change to
   * functions, weights or the hierarchy, those neither read files nor simulate again.
   */
  public Options keepingSamples() {
    return with(copy -> copy.keptSamples = Optional.of(new ConcurrentHashMap<>()));
  }

  /**
   * Lets the evaluation start those of the model's programs whose command, as a person could type
   * it, passes a test. By default it starts none, and refuses a model that needs one.
   */
  public Options allowingPrograms(Predicate<String> isAllowed) {
    return with(copy -> copy.allowedPrograms = isAllowed);
  }

  /**
   * Returns whether a program with this command may be started.
   *
   * @noreference This method is not API.
   */
  public boolean allowsProgram(String command) {
    return allowedPrograms.test(command);
  }

  /**
   * Leaves out what only the charts of samples need, which takes time.
   *
   * @noreference This method is not API.
   */
  public Options withoutChartData() {
    return with(copy -> copy.hasChartData = false);
  }

  /**
   * Returns whether the results will have what the charts of samples need.
   *
   * @noreference This method is not API.
   */
  public boolean hasChartData() {
    return hasChartData;
  }

  /**
   * Has the runs made by another than this machine's threads. Results do not depend on it.
   *
   * @noreference This method is not API.
   */
  public Options withLotRunner(LotRunner runner) {
    return with(copy -> copy.lotRunner = Optional.of(runner));
  }

  /**
   * Returns who makes the runs.
   *
   * @noreference This method is not API.
   */
  public LotRunner lotRunner() {
    return lotRunner.orElseGet(() -> new LocalThreads(threads));
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the number of runs, if it overrides the model's. */
  public OptionalInt runs() {
    return runs;
  }

  /** Returns the seed, if it overrides the model's. */
  public OptionalLong seed() {
    return seed;
  }

  /** Returns who is told of progress. */
  public Progress progress() {
    return progress;
  }

  /**
   * Returns where the engine keeps each scenario's samples.
   *
   * @noreference This method is not API.
   */
  public Optional<Map<String, Object>> keptSamples() {
    return keptSamples;
  }
}

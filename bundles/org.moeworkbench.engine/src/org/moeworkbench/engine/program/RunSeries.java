package org.moeworkbench.engine.program;

import java.nio.file.Path;
import java.util.Map;

/** One system's runs of one program. Threads may ask about different runs at once. */
public interface RunSeries {
  /** Returns the program. */
  Program program();

  /** Returns who the runs are for. */
  RunInput input();

  /**
   * Returns the files, beside {@code input.json}, that the program finds at the start of a run, by
   * name.
   */
  default Map<String, byte[]> furtherInputs(int run) {
    return Map.of();
  }

  /**
   * Looks at what the program left in a run's folder, before that is kept.
   *
   * @throws InputException if it is not what was asked for
   */
  void accept(int run, Path folder);
}

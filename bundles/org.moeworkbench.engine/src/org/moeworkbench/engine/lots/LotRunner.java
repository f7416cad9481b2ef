package org.moeworkbench.engine.lots;

import java.util.function.Consumer;

/**
 * Makes lots, wherever it likes. Threads may share it.
 *
 * @noreference This interface is not API.
 */
public interface LotRunner {
  /**
   * Makes every lot, and hands each result over once, on the calling thread. The first fault stops
   * the rest, and is thrown.
   */
  <T> void run(Lots<T> lots, Consumer<T> taker);

  /**
   * Gets ready for lots that can travel, so that the time which this takes is not put down to them.
   */
  default void prepare() {}
}

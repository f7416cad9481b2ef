package org.moeworkbench.cli.cluster;

import java.time.Duration;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.moeworkbench.engine.lots.Arithmetic;
import org.moeworkbench.engine.lots.TaskAnswer;
import org.moeworkbench.math.text.Numbers;

/** Keeps count of who made the lots, and tells the user what is amiss with the workers. */
final class WorkerLog {
  private static final long PATIENCE_NANOS = Duration.ofSeconds(20).toNanos();

  private final Consumer<String> notes;
  private final Set<String> workers = new HashSet<>();
  private long tasks;
  private boolean hasWarned;
  private OptionalLong waitingSince = OptionalLong.empty();

  WorkerLog(Consumer<String> notes) {
    this.notes = notes;
  }

  synchronized void add(String worker, TaskAnswer answer) {
    workers.add(worker);
    tasks++;
    if (!hasWarned && answer.arithmetic() != Arithmetic.fingerprint()) {
      hasWarned = true;
      notes.accept(
          "warning: Java on "
              + worker
              + " rounds functions such as exp and sin otherwise than here, so the last digits of"
              + " the results may differ from one machine's; use the same Java and kind of"
              + " processor");
    }
  }

  /** Notes how many cores the cluster gives, and says so if that has long been none. */
  synchronized void watch(int cores) {
    long now = System.nanoTime();
    if (cores > 0) {
      waitingSince = OptionalLong.empty();
    } else if (waitingSince.isEmpty()) {
      waitingSince = OptionalLong.of(now);
    } else if (now - waitingSince.getAsLong() > PATIENCE_NANOS) {
      waitingSince = OptionalLong.of(now);
      notes.accept("waiting for a worker of the cluster with a free core and enough memory");
    }
  }

  synchronized String summary() {
    return tasks == 0
        ? "Nothing was sent to the cluster: the runs were kept, or too few."
        : "The cluster did "
            + Numbers.count(tasks, "task")
            + " on "
            + Numbers.count(workers.size(), "executor")
            + ".";
  }
}

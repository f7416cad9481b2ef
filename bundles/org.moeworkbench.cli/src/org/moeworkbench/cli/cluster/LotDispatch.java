package org.moeworkbench.cli.cluster;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.moeworkbench.engine.lots.Lots;
import org.moeworkbench.engine.lots.Shipment;
import org.moeworkbench.engine.lots.TaskAnswer;
import org.moeworkbench.engine.lots.Wire;
import org.moeworkbench.math.Cancellation;

/**
 * Keeps a cluster supplied with one job's lots, and takes their results. Only a few tasks for each
 * core are under way or waiting to be taken, so more runs need no more memory.
 */
final class LotDispatch<T> {
  private static final int TASKS_FOR_A_CORE = 4;
  private static final int LEAST_CORES = 4;
  private static final int MOST_LOTS_IN_A_TASK = 16;

  private final Lots<T> lots;
  private final Shipment<T> shipment;
  private final Cluster cluster;
  private final Cluster.Job job;
  private final WorkerLog log;
  private final int lotsInATask;
  private final int tasks;
  private final BitSet replied = new BitSet();
  private final Map<Integer, Cluster.Reply> early = new HashMap<>();
  private int submitted;
  private int taken;

  LotDispatch(Lots<T> lots, Shipment<T> shipment, Cluster cluster, Cluster.Job job, WorkerLog log) {
    this.lots = lots;
    this.shipment = shipment;
    this.cluster = cluster;
    this.job = job;
    this.log = log;
    int travelling = lots.count() - shipment.firstLot();
    // A lot that is taken once it is made must not wait for others in its task.
    lotsInATask =
        lots.isOrdered()
            ? Math.max(1, Math.min(MOST_LOTS_IN_A_TASK, travelling / (2 * window())))
            : 1;
    tasks = (travelling + lotsInATask - 1) / lotsInATask;
  }

  private int window() {
    return TASKS_FOR_A_CORE * Math.max(LEAST_CORES, cluster.cores());
  }

  void run(Consumer<T> taker) {
    supply();
    for (int lot = 0; lot < shipment.firstLot(); lot++) {
      taker.accept(lots.make(lot));
    }
    while (taken < tasks && Cancellation.proceed()) {
      log.watch(cluster.cores());
      job.poll()
          .filter(reply -> !replied.get(reply.task()))
          .ifPresent(reply -> arrive(reply, taker));
      supply();
    }
  }

  /** Submits in waves, since a cluster's cost is less for tasks that come together. */
  private void supply() {
    int window = window();
    if (submitted < tasks && submitted - taken <= window / 2) {
      int end = Math.min(tasks, taken + window);
      job.submit(
          submitted,
          IntStream.range(submitted, end)
              .mapToObj(task -> Wire.bytes(lotsOf(task).stream().map(shipment::order).toList()))
              .toList());
      submitted = end;
    }
  }

  private List<Integer> lotsOf(int task) {
    int first = shipment.firstLot() + task * lotsInATask;
    return IntStream.range(first, Math.min(lots.count(), first + lotsInATask)).boxed().toList();
  }

  private void arrive(Cluster.Reply reply, Consumer<T> taker) {
    replied.set(reply.task());
    if (lots.isOrdered()) {
      early.put(reply.task(), reply);
      while (early.containsKey(taken)) {
        take(early.remove(taken), taker);
      }
    } else {
      take(reply, taker);
    }
  }

  private void take(Cluster.Reply reply, Consumer<T> taker) {
    TaskAnswer answer = Wire.read(reply.answer(), TaskAnswer.class);
    log.add(reply.worker(), answer);
    List<Integer> own = lotsOf(reply.task());
    for (int i = 0; i < own.size(); i++) {
      taker.accept(shipment.receive(own.get(i), answer.to(i), reply.worker()));
    }
    taken++;
  }
}

package org.moeworkbench.cli.cluster;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.engine.lots.Worker;

/**
 * Machines that give tasks to {@link Worker}s, and give a lost worker's to another. Threads may
 * share it.
 */
interface Cluster extends AutoCloseable {
  /** Returns how many tasks it can do at once; 0 while it has no worker. */
  int cores();

  /** Has a parcel put in every worker's folder, under its own name, before any later task. */
  void send(FileParcel parcel, String name);

  /** Begins a job, with what its tasks share. */
  Job begin(byte[] shared);

  /** Ends all work. */
  @Override
  void close();

  /** Numbered tasks, for one thread. */
  interface Job extends AutoCloseable {
    /** Adds tasks, which are numbered from the first on. */
    void submit(int firstTask, List<byte[]> tasks);

    /**
     * Returns a task's reply, or nothing after a short wait.
     *
     * @throws InputException if the cluster has given up
     */
    Optional<Reply> poll();

    /** Stops the tasks that are left. */
    @Override
    void close();
  }

  /** What a worker made of a task. */
  record Reply(int task, String worker, byte[] answer) {}
}

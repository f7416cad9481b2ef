package org.moeworkbench.cli.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.engine.lots.Worker;

/**
 * A cluster in this process, with copies of the files in a folder of its own. Two workers take
 * turns, and always do the newest task first.
 */
final class BackwardCluster implements Cluster {
  private final Path folder;
  private final List<Worker> workers;
  private final List<String> parcels = new ArrayList<>();
  private Runnable afterSending = () -> {};
  private int done;
  private int mostWaiting;

  BackwardCluster(Path folder) {
    this.folder = folder;
    workers = List.of(new Worker(folder), new Worker(folder));
  }

  void afterSending(Runnable step) {
    afterSending = step;
  }

  List<String> parcels() {
    return parcels;
  }

  int tasksDone() {
    return done;
  }

  int mostWaiting() {
    return mostWaiting;
  }

  @Override
  public int cores() {
    return workers.size();
  }

  @Override
  public void send(FileParcel parcel, String name) {
    try {
      parcel.pack(Files.createDirectories(folder).resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    parcels.add(name);
    afterSending.run();
  }

  @Override
  public Cluster.Job begin(byte[] shared) {
    TreeMap<Integer, byte[]> waiting = new TreeMap<>();
    return new Cluster.Job() {
      @Override
      public void submit(int firstTask, List<byte[]> tasks) {
        IntStream.range(0, tasks.size()).forEach(i -> waiting.put(firstTask + i, tasks.get(i)));
        mostWaiting = Math.max(mostWaiting, waiting.size());
      }

      @Override
      public Optional<Cluster.Reply> poll() {
        Map.Entry<Integer, byte[]> task = waiting.pollLastEntry();
        int worker = done++ % workers.size();
        return Optional.of(
            new Cluster.Reply(
                task.getKey(),
                "worker " + worker,
                workers.get(worker).answer(shared, task.getValue())));
      }

      @Override
      public void close() {
        waiting.clear();
      }
    };
  }

  @Override
  public void close() {}
}

package org.moeworkbench.cli.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.engine.lots.LotRunner;
import org.moeworkbench.engine.lots.Lots;
import org.moeworkbench.engine.lots.Shipment;
import org.moeworkbench.engine.lots.Wire;
import org.moeworkbench.engine.lots.Worker;
import org.moeworkbench.math.InputException;

/** Makes lots on a cluster, which it joins once, when it first has some that can travel. */
public final class ClusterRunner implements LotRunner, AutoCloseable {
  private final Supplier<Cluster> joining;
  private final LotRunner local;
  private final Consumer<String> notes;
  private final Map<FileParcel, String> parcels = new HashMap<>();
  private final AtomicLong jobs = new AtomicLong();
  private final WorkerLog log;
  private @Nullable Cluster joined;
  private @Nullable InputException refusal;

  ClusterRunner(Supplier<Cluster> joining, LotRunner local, Consumer<String> notes) {
    this.joining = joining;
    this.local = local;
    this.notes = notes;
    log = new WorkerLog(notes);
  }

  /**
   * Returns a runner on the Spark of {@code SPARK_HOME}, which it does not start yet.
   *
   * @param local makes the lots that cannot travel
   * @param notes takes lines for the user, from any thread
   * @throws InputException if Spark is not installed, or this is no plain class path
   */
  public static ClusterRunner onSpark(String master, LotRunner local, Consumer<String> notes) {
    SparkLaunch launch = SparkLaunch.of(master, System.getenv());
    return new ClusterRunner(() -> SparkProcess.start(launch), local, notes);
  }

  @Override
  public void prepare() {
    cluster();
  }

  /** A refusal is kept, so that a model's further scenarios do not wait for it again. */
  private synchronized Cluster cluster() {
    InputException earlier = refusal;
    if (earlier != null) {
      throw earlier;
    }
    Cluster cluster = joined;
    if (cluster == null) {
      try {
        cluster = joining.get();
      } catch (InputException e) {
        refusal = e;
        throw e;
      }
      joined = cluster;
    }
    return cluster;
  }

  @Override
  public <T> void run(Lots<T> lots, Consumer<T> taker) {
    Shipment<T> shipment = lots.shipment().orElse(null);
    if (shipment == null) {
      local.run(lots, taker);
      return;
    }
    byte[] shared =
        Wire.bytes(new Worker.Job(jobs.incrementAndGet(), sent(shipment.files()), shipment.work()));
    try (Cluster.Job job = cluster().begin(shared)) {
      new LotDispatch<>(lots, shipment, cluster(), job, log).run(taker);
    }
  }

  /** Returns a parcel's name. The points of a sweep have equal parcels, which are sent once. */
  private synchronized String sent(FileParcel parcel) {
    String name = parcels.get(parcel);
    if (name == null) {
      name = "moe-files-" + parcels.size() + ".zip";
      cluster().send(parcel, name);
      parcels.put(parcel, name);
    }
    return name;
  }

  /** Says what the cluster has done. */
  public void report() {
    notes.accept(log.summary());
  }

  /** Leaves the cluster. */
  @Override
  public void close() {
    Cluster cluster;
    synchronized (this) {
      cluster = joined;
    }
    if (cluster != null) {
      cluster.close();
    }
  }
}

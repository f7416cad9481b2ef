package org.moeworkbench.cli.cluster;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.text.Names;

/**
 * A Spark cluster, through the process that holds its driver. The two exchange arrays on that
 * process's standard streams, as {@code org.moeworkbench.spark.Relay} describes. It ends when its
 * input does, so it cannot outlive this one.
 */
final class SparkProcess implements Cluster {
  private static final long POLL_MILLIS = 200;

  /** After Ctrl-C a command has five seconds in all. */
  private static final long HURRIED_STOP_SECONDS = 4;

  private static final long STOP_SECONDS = 20;

  private final Path folder;
  private final Path log;
  private final Process process;
  private final ObjectOutputStream requests;
  private final CompletableFuture<Boolean> started = new CompletableFuture<>();
  private final Map<Integer, SparkJob> jobs = new ConcurrentHashMap<>();
  private final AtomicInteger jobNumbers = new AtomicInteger();
  private volatile int cores;
  private volatile Optional<String> breakdown = Optional.empty();
  private volatile boolean keepsLog;

  private SparkProcess(SparkLaunch launch) throws IOException {
    folder = Files.createTempDirectory("moe-spark-");
    log = folder.resolve("spark.log");
    process = new ProcessBuilder(launch.command()).redirectError(log.toFile()).start();
    requests = new ObjectOutputStream(process.getOutputStream());
    Tasks.start(this::listen);
  }

  /**
   * Starts Spark, and hands it our jars.
   *
   * @throws InputException if it does not start
   */
  static Cluster start(SparkLaunch launch) {
    launch.requireMaster();
    try {
      SparkProcess spark = new SparkProcess(launch);
      boolean isReady = false;
      try {
        List<Path> jars = ClassPathJars.gather(launch.ownClassPath(), spark.folder);
        if (!Tasks.await(spark.started)) {
          throw spark.failure(
              "Spark did not start with the master " + Names.quote(launch.master()),
              spark.breakdown.orElseThrow());
        }
        jars.forEach(jar -> spark.request("jar", jar.toString()));
        isReady = true;
        return spark;
      } finally {
        if (!isReady) {
          spark.close();
        }
      }
    } catch (IOException e) {
      throw unprepared(e);
    }
  }

  private static InputException unprepared(IOException cause) {
    Cancellation.proceed();
    return new InputException(
        "what the workers need cannot be gathered in the temporary folder (" + cause + ")");
  }

  private InputException failure(String what, String reason) {
    Cancellation.proceed();
    keepsLog = true;
    return new InputException(
        what
            + ": "
            + Names.cut(reason.lines().findFirst().orElse(""), 400)
            + "\n  Spark's log is kept: "
            + log);
  }

  private void listen() {
    String reason = "its process ended";
    try (ObjectInputStream in = new ObjectInputStream(process.getInputStream())) {
      for (Object[] message = (Object[]) in.readObject(); ; message = (Object[]) in.readObject()) {
        switch (String.valueOf(message[0])) {
          case "cores" -> {
            cores = (Integer) message[1];
            started.complete(true);
          }
          case "stopped" -> reason = String.valueOf(message[1]);
          default -> {
            SparkJob job = jobs.get(message[1]);
            if (job != null) {
              job.messages.add(message);
            }
          }
        }
      }
    } catch (IOException | ClassNotFoundException e) {
      breakdown = Optional.of(reason);
      started.complete(false);
    }
  }

  /** If the process has gone, the next poll says why. */
  private void request(Object... parts) {
    synchronized (requests) {
      try {
        requests.writeObject(parts);
        requests.reset();
        requests.flush();
      } catch (IOException e) {
        process.destroy();
      }
    }
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public void send(FileParcel parcel, String name) {
    try {
      parcel.pack(folder.resolve(name));
    } catch (IOException e) {
      throw unprepared(e);
    }
    request("file", folder.resolve(name).toString());
  }

  @Override
  public Cluster.Job begin(byte[] shared) {
    SparkJob job = new SparkJob(shared);
    jobs.put(job.number, job);
    return job;
  }

  private final class SparkJob implements Cluster.Job {
    private final int number = jobNumbers.incrementAndGet();
    private final BlockingQueue<Object[]> messages = new LinkedBlockingQueue<>();
    private final byte[] shared;

    SparkJob(byte[] shared) {
      this.shared = shared;
    }

    @Override
    public void submit(int firstTask, List<byte[]> tasks) {
      request("tasks", number, firstTask, shared, tasks.toArray(byte[][]::new));
    }

    @Override
    public Optional<Reply> poll() {
      try {
        Optional<String> fault = breakdown;
        Object[] message = messages.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (message != null && "done".equals(message[0])) {
          return Optional.of(
              new Reply((Integer) message[2], (String) message[3], (byte[]) message[4]));
        }
        if (message != null || fault.isPresent()) {
          // Ctrl-C reaches both processes, and is no fault of the cluster's.
          Thread.sleep(POLL_MILLIS);
          throw failure(
              "the cluster gave up", message == null ? fault.get() : String.valueOf(message[2]));
        }
        return Optional.empty();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }

    @Override
    public void close() {
      jobs.remove(number);
      request("cancel", number);
    }
  }

  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    request("stop");
    try {
      process.waitFor(interrupted ? HURRIED_STOP_SECONDS : STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    process.destroy();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (!keepsLog || !file.toPath().equals(log)) {
        file.delete();
      }
    }
    folder.toFile().delete();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

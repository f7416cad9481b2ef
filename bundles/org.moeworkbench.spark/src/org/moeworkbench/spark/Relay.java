package org.moeworkbench.spark;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import scala.collection.immutable.Range;
import scala.concurrent.ExecutionContext;
import scala.runtime.BoxedUnit;

/**
 * Spark's driver, as a process that the command starts. It reads serialised arrays on standard
 * input, and ends when that does:
 *
 * <ul>
 *   <li>{@code jar PATH} adds to the workers' class path, and {@code file PATH} to their folder;
 *   <li>{@code tasks JOB FIRST SHARED TASKS} submits tasks, which are numbered from the first on;
 *   <li>{@code cancel JOB} interrupts a job's tasks, and {@code stop} ends all.
 * </ul>
 *
 * <p>It writes such arrays on standard output:
 *
 * <ul>
 *   <li>{@code cores COUNT} once Spark has started, and whenever the count changes;
 *   <li>{@code done JOB TASK WORKER ANSWER}, or {@code failed JOB REASON} if Spark gives up;
 *   <li>{@code stopped REASON} if it cannot go on.
 * </ul>
 */
public final class Relay {
  private static final long WATCH_MILLIS = 200;

  private final ObjectOutputStream replies;
  private final List<String> jars = new ArrayList<>();

  private Relay(ObjectOutputStream replies) {
    this.replies = replies;
  }

  /** Takes the master, the file of Spark's settings, and this module's jar. */
  public static void main(String[] arguments) throws IOException {
    Relay relay =
        new Relay(
            new ObjectOutputStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));
    System.setOut(System.err);
    try (JavaSparkContext spark =
        new JavaSparkContext(
            SparkSettings.of(arguments[0], Path.of(arguments[1]), Path.of(arguments[2])))) {
      relay.watchCores(spark.sc());
      relay.serve(spark, new ObjectInputStream(System.in));
    } catch (Exception | LinkageError e) {
      // Scala throws checked exceptions that it does not declare.
      e.printStackTrace();
      relay.reply("stopped", reasonOf(e));
    } finally {
      System.exit(0);
    }
  }

  private static String reasonOf(Throwable fault) {
    return fault instanceof LinkageError
        ? fault.toString()
        : Objects.requireNonNullElse(fault.getMessage(), fault.toString());
  }

  private void serve(JavaSparkContext spark, ObjectInputStream requests)
      throws IOException, ClassNotFoundException {
    while (true) {
      Object[] request = (Object[]) requests.readObject();
      switch (String.valueOf(request[0])) {
        case "jar" -> jars.add(send(spark, (String) request[1]));
        case "file" -> send(spark, (String) request[1]);
        case "tasks" ->
            submit(
                spark,
                (Integer) request[1],
                (Integer) request[2],
                (byte[]) request[3],
                (byte[][]) request[4]);
        case "cancel" -> spark.cancelJobGroup(String.valueOf(request[1]));
        default -> {
          return;
        }
      }
    }
  }

  /** Sends a file to the workers, and returns its name there. */
  private static String send(JavaSparkContext spark, String path) {
    spark.addFile(Path.of(path).toUri().toString());
    return Path.of(path).getFileName().toString();
  }

  private void submit(
      JavaSparkContext spark, int job, int firstTask, byte[] shared, byte[][] tasks) {
    spark.setJobGroup(String.valueOf(job), "runs", true);
    spark
        .sc()
        .submitJob(
            spark.parallelize(List.of(tasks), tasks.length).rdd(),
            new WorkerTask(List.copyOf(jars), shared),
            new Range.Exclusive(0, tasks.length, 1),
            (index, done) ->
                reply("done", job, firstTask + (Integer) index, done.worker(), done.answer()),
            () -> BoxedUnit.UNIT)
        .onComplete(
            outcome ->
                outcome.isSuccess()
                    ? BoxedUnit.UNIT
                    : reply("failed", job, reasonOf(outcome.failed().get())),
            ExecutionContext.global());
  }

  private void watchCores(SparkContext spark) {
    int[] told = {-1};
    Executors.newSingleThreadScheduledExecutor()
        .scheduleWithFixedDelay(
            () -> {
              // The driver is among the executors that are listed.
              boolean hasWorker =
                  spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1;
              int cores = hasWorker ? spark.defaultParallelism() : 0;
              if (cores != told[0]) {
                told[0] = cores;
                reply("cores", cores);
              }
            },
            0,
            WATCH_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  private synchronized BoxedUnit reply(Object... parts) {
    try {
      replies.writeObject(parts);
      replies.reset();
      replies.flush();
    } catch (IOException e) {
      System.err.println("The command no longer listens: " + e);
    }
    return BoxedUnit.UNIT;
  }
}

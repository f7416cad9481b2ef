package org.moeworkbench.spark;

import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * Hands a task to the engine on an executor. The engine's jars have a class loader that sees
 * nothing of Spark, which brings other versions of Jackson, Guava and Commons Math.
 */
final class WorkerTask extends AbstractFunction1<Iterator<byte[]>, WorkerTask.Done>
    implements Serializable {
  private static final String WORKER = "org.moeworkbench.engine.lots.Worker";

  /** An executor serves one command, whose jars do not change. */
  private static @Nullable Object loaded;

  private final List<String> jars;
  private final byte[] shared;

  /** An answer, and who gave it. */
  record Done(String worker, byte[] answer) implements Serializable {}

  WorkerTask(List<String> jars, byte[] shared) {
    this.jars = jars;
    this.shared = shared;
  }

  @Override
  @NonNullByDefault({})
  public Done apply(Iterator<byte[]> partition) {
    Thread thread = Thread.currentThread();
    ClassLoader ofSpark = thread.getContextClassLoader();
    try {
      Object worker = worker(jars);
      thread.setContextClassLoader(worker.getClass().getClassLoader());
      Object answer =
          worker
              .getClass()
              .getMethod("answer", byte[].class, byte[].class)
              .invoke(worker, shared, partition.next());
      SparkEnv here = SparkEnv.get();
      return new Done(
          "executor " + here.executorId() + " at " + here.blockManager().blockManagerId().host(),
          (byte[]) answer);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException | MalformedURLException e) {
      throw new IllegalStateException(e);
    } finally {
      thread.setContextClassLoader(ofSpark);
    }
  }

  private static synchronized Object worker(List<String> jars)
      throws ReflectiveOperationException, MalformedURLException {
    Object worker = loaded;
    if (worker == null) {
      Path folder = Path.of(SparkFiles.getRootDirectory()).toAbsolutePath();
      URL[] urls = new URL[jars.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = folder.resolve(jars.get(i)).toUri().toURL();
      }
      worker =
          new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())
              .loadClass(WORKER)
              .getConstructor(Path.class)
              .newInstance(folder);
      loaded = worker;
    }
    return Objects.requireNonNull(worker);
  }
}

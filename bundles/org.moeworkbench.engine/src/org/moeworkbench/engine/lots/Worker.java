package org.moeworkbench.engine.lots;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;

/**
 * Answers a cluster's tasks. Its constructor and its method take only Java's own types, so a
 * cluster can load it, with all our libraries, apart from its own.
 */
public final class Worker {
  private static final int JOBS_KEPT = 8;

  private final Path folder;
  private final Map<String, FileMirror> mirrors = new HashMap<>();
  private final Map<Long, RemoteWork.Maker> makers = new LinkedHashMap<>();

  /**
   * What all the tasks of some lots share.
   *
   * @param number no other job of its driver has it
   * @param parcel the name of its packed {@link FileParcel}
   */
  public record Job(long number, String parcel, RemoteWork work) {}

  /** Takes the folder in which the parcels arrive. It may write there. */
  public Worker(Path folder) {
    this.folder = folder;
  }

  /**
   * Takes a {@link Job} and a list of orders, and returns a {@link TaskAnswer}. It throws only if
   * it is stopped or this machine is at fault, so that another may be tried.
   */
  public byte[] answer(byte[] job, byte[] orders) {
    List<Object> answers = new ArrayList<>();
    List<Message> refusal = List.of();
    Optional<String> trace = Optional.empty();
    UnaryOperator<String> rewording = text -> text;
    try {
      RemoteWork.Maker maker = makerOf(Wire.read(job, Job.class));
      rewording = maker::asOnDriver;
      for (Object order : Wire.read(orders, List.class)) {
        answers.add(maker.make(order));
      }
    } catch (InputException e) {
      refusal = e.messages();
    } catch (CancellationException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      StringWriter text = new StringWriter();
      e.printStackTrace(new PrintWriter(text));
      trace = Optional.of(text.toString());
    }
    Cancellation.proceed();
    return Wire.bytes(new TaskAnswer(answers, refusal, trace, Arithmetic.fingerprint()), rewording);
  }

  private synchronized RemoteWork.Maker makerOf(Job job) {
    RemoteWork.Maker maker =
        makers.computeIfAbsent(
            job.number(),
            number -> job.work().open(mirrors.computeIfAbsent(job.parcel(), this::unpack)));
    if (makers.size() > JOBS_KEPT) {
      makers.remove(makers.keySet().iterator().next());
    }
    return maker;
  }

  private FileMirror unpack(String parcel) {
    try {
      return FileMirror.unpack(folder.resolve(parcel), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

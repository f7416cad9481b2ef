package org.moeworkbench.engine.lots;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;

/**
 * What a worker says to a task, which orders some lots. A fault is an answer like any other, so a
 * cluster does not try again.
 *
 * @param answers to the first orders; to all unless there is a fault
 * @param refusal what was wrong with the input of the next
 * @param trace of a fault of our own in the next
 * @param arithmetic the worker's {@link Arithmetic#fingerprint}
 */
public record TaskAnswer(
    List<Object> answers, List<Message> refusal, Optional<String> trace, long arithmetic) {
  /** Returns the answer to an order, or throws the fault that the worker met there. */
  public Object to(int order) {
    if (order < answers.size()) {
      return answers.get(order);
    }
    throw trace.isPresent()
        ? new IllegalStateException("on a worker: " + trace.get())
        : InputException.of(refusal.toArray(Message[]::new));
  }
}

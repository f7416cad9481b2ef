package org.moeworkbench.io.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.Tasks;

/**
 * One pass over delimited text for as long as its lines are plain. Other threads split the blocks
 * ahead, while the caller's visits the rows in order.
 */
final class PlainLines {
  /** Most passes look only at the first rows. */
  private static final int FIRST_BLOCK = 1 << 13;

  private static final int LARGEST_BLOCK = 1 << 15;

  /** More would only wait for the thread that visits. */
  private static final int MOST_HELPERS = 4;

  private static final int BLOCKS_FOR_A_HELPER = 8;

  private record Pending(LineBlock block, FutureTask<Boolean> isPlain) {}

  private final TextFile text;
  private final char delimiter;
  private final int columns;
  private final int helpers;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Deque<LineBlock> spare = new ArrayDeque<>();
  private @Nullable ExecutorService pool;
  private int room = FIRST_BLOCK;
  private int linesDone;

  PlainLines(TextFile text, char delimiter, Header header, int threads) {
    columns = header.headings().size();
    this.text = text;
    this.delimiter = delimiter;
    linesDone = header.dataStart();
    helpers = Math.min(MOST_HELPERS, threads - 1);
  }

  /**
   * Visits rows up to the first block that is not plain. No quote comes before that, so a row
   * starts there.
   *
   * @return whether the pass is over; if not, it must go on after {@link #linesDone}
   */
  boolean read(Table.Visitor visitor) {
    try (PushbackInputStream in = text.openBytes(linesDone, LARGEST_BLOCK)) {
      for (readAhead(in); !pending.isEmpty(); readAhead(in)) {
        Pending next = pending.remove();
        // This does nothing if a helper has begun it.
        next.isPlain().run();
        if (!Tasks.await(next.isPlain()) || !text.allowsLine(linesDone + next.block().lines())) {
          return false;
        }
        if (!next.block().visit(linesDone, visitor)) {
          return true;
        }
        linesDone += next.block().lines();
        spare.add(next.block());
        room = Math.min(LARGEST_BLOCK, 2 * room);
      }
      return true;
    } catch (IOException e) {
      // Whoever goes on meets the fault again, after the rows that lie before it.
      Cancellation.proceed();
      return false;
    } finally {
      ExecutorService started = pool;
      if (started != null) {
        started.shutdownNow();
      }
    }
  }

  /** Returns how many of the file's lines were skipped or visited. */
  int linesDone() {
    return linesDone;
  }

  private void readAhead(PushbackInputStream in) throws IOException {
    int ahead = room < LARGEST_BLOCK ? 0 : helpers * BLOCKS_FOR_A_HELPER;
    while (pending.size() <= ahead) {
      LineBlock block = spare.isEmpty() ? new LineBlock(delimiter, columns) : spare.remove();
      if (!block.fill(in, room)) {
        return;
      }
      Pending task = new Pending(block, new FutureTask<>(block::split));
      pending.add(task);
      if (ahead > 0) {
        pool().execute(task.isPlain());
      }
    }
  }

  private ExecutorService pool() {
    ExecutorService started = pool;
    if (started == null) {
      started = Executors.newFixedThreadPool(helpers, Tasks::thread);
      pool = started;
    }
    return started;
  }
}

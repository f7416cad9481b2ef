package org.moeworkbench.tracks.column;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;

/**
 * Room outside Java's memory for long columns. Each lies in a temporary file that is mapped, so the
 * operating system keeps in memory only as much as it can spare. A file is deleted as it is made,
 * and its space comes back once its column is collected or the program ends, however it ends.
 */
final class ScratchFiles {
  /** A trial has some tens of columns. */
  private static final int COLUMNS_IN_MEMORY = 128;

  /** The collector cannot see a file's size, so it is called after so many bytes. */
  private static final long BYTES_BETWEEN_COLLECTIONS = 4L << 30;

  private static final int BLOCK = 1 << 18;
  private static final AtomicLong MAPPED_BYTES = new AtomicLong();
  private static volatile long mostBytesInMemory =
      Runtime.getRuntime().maxMemory() / COLUMNS_IN_MEMORY;

  private ScratchFiles() {}

  static boolean fitsInMemory(long bytes) {
    return bytes <= mostBytesInMemory;
  }

  /** Sets the size past which a column lies in a file, and returns the one before. */
  static long keepInMemoryUpTo(long bytes) {
    long before = mostBytesInMemory;
    mostBytesInMemory = bytes;
    return before;
  }

  /** Returns how many bytes have been mapped so far. */
  static long mappedBytes() {
    return MAPPED_BYTES.get();
  }

  /** Returns so many zeros, up to 2 GB. */
  static ByteBuffer map(long bytes) {
    if (MAPPED_BYTES.addAndGet(bytes) % BYTES_BETWEEN_COLLECTIONS < bytes) {
      System.gc();
    }
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("moe-", ".column"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      // A full disk must show here, as an exception, and not at some later store to the mapping.
      ByteBuffer zeros = ByteBuffer.allocate((int) Math.min(BLOCK, bytes));
      for (long left = bytes; left > 0; ) {
        left -= file.write(zeros.clear().limit((int) Math.min(BLOCK, left)));
      }
      return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes).order(ByteOrder.nativeOrder());
    } catch (IOException e) {
      Cancellation.proceed();
      throw new InputException(
          "a long recording is kept in temporary files, and "
              + System.getProperty("java.io.tmpdir")
              + " is full or cannot be written ("
              + e.getMessage()
              + "); make room, or name another folder with"
              + " MOE_JAVA_OPTIONS=-Djava.io.tmpdir=FOLDER");
    }
  }
}

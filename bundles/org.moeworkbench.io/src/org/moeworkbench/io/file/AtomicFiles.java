package org.moeworkbench.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes files so that a failure leaves what was there before. Close it to drop unfinished work.
 */
public final class AtomicFiles implements AutoCloseable {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes to the stream, which the caller closes. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Path> staged = new LinkedHashMap<>();

  /** Replaces one file. */
  public static void write(Path file, Content content) {
    try (AtomicFiles files = new AtomicFiles()) {
      files.stage(file, content);
      files.commit();
    }
  }

  /** Writes the content beside its file, which stays as it is until {@link #commit}. */
  public void stage(Path file, Content content) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.isDirectory(target)) {
        throw new FileAlreadyExistsException("a folder of that name");
      }
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new FileAlreadyExistsException("a device or pipe of that name");
      }
      Files.createDirectories(target.getParent());
      Path draft =
          target.resolveSibling(
              "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
      staged.put(target, draft);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
        content.writeTo(out);
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.writing(file, e.getCause());
    }
  }

  /** Moves every staged file into place. */
  public void commit() {
    staged.forEach(
        (target, draft) -> {
          try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw FileFaults.writing(target, e);
          }
        });
    staged.clear();
  }

  @Override
  public void close() {
    staged.values().forEach(draft -> draft.toFile().delete());
  }
}

package org.moeworkbench.io.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** Puts a file system's refusal into a user's words. */
public final class FileFaults {
  private FileFaults() {}

  /** Returns the fault of reading a file; a missing one comes with its nearest neighbour's name. */
  public static InputException reading(Path file, IOException cause) {
    if (Files.isDirectory(file)) {
      return new InputException(file + ": this is a folder; name a file in it");
    }
    if (!Files.exists(file)) {
      return new InputException(file + ": no such file" + neighbour(file));
    }
    return new InputException(file + ": cannot be read: " + reason(cause));
  }

  /** Returns the fault of writing a file or folder. */
  public static InputException writing(Path file, IOException cause) {
    return new InputException(file + ": cannot be written: " + reason(cause));
  }

  /** Returns the path that a user typed. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(text) + " is not a file name: " + e.getReason());
    }
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (cause instanceof EOFException) {
      return "it ends too soon, so it was probably cut short";
    }
    String reason =
        cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }

  private static String neighbour(Path file) {
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().getParent())) {
      List<String> names =
          siblings.limit(1000).map(path -> path.getFileName().toString()).sorted().toList();
      String hint = Names.suggest(file.getFileName().toString(), names);
      return hint.endsWith("?") ? hint : "; check its name and folder";
    } catch (IOException e) {
      return ", nor such a folder; check the path";
    }
  }
}

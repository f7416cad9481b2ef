package org.moeworkbench.engine.program;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.moeworkbench.io.file.FileFaults;

/**
 * The folder in which finished runs are kept, each under a hash of its program and its input. A run
 * enters it whole or not at all, so several evaluations may share it.
 */
public record RunStore(Path root) {
  /** The environment variable that names another folder than the usual one. */
  public static final String VARIABLE = "MOE_RUNS";

  private static final String USUAL_NAME = ".moe-runs";
  private static final int KEY_LENGTH = 32;

  /** Returns where the runs of a model in a folder are kept. */
  static Path folderFor(Path modelFolder) {
    String named = System.getenv(VARIABLE);
    return (named == null || named.isBlank()
            ? modelFolder.resolve(USUAL_NAME)
            : FileFaults.path(named))
        .toAbsolutePath()
        .normalize();
  }

  /** Returns a hash of some parts, which no other way of cutting the same bytes shares. */
  static String hash(List<byte[]> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (byte[] part : parts) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        digest.update(part);
      }
      return HexFormat.of().formatHex(digest.digest()).substring(0, KEY_LENGTH);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the files that a run starts with, by name. */
  static SortedMap<String, byte[]> inputs(RunSeries series, int run) {
    SortedMap<String, byte[]> inputs = new TreeMap<>(series.furtherInputs(run));
    inputs.put(RunInput.FILE, series.input().json(run));
    return inputs;
  }

  /** Returns the folder that holds a run once it is finished. */
  public static Path folderOf(RunSeries series, int run) {
    List<byte[]> parts =
        new ArrayList<>(List.of(series.program().fingerprint().getBytes(StandardCharsets.UTF_8)));
    parts.addAll(inputs(series, run).values());
    String key = hash(parts);
    return series.program().keptRuns().resolve(key.substring(0, 2)).resolve(key);
  }

  private Path running() {
    return root.resolve("running");
  }

  /**
   * Makes the folder if need be, and removes what evaluations that were killed a day or more ago
   * left unfinished.
   */
  void open() throws IOException {
    if (!Files.isDirectory(root)) {
      Files.writeString(Files.createDirectories(root).resolve(".gitignore"), "*\n");
    }
    try (Stream<Path> unfinished = Files.list(Files.createDirectories(running()))) {
      for (Path folder : unfinished.toList()) {
        if (isAbandoned(folder)) {
          delete(folder);
        }
      }
    }
  }

  /** The age guards the work of another machine that shares the folder. */
  private static boolean isAbandoned(Path folder) {
    String owner = folder.getFileName().toString().replaceFirst("-.*", "");
    return owner.matches("\\d{1,18}")
        && ProcessHandle.of(Long.parseLong(owner)).isEmpty()
        && folder.toFile().lastModified()
            < System.currentTimeMillis() - Duration.ofDays(1).toMillis();
  }

  /** Makes an empty folder for a program to start in. */
  Path startFolder() throws IOException {
    return Files.createTempDirectory(running(), ProcessHandle.current().pid() + "-");
  }

  /** Keeps a finished run. If another evaluation has kept the same meanwhile, that one stays. */
  static void keep(Path finished, Path kept) throws IOException {
    Files.createDirectories(kept.getParent());
    try {
      Files.move(finished, kept, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(kept)) {
        throw e;
      }
      delete(finished);
    }
  }

  /**
   * Keeps a failed run to be looked at, in place of an earlier failure of that name, and returns
   * its folder.
   */
  Path keepFailed(Path folder, String name) throws IOException {
    Path kept = Files.createDirectories(root.resolve("failed")).resolve(name);
    delete(kept);
    return Files.move(folder, kept);
  }

  /** Removes a folder with all that it holds, as far as that can be done. It follows no link. */
  static void delete(Path folder) {
    File[] children = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    folder.toFile().delete();
  }
}

package org.moeworkbench.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;

/** A model's file, and whether another program has changed it. */
final class DiskFile {
  private final Path path;
  private List<Long> stamp = List.of();
  private List<Long> told = List.of();

  DiskFile(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  private List<Long> now() {
    return List.of(path.toFile().lastModified(), path.toFile().length());
  }

  Assessment load() {
    stamp = now();
    return ModelFiles.load(path);
  }

  void save(Assessment assessment) {
    ModelFiles.save(assessment, path);
    stamp = now();
  }

  /**
   * Returns whether the file is not the one that was last loaded or saved. A file that has gone is
   * no loss to overwrite.
   */
  boolean differs() {
    return Files.exists(path) && !now().equals(stamp);
  }

  /** Returns {@link #differs}, but only once for each change. */
  boolean hasNews() {
    boolean news = differs() && !now().equals(told);
    told = now();
    return news;
  }
}

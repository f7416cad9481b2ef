package org.moeworkbench.io.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;

/** All files are written, or none. */
class AtomicFilesTest {

  @TempDir Path folder;

  @Test
  void nothingChangesUntilTheCommit() {
    Path file = Moe.write(folder, "a.txt", "old");
    try (AtomicFiles files = new AtomicFiles()) {
      files.stage(file, out -> out.write('x'));
    }
    assertEquals("old", Moe.read(file));
    assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
    AtomicFiles.write(file, out -> out.write('x'));
    assertEquals("x", Moe.read(file));
  }
}

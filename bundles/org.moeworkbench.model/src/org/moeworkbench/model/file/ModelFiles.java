package org.moeworkbench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;

/** Loads and saves {@code *.moe} files. */
public final class ModelFiles {
  /**
   * The newest version of the file format. A model is saved in the oldest version that can hold it.
   */
  public static final int FORMAT_VERSION = 2;

  private ModelFiles() {}

  /**
   * Loads a model whole, even one with errors.
   *
   * @throws InputException if the file cannot be read, is not well-formed XML, or is from a newer
   *     release
   */
  public static Assessment load(Path file) {
    MoeResource resource = new MoeResource(URI.createFileURI(file.toString()));
    try (InputStream in = Files.newInputStream(file)) {
      InputException.require(Files.size(file) <= Xml.MOST_BYTES, Xml.tooLarge(file.toString()));
      resource.hold(ModelReader.read(in, file.toString()));
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    return (Assessment) resource.getContents().get(0);
  }

  /** Saves a model in one atomic step. Its data paths are written as they stand. */
  public static void save(Assessment assessment, Path file) {
    AtomicFiles.write(file, out -> out.write(bytes(assessment)));
  }

  /** Returns the content of a model's file, which is the same on every call. */
  public static byte[] bytes(Assessment assessment) {
    return ModelWriter.write(assessment).getBytes(StandardCharsets.UTF_8);
  }
}

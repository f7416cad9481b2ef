package org.moeworkbench.model.meta;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** The example models that come with the product. */
public enum Examples {
  SONAR("The paper's sonar experiment: two trackers, two users, Monte Carlo runs"),
  PROCUREMENT("Three candidates from stated figures and costs, for users in conflict"),
  TRIAL("Two navigation units recorded against an uncertain reference"),
  MATRIX("A decision matrix in a spreadsheet, to import: four survey boats"),
  PASSIVE("Formulas: a towed array's detection range from the passive sonar equation"),
  FLEET("A program of your own: two delivery fleets in a short Python simulation"),
  STARTER("The smallest useful model, with comments, to start your own from"),
  EMPTY("A model with no requirements and no systems, to fill in the workbench");

  private final String description;

  Examples(String description) {
    this.description = description;
  }

  /** Returns the example with a name. */
  public static Examples named(String name) {
    return Stream.of(values())
        .filter(example -> example.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown example "
                        + Names.quote(name)
                        + Names.suggest(
                            name, Stream.of(values()).map(Examples::toString).toList())));
  }

  /** Returns what it shows. */
  public String description() {
    return description;
  }

  /** Returns the name of its model's file. */
  public String modelFile() {
    return this + ".moe";
  }

  /** Returns the name of the spreadsheet that its model is made from, if it comes with no model. */
  public Optional<String> sheetFile() {
    return this == MATRIX ? Optional.of(this + ".csv") : Optional.empty();
  }

  /** Returns its files by their relative paths. */
  public SortedMap<String, byte[]> files() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            Objects.requireNonNull(Examples.class.getResourceAsStream("/examples.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory() && entry.getName().startsWith(this + "/")) {
          files.put(entry.getName().substring(name().length() + 1), zip.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  /**
   * Writes it into a folder, where none of its files may be yet, and returns the path that its
   * model has or is to get.
   */
  public Path copyTo(Path folder) {
    try (AtomicFiles copy = new AtomicFiles()) {
      SortedMap<String, byte[]> files = files();
      for (String name : files.keySet()) {
        InputException.require(
            !Files.exists(folder.resolve(name)),
            folder.resolve(name) + " exists already and is left as it is; choose another folder");
      }
      files.forEach((name, bytes) -> copy.stage(folder.resolve(name), out -> out.write(bytes)));
      copy.commit();
    }
    return folder.resolve(modelFile());
  }

  @Override
  public String toString() {
    return Names.fold(name());
  }
}

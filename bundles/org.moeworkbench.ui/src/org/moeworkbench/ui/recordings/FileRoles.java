package org.moeworkbench.ui.recordings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.moeworkbench.math.text.Names;

/** Guesses from files' names which is the truth, and what each system is called. */
final class FileRoles {
  /** What stands for the truth where a system's name would. */
  static final String TRUTH = "Truth";

  private static final Pattern TRUTHFUL =
      Pattern.compile("(?i).*(truth|reference|(?<!\\p{L})(gt|ref|true)(?!\\p{L})).*");

  private FileRoles() {}

  /**
   * Returns each file's role. Only a name that says so makes a truth, and only if no other says so
   * too.
   */
  static List<String> guess(List<Path> files, List<String> knownSystems) {
    List<Path> truths =
        files.stream().filter(file -> TRUTHFUL.matcher(stem(file)).matches()).toList();
    List<Path> systems =
        files.stream().filter(file -> truths.size() != 1 || !truths.contains(file)).toList();
    return files.stream()
        .map(
            file ->
                !systems.contains(file)
                    ? TRUTH
                    : known(file, knownSystems).orElseGet(() -> distinctive(file, systems)))
        .toList();
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.\\w{1,5}(\\.gz)?$", "");
  }

  private static List<String> words(String name) {
    return List.of(name.split("[\\s_.-]+"));
  }

  private static Optional<String> known(Path file, List<String> systems) {
    List<String> named =
        systems.stream()
            .filter(
                system ->
                    Collections.indexOfSubList(
                            words(Names.fold(stem(file))), words(Names.fold(system)))
                        >= 0)
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /**
   * Leaves out the words that all the names have, unless only a number or a letter would remain.
   */
  private static String distinctive(Path file, List<Path> all) {
    if (all.stream().filter(other -> stem(other).equals(stem(file))).count() > 1
        && file.getParent() != null
        && file.getParent().getFileName() != null) {
      return file.getParent().getFileName().toString();
    }
    String own =
        words(stem(file)).stream()
            .filter(word -> !all.stream().allMatch(other -> words(stem(other)).contains(word)))
            .collect(Collectors.joining(" "));
    return own.matches(".*\\p{L}{2}.*") ? own : stem(file);
  }
}

package org.moeworkbench.model.meta;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.ProgramSettings;
import org.moeworkbench.model.SimulatedScenario;

/**
 * A program's command as words. No shell reads it, so quotes and {@code ${dir}} are all the syntax
 * that it has.
 */
public record ProgramCommand(List<String> words) {
  private static final String FOLDER = "${dir}";
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern OF_A_SHELL = Pattern.compile("\\|\\|?|&&?|;|<|\\d?>.*");
  private static final Pattern OTHER_PLACEHOLDER = Pattern.compile("\\$\\{(?!dir\\})[^}]*\\}");
  private static final int MOST_CHARACTERS = 30_000;

  /** Reads the command of a scenario or a system, which must have one. */
  public static ProgramCommand of(ProgramSettings owner) {
    String text = owner.getCommand();
    InputException.require(
        text.length() <= MOST_CHARACTERS,
        "the command is longer than the limit of " + MOST_CHARACTERS + " characters");
    InputException.require(WORD.matcher(text).replaceAll("").isBlank(), "a quote is not closed");
    String folder = DataPaths.folder(owner).toAbsolutePath().normalize().toString();
    List<String> words = new ArrayList<>();
    for (String word : WORD.matcher(text).results().map(MatchResult::group).toList()) {
      InputException.require(
          !OF_A_SHELL.matcher(word).matches(),
          "no shell reads the command, so "
              + Names.quote(word)
              + " would be an argument; put it in a script, or in quotes if that is meant");
      Matcher other = OTHER_PLACEHOLDER.matcher(QUOTED.matcher(word).replaceAll(""));
      if (other.find()) {
        throw new InputException(
            Names.quote(other.group())
                + " is not known; there is only "
                + FOLDER
                + ", and the program finds the rest in input.json");
      }
      words.add(QUOTED.matcher(word).replaceAll("$1$2").replace(FOLDER, folder));
    }
    InputException.require(!words.isEmpty() && !words.get(0).isEmpty(), "it names no program");
    return new ProgramCommand(List.copyOf(words));
  }

  /** Returns the scenarios and the systems whose programs an evaluation would start. */
  public static List<ProgramSettings> owners(Assessment assessment) {
    boolean simulates =
        assessment.getScenarios().stream().anyMatch(SimulatedScenario.class::isInstance);
    return Stream.concat(
            assessment.getScenarios().stream(),
            simulates ? assessment.getSystems().stream() : Stream.empty())
        .filter(ProgramSettings.class::isInstance)
        .map(ProgramSettings.class::cast)
        .filter(owner -> owner.getCommand() != null)
        .toList();
  }

  /** Returns each word, and the value of each of the form NAME=VALUE, that could be a path. */
  public Stream<Path> possiblePaths() {
    return words.stream()
        .flatMap(word -> Stream.of(word, word.substring(word.indexOf('=') + 1)))
        .distinct()
        .filter(word -> !word.isEmpty())
        .flatMap(
            word -> {
              try {
                return Stream.of(Path.of(word));
              } catch (InvalidPathException e) {
                return Stream.empty();
              }
            });
  }

  /**
   * Returns the files that a scenario or a system lists, with all that listed folders hold but what
   * is hidden or compiled by Python.
   */
  public static List<Path> listedFiles(ProgramSettings owner) {
    Path folder = DataPaths.folder(owner);
    List<Path> files = new ArrayList<>();
    for (String entry : Objects.requireNonNullElse(owner.getFiles(), "").split(";")) {
      if (entry.isBlank()) {
        continue;
      }
      Path listed = entry.contains("*") ? null : folder.resolve(FileFaults.path(entry.strip()));
      if (listed != null && Files.isDirectory(listed)) {
        addTree(listed, files);
      } else {
        files.addAll(DataPaths.runs(folder, entry.strip()).values());
      }
    }
    return files;
  }

  private static void addTree(Path folder, List<Path> files) {
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child :
          children
              .filter(each -> !each.getFileName().toString().matches("\\..*|__pycache__"))
              .sorted()
              .toList()) {
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          addTree(child, files);
        } else if (Files.isRegularFile(child)) {
          files.add(child);
        }
      }
    } catch (IOException e) {
      throw FileFaults.reading(folder, e);
    }
  }

  /** Returns it as a person could type it, with nothing in it that a terminal would act on. */
  @Override
  public String toString() {
    return words.stream()
        .map(
            word ->
                word.matches("[^\\s\"']+")
                    ? word
                    : word.contains("\"") ? "'" + word + "'" : '"' + word + '"')
        .map(
            word ->
                Pattern.compile("[\\p{Cc}\\p{Cf}]")
                    .matcher(word)
                    .replaceAll(
                        unseen ->
                            String.format(
                                Locale.ROOT, "\\\\u%04x", (int) unseen.group().charAt(0))))
        .collect(Collectors.joining(" "));
  }
}

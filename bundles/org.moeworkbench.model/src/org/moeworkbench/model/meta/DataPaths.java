package org.moeworkbench.model.meta;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.ProgramSettings;
import org.moeworkbench.model.RecordedScenario;

/** Resolves a model's data paths, which are relative to its file and may be patterns of runs. */
public final class DataPaths {
  private DataPaths() {}

  /** Returns the file that holds an object, as the user named it where that is known. */
  public static Optional<Path> file(EObject object) {
    Resource resource = object.eResource();
    if (resource == null || resource.getURI() == null) {
      return Optional.empty();
    }
    URI uri =
        resource.getURI().isPlatform()
            ? CommonPlugin.resolve(resource.getURI())
            : resource.getURI();
    return uri.isFile() ? Optional.of(Path.of(uri.toFileString())) : Optional.empty();
  }

  /** Returns the folder against which an object's paths are resolved. */
  public static Path folder(EObject object) {
    return file(object).map(Path::getParent).orElse(Path.of(""));
  }

  /** Returns the text by which a model in a folder names a file. */
  public static String relative(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Makes an assessment's data paths, relative to one folder, relative to another. */
  public static void rebase(Assessment assessment, Path from, Path to) {
    // A pattern is not a valid path on Windows, so its stars travel in disguise.
    UnaryOperator<String> moved =
        path ->
            path == null
                ? null
                : relative(to, from.resolve(path.replace('*', '\uE000'))).replace('\uE000', '*');
    for (ProgramSettings owner : ModelQueries.all(assessment, ProgramSettings.class)) {
      String back = relative(to, from);
      if (owner.getCommand() != null && !back.isEmpty()) {
        // Within quotes a space needs none of its own, and outside them it does.
        owner.setCommand(
            Pattern.compile("\"[^\"]*\"|'[^']*'|\\$\\{dir\\}")
                .matcher(owner.getCommand())
                .replaceAll(
                    part ->
                        Matcher.quoteReplacement(
                            part.group()
                                .replace(
                                    "${dir}",
                                    "${dir}/"
                                        + (part.group().startsWith("$") && back.contains(" ")
                                            ? '"' + back + '"'
                                            : back)))));
      }
      if (owner.getFiles() != null) {
        owner.setFiles(
            Stream.of(owner.getFiles().split(";"))
                .map(String::strip)
                .map(moved)
                .collect(Collectors.joining("; ")));
      }
    }
    for (RecordedScenario scenario : ModelQueries.all(assessment, RecordedScenario.class)) {
      scenario.setTruth(moved.apply(scenario.getTruth()));
      scenario
          .getEstimates()
          .forEach(estimate -> estimate.setFile(moved.apply(estimate.getFile())));
    }
  }

  /**
   * Returns the files of a path by their run's name, which is what the stars matched. A plain path
   * gives one file under "". A workbook's path may end in {@code #sheet}.
   */
  public static SortedMap<String, Path> runs(Path folder, String pattern) {
    String path = pattern.replace('\\', '/');
    Matcher sheet = Pattern.compile("(?i)(.*\\.xlsx)(#.*)").matcher(path);
    String suffix = sheet.matches() ? sheet.group(2) : "";
    path = path.substring(0, path.length() - suffix.length());
    int star = path.indexOf('*');
    SortedMap<String, Path> runs = new TreeMap<>();
    if (star < 0) {
      Path file = folder.resolve(FileFaults.path(path));
      if (!Files.exists(file) || Files.isDirectory(file)) {
        throw FileFaults.reading(file, new NoSuchFileException(path));
      }
      runs.put("", file);
    } else {
      int start = path.lastIndexOf('/', star) + 1;
      expand(
          folder.resolve(FileFaults.path(path.substring(0, start))),
          List.of(path.substring(start).split("/")),
          "",
          runs);
      InputException.require(
          !runs.isEmpty(),
          "no file matches "
              + Names.quote(pattern)
              + " in "
              + folder.toAbsolutePath().normalize()
              + "; check the pattern");
    }
    runs.replaceAll((run, file) -> file.resolveSibling(file.getFileName() + suffix));
    return runs;
  }

  private static void expand(Path at, List<String> steps, String run, Map<String, Path> runs) {
    if (steps.isEmpty()) {
      if (Files.isRegularFile(at)) {
        runs.put(run, at);
      }
    } else if (!steps.get(0).contains("*")) {
      expand(at.resolve(FileFaults.path(steps.get(0))), steps.subList(1, steps.size()), run, runs);
    } else if (Files.isDirectory(at)) {
      Pattern step =
          Pattern.compile(
              "(?!\\.)"
                  + Arrays.stream(steps.get(0).split("\\*+", -1))
                      .map(Pattern::quote)
                      .collect(Collectors.joining("(.*)")));
      try (DirectoryStream<Path> children = Files.newDirectoryStream(at)) {
        for (Path child : children) {
          Matcher match = step.matcher(child.getFileName().toString());
          if (match.matches()) {
            String own =
                IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .collect(Collectors.joining("/"));
            expand(
                child, steps.subList(1, steps.size()), run.isEmpty() ? own : run + "/" + own, runs);
          }
        }
      } catch (IOException e) {
        throw FileFaults.reading(at, e);
      }
    }
  }
}

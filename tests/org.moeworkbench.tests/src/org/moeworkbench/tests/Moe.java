package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.cli.Main;

/** One run of the moe command in this process. */
public record Moe(int code, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("moe.root"));

  public static Moe run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = words(List.of(arguments)).toArray(String[]::new);
    int code = Main.run(words, out, err);
    return new Moe(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static Stream<String> words(Object item) {
    return item instanceof List<?> list
        ? list.stream().flatMap(Moe::words)
        : Stream.of(item.toString());
  }

  public static Moe score(String function, Object... arguments) {
    return run("score", "--format", "json", "--accept", function, List.of(arguments));
  }

  public static Path example(String name) {
    return ROOT.resolve("examples/" + name + "/" + name + ".moe");
  }

  /** Returns one of the models in which a wrong winner is easy to name. */
  public static Path verdictCase(String name) {
    return ROOT.resolve("tests/org.moeworkbench.unit.tests/verdicts/" + name);
  }

  /** Returns a path in the shared material, and skips the test if there is none. */
  public static Path shared(String path) {
    String folder = System.getenv("MOE_SHARED");
    assumeTrue(folder != null && !folder.isEmpty(), "MOE_SHARED is not set");
    return Path.of(folder, path);
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path folder, String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a model from its body, in which single quotes stand for double ones. */
  public static Path model(Path folder, String body) {
    return write(
        folder,
        "model.moe",
        "<moe:Assessment xmlns:moe=\"http://moeworkbench.org/moe\" formatVersion=\"1\">\n"
            + body.replace('\'', '"')
            + "</moe:Assessment>\n");
  }

  public Tree json() {
    assertTrue(code <= 1, err);
    return Tree.parse(out);
  }

  public double moe() {
    return json().number("moe");
  }

  /** Asserts exit code 2 with no stack trace, and the words in the message. */
  public void refuses(String... words) {
    assertEquals(2, code, out + err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    says(words);
  }

  public Moe says(String... words) {
    for (String word : words) {
      assertTrue(err.contains(word), "no '" + word + "' in: " + err);
    }
    return this;
  }

  public Moe prints(String... words) {
    for (String word : words) {
      assertTrue(out.contains(word), "no '" + word + "' in: " + out + err);
    }
    return this;
  }

  /** Asserts samples, missed, false and unscored. */
  public Moe counts(int... expected) {
    assertArrayEquals(
        expected,
        Stream.of("samples", "missed", "false", "unscored")
            .mapToInt(key -> (int) json().number(key))
            .toArray(),
        out);
    return this;
  }

  /** Returns rows of a header and so many lines. */
  public static String rows(String header, int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(Collectors.joining("", header + "\n", ""));
  }
}

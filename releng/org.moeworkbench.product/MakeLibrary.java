import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives each product a folder lib/ with the jars of the engine and the command line, for a plain
 * class path. The copies lose their signatures, since checking those takes a third of a command's
 * start-up and keeps their classes out of Java's class archive.
 *
 * <p>The arguments are the products' folder, the list of bundles, and the Spark module's jar, which
 * is no bundle.
 */
final class MakeLibrary {
  public static void main(String[] arguments) throws IOException {
    List<String> bundles = Files.readAllLines(Path.of(arguments[1]));
    for (Path plugins : find(Path.of(arguments[0]), 8, "plugins")) {
      Path library = Files.createDirectories(plugins.resolveSibling("lib"));
      Path module = Path.of(arguments[2]);
      Files.copy(
          module, library.resolve(module.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      for (String bundle : bundles) {
        List<Path> jars = find(plugins, 1, bundle + "_.*\\.jar");
        if (jars.size() != 1) {
          throw new IllegalStateException(plugins + " holds " + jars.size() + " jars of " + bundle);
        }
        unsign(
            Files.copy(
                jars.get(0),
                library.resolve(bundle + ".jar"),
                StandardCopyOption.REPLACE_EXISTING));
      }
    }
  }

  private static void unsign(Path jar) throws IOException {
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      for (Path signature : find(entries.getPath("META-INF"), 1, ".*\\.(SF|RSA|DSA|EC)")) {
        Files.delete(signature);
      }
    }
  }

  private static List<Path> find(Path folder, int depth, String name) throws IOException {
    try (Stream<Path> paths = Files.walk(folder, depth)) {
      return paths.filter(path -> path.getFileName().toString().matches(name)).toList();
    }
  }
}

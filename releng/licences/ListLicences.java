import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Writes LICENSE, THIRD-PARTY.txt and licences/ beside each folder plugins/ of a product or a p2
 * site. It goes by the bundles that lie there, and fails on one whose licence or text is unknown.
 * Maven's licence plug-ins go by a module's dependencies, and do not copy a jar's notices.
 *
 * <p>The arguments are the project's root, the local Maven repository, the p2 repository that the
 * bundles came from, which knows their Maven coordinates, and the folder to search.
 */
final class ListLicences {
  private static final String HEADING =
      """
      Third-party software in MOE Workbench

      MOE Workbench is under the Eclipse Public License 2.0, in LICENSE. It comes with the libraries
      below, which keep their own licences. Where a library has several, its texts say whether you
      may choose or whether each covers a part.

      Their code is unchanged. Some have gained an OSGi manifest, and the copies in a product's
      folder lib/ have lost their signatures. Each is a file of its own, which you may replace.
      The source of each is at the address given, and under its Maven coordinates with the
      classifier "sources".
      """;
  private static final String EPSG_OWNER =
      "The EPSG Dataset is owned by IOGP, the International Association of Oil and Gas Producers.";
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)(about_files|license)/.*|about[^/]*\\.html|(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*");

  private final Path root;
  private final Path maven;
  private final Map<String, String> idsByName = new HashMap<>();
  private final Map<String, Artifact> artifactsByBundle = new HashMap<>();

  private record Artifact(String group, String name, String version) {
    @Override
    public String toString() {
      return group + ":" + name + ":" + version;
    }
  }

  public static void main(String[] arguments) throws IOException {
    ListLicences lister =
        new ListLicences(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]));
    List<Path> folders;
    try (Stream<Path> paths = Files.walk(Path.of(arguments[3]), 8)) {
      folders = paths.filter(path -> path.endsWith("plugins")).toList();
    }
    if (folders.isEmpty()) {
      throw new IllegalStateException(arguments[3] + " has no folder plugins");
    }
    for (Path plugins : folders) {
      lister.list(plugins);
    }
  }

  private ListLicences(Path root, Path maven, Path p2) throws IOException {
    this.root = root;
    this.maven = maven;
    for (String line : Files.readAllLines(root.resolve("releng/licences/names.txt"))) {
      List<String> names = line.startsWith("#") ? List.of("") : List.of(line.split(" \\| "));
      names.stream().skip(1).forEach(name -> idsByName.put(lower(name), names.get(0)));
    }
    try (FileSystem index = FileSystems.newFileSystem(p2.resolve("artifacts.jar"))) {
      for (Element bundle : find(parse(index.getPath("artifacts.xml")), "artifacts/artifact")) {
        Map<String, String> given = new HashMap<>();
        for (Element property : find(bundle, "properties/property")) {
          given.put(property.getAttribute("name"), property.getAttribute("value"));
        }
        String prefix = given.containsKey("maven-wrapped-groupId") ? "maven-wrapped-" : "maven-";
        if (given.containsKey(prefix + "groupId")) {
          artifactsByBundle.put(
              bundle.getAttribute("id") + "_" + bundle.getAttribute("version"),
              new Artifact(
                  given.get(prefix + "groupId"),
                  given.get(prefix + "artifactId"),
                  given.get(prefix + "version")));
        }
      }
    }
  }

  private void list(Path plugins) throws IOException {
    Path home = plugins.getParent();
    copy(root.resolve("LICENSE"), home.resolve("LICENSE"));
    StringBuilder list = new StringBuilder(HEADING);
    try (Stream<Path> bundles = Files.list(plugins)) {
      for (Path bundle : bundles.sorted().toList()) {
        if (!bundle.getFileName().toString().startsWith("org.moeworkbench.")) {
          list.append('\n').append(entry(bundle, home));
        }
      }
    }
    Files.writeString(home.resolve("THIRD-PARTY.txt"), list);
  }

  /** Copies a bundle's texts into licences/, and returns its lines of the list. */
  private String entry(Path bundle, Path home) throws IOException {
    String stem = bundle.getFileName().toString().replaceFirst("\\.jar$", "");
    Artifact artifact =
        Optional.ofNullable(artifactsByBundle.get(stem))
            .orElseThrow(() -> new IllegalStateException(bundle + " has no Maven coordinates"));
    List<Element> poms = poms(artifact);
    Set<String> ids = licences(artifact, poms);
    List<String> own = copyNotices(bundle, home, "licences/" + stem + "/");
    List<String> texts = new ArrayList<>();
    for (String id : ids) {
      Optional<String> kept = copyKeptText(id, artifact, home);
      if (kept.isEmpty() && own.stream().noneMatch(file -> file.contains("/LICENSE"))) {
        throw new IllegalStateException(
            artifact + " has no text of " + id + "; add it to releng/licences/texts");
      }
      kept.ifPresent(texts::add);
    }
    texts.addAll(own);

    List<String> lines = new ArrayList<>();
    lines.add(artifact.name() + " " + artifact.version());
    lines.add("  file:    plugins/" + bundle.getFileName());
    lines.add("  licence: " + String.join(", ", ids));
    if (ids.contains("EPSG")) {
      lines.add("  notice:  " + EPSG_OWNER);
    }
    lines.add("  maven:   " + artifact);
    lines.add("  source:  " + source(artifact, poms));
    texts.forEach(text -> lines.add("  text:    " + text));
    return String.join("\n", lines) + "\n";
  }

  private Set<String> licences(Artifact artifact, List<Element> poms) {
    Set<String> ids = new TreeSet<>();
    for (String name : inherited(poms, "licenses/license/name")) {
      if (!idsByName.containsKey(lower(name))) {
        throw new IllegalStateException(
            artifact + " is under '" + name + "', which releng/licences/names.txt does not know");
      }
      ids.add(idsByName.get(lower(name)));
    }
    if (ids.isEmpty()) {
      throw new IllegalStateException("The POM of " + artifact + " names no licence");
    }
    return ids;
  }

  private static String source(Artifact artifact, List<Element> poms) {
    return Stream.of("scm/url", "url")
        .flatMap(path -> inherited(poms, path).stream())
        .filter(address -> address.startsWith("http") && !address.contains("${"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("The POM of " + artifact + " has no address"));
  }

  private Optional<String> copyKeptText(String id, Artifact artifact, Path home)
      throws IOException {
    if (id.equals("EPL-2.0")) {
      return Optional.of("LICENSE");
    }
    for (String name : List.of(id + "-" + artifact.group() + ".txt", id + ".txt")) {
      Path text = root.resolve("releng/licences/texts").resolve(name);
      if (Files.exists(text)) {
        copy(text, home.resolve("licences").resolve(name));
        return Optional.of("licences/" + name);
      }
    }
    return Optional.empty();
  }

  private static List<String> copyNotices(Path bundle, Path home, String into) throws IOException {
    if (!Files.isDirectory(bundle)) {
      try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
        return copyNotices(jar.getPath("/"), home, into);
      }
    }
    List<String> copies = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(bundle, 3)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        String name = bundle.relativize(file).toString().replace('\\', '/');
        if (NOTICE.matcher(name).matches()) {
          String copy = into + name.replaceFirst("^META-INF/", "");
          copy(file, home.resolve(copy));
          copies.add(copy);
        }
      }
    }
    return copies;
  }

  /** Returns an artifact's POM and then its ancestors, which Maven fetched with it. */
  private List<Element> poms(Artifact artifact) throws IOException {
    Element pom =
        parse(
            maven
                .resolve(artifact.group().replace('.', '/'))
                .resolve(artifact.name())
                .resolve(artifact.version())
                .resolve(artifact.name() + "-" + artifact.version() + ".pom"));
    List<Element> poms = new ArrayList<>(List.of(pom));
    for (Element parent : find(pom, "parent")) {
      poms.addAll(
          poms(
              new Artifact(
                  texts(parent, "groupId").get(0),
                  texts(parent, "artifactId").get(0),
                  texts(parent, "version").get(0))));
    }
    return poms;
  }

  private static List<String> inherited(List<Element> poms, String path) {
    return poms.stream()
        .map(pom -> texts(pom, path))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<String> texts(Element from, String path) {
    return find(from, path).stream().map(found -> found.getTextContent().strip()).toList();
  }

  private static List<Element> find(Element from, String path) {
    Stream<Element> found = Stream.of(from);
    for (String tag : path.split("/")) {
      found = found.flatMap(ListLicences::children).filter(child -> child.getTagName().equals(tag));
    }
    return found.toList();
  }

  private static Stream<Element> children(Element parent) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }

  private static Element parse(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(in)
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException fault) {
      throw new IOException(file.toString(), fault);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns the README and docs/ into the HTML manual of the workbench. The arguments are the project's
 * root and the folder to write.
 */
final class MakeManual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>MOE Workbench manual</title><style>
      :root { color-scheme: light dark }
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 60em; margin: 1em auto; padding: 0 1em }
      table { border-collapse: collapse } td, th { border: 1px solid #8886; padding: .3em .6em; text-align: left }
      pre { background: #8882; padding: .6em; overflow-x: auto } img { max-width: 100%% }
      </style></head><body><nav><a href="%sREADME.html#manual">All pages of the manual</a></nav>
      %s</body></html>
      """;

  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    try (Stream<Path> docs = Files.walk(root.resolve("docs"))) {
      for (Path source :
          Stream.concat(
                  Stream.of(root.resolve("README.md"), root.resolve("LICENSE")),
                  docs.filter(Files::isRegularFile))
              .toList()) {
        String name = root.relativize(source).toString();
        Path target = Path.of(arguments[1]).resolve(name.replaceFirst("\\.md$", ".html"));
        Files.createDirectories(target.getParent());
        if (name.endsWith(".md")) {
          Files.writeString(
              target, PAGE.formatted(name.startsWith("docs") ? "../" : "", html(source)));
        } else {
          Files.write(target, Files.readAllBytes(source));
        }
      }
    }
  }

  private static String html(Path page) throws IOException {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .build()
        .render(Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(page)))
        .replaceAll("(href=\"[^\":#]*)\\.md(?=[\"#])", "$1.html");
  }
}

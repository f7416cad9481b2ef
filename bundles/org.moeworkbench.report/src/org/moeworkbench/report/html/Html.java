package org.moeworkbench.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.report.chart.Section;

/** Builds HTML in which a user's text can only be text. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Adds markup, with each {@code {}} replaced by the next value as escaped text. */
  Html add(String markup, Object... values) {
    int from = 0;
    for (Object value : values) {
      int hole = markup.indexOf("{}", from);
      out.append(markup, from, hole)
          .append(
              value instanceof Double number
                  ? Numbers.fixed(number, 1)
                  : Xml.escape(value.toString()));
      from = hole + 2;
    }
    out.append(markup, from, markup.length());
    return this;
  }

  Html paragraphs(List<String> sentences) {
    sentences.forEach(sentence -> add("<p>{}</p>\n", sentence));
    return this;
  }

  Html list(String style, Collection<String> items) {
    if (!items.isEmpty()) {
      add("<ul class=\"{}\">", style);
      items.forEach(item -> add("<li>{}</li>\n", item));
      add("</ul>\n");
    }
    return this;
  }

  /** Adds a table whose first row is its header. */
  Html table(List<List<String>> rows) {
    if (!rows.isEmpty()) {
      header(rows.get(0));
      for (List<String> row : rows.subList(1, rows.size())) {
        add("<tr>");
        row.forEach(cell -> add("<td>{}</td>", cell));
        add("</tr>\n");
      }
      endTable();
    }
    return this;
  }

  Html header(List<String> names) {
    add("<div class=\"scroll\"><table><thead><tr>");
    names.forEach(name -> add("<th>{}</th>", name));
    return add("</tr></thead><tbody>\n");
  }

  Html endTable() {
    return add("</tbody></table></div>\n");
  }

  Html section(Section section) {
    add("<section><h2>{}</h2>\n", section.title())
        .paragraphs(section.sentences())
        .add("<div class=\"grid\">\n");
    Tasks.inOrder(
        section.charts().size(),
        Runtime.getRuntime().availableProcessors(),
        i -> figure(section.charts().get(i)),
        out::append);
    return add("</div>\n").table(section.table()).add("</section>\n");
  }

  private static Html figure(Chart chart) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream image = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(chart.draw(Palette.LIGHT, Chart.WIDTH, Chart.HEIGHT, 2).image(), "png", image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Html()
        .add(
            "<figure><h3>{}</h3><img alt=\"{}\" width=\"{}\" height=\"{}\""
                + " src=\"data:image/png;base64,",
            chart.title(),
            "Chart: " + chart.title(),
            Chart.WIDTH,
            Chart.HEIGHT)
        .add(Base64.getEncoder().encodeToString(png.toByteArray()))
        .add("\"><figcaption>{}</figcaption></figure>\n", chart.caption());
  }

  @Override
  public String toString() {
    return out.toString();
  }
}

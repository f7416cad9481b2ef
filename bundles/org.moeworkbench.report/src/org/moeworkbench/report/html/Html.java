package org.moeworkbench.report.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.text.TextTable;

/** Builds HTML in which a user's text can only be text. */
final class Html {
  private static final int MOST_COLUMNS_BESIDE = 5;
  private final StringBuilder out = new StringBuilder();
  private final List<String> headings = new ArrayList<>();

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

  /** Adds a heading, which the table of contents will list. */
  Html heading(String title) {
    headings.add(title);
    return add("<h2 id=\"part{}\">{}</h2>\n", headings.size(), title);
  }

  /** Adds a table of another part's headings, and then that part. */
  Html withContents(Html body) {
    add("<nav><h3>Contents</h3><ol>\n");
    for (int i = 0; i < body.headings.size(); i++) {
      add("<li><a href=\"#part{}\">{}</a></li>\n", i + 1, body.headings.get(i));
    }
    add("</ol></nav>\n").out.append(body.out);
    return this;
  }

  /** Starts a part that is folded away on a screen, and is printed. */
  Html fold(String summary) {
    return add("<details><summary>{}</summary></details><div class=\"folded\">\n", summary);
  }

  Html endFold() {
    return add("</div>\n");
  }

  /** Adds a table without its empty columns, unless it has no rows. */
  Html table(List<String> header, List<List<String>> rows) {
    return rows.isEmpty()
        ? this
        : table(
            TextTable.withoutEmptyColumns(
                Stream.concat(Stream.of(header), rows.stream()).toList()));
  }

  /** Adds a section. A lone chart stands beside a narrow table. */
  Html section(Section section) {
    List<List<String>> table = TextTable.withoutEmptyColumns(section.table());
    boolean isBeside =
        section.charts().size() == 1
            && !table.isEmpty()
            && table.get(0).size() <= MOST_COLUMNS_BESIDE;
    add("<section>")
        .heading(section.title())
        .paragraphs(section.sentences())
        .add("<div class=\"{}\">\n", isBeside ? "beside" : "grid");
    String idPrefix = "part" + headings.size() + "-";
    Tasks.inOrder(
        section.charts().size(),
        Runtime.getRuntime().availableProcessors(),
        i -> figure(section.charts().get(i), idPrefix + i),
        out::append);

    return (isBeside ? table(table).add("</div>\n") : add("</div>\n").table(table))
        .add("</section>\n");
  }

  private static Html figure(Chart chart, String idPrefix) {
    Html html = new Html().add("<figure><h3>{}</h3>", chart.title());
    SvgChart.write(chart, idPrefix, html);
    return html.add("<figcaption>{}</figcaption></figure>\n", chart.caption());
  }

  @Override
  public String toString() {
    return out.toString();
  }
}

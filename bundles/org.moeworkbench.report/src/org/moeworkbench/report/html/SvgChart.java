package org.moeworkbench.report.html;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Palette;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Draws a chart as SVG inside a page. */
final class SvgChart {
  private static final int DECIMALS = 2;

  private SvgChart() {}

  /**
   * Adds a chart. The ids that it needs start with a prefix, which no other chart of the page may
   * have.
   */
  static void write(Chart chart, String idPrefix, Html html) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document());
    context.setPrecision(DECIMALS);
    context.setComment(null);
    context.setIDGenerator(new PrefixedIds(idPrefix));
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    chart.draw(graphics, Palette.LIGHT, Chart.WIDTH, Chart.HEIGHT);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + Chart.WIDTH + " " + Chart.HEIGHT);
    root.setAttribute("role", "img");
    root.setAttribute("aria-label", "Chart: " + chart.title());
    root.setAttribute("font-family", "sans-serif");
    copy(root, html);
  }

  private static Document document() {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument(SVGGraphics2D.SVG_NAMESPACE_URI, "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Batik's own writer makes a whole XML file, and a page needs no namespaces. */
  private static void copy(Node node, Html html) {
    if (node instanceof Element element) {
      html.add("<{}", element.getTagName());
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        Node attribute = attributes.item(i);
        // Every chart's defs have the same ids, to which nothing refers.
        if (!attribute.getNodeName().startsWith("xmlns") && !element.getTagName().equals("defs")) {
          html.add(" {}=\"{}\"", attribute.getNodeName(), attribute.getNodeValue());
        }
      }
      html.add(element.hasChildNodes() ? ">" : "/>");
      for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
        copy(child, html);
      }
      if (element.hasChildNodes()) {
        html.add("</{}>", element.getTagName());
      }
    } else if (node.getNodeType() == Node.TEXT_NODE) {
      html.add("{}", node.getNodeValue());
    }
  }

  @NonNullByDefault({})
  private static final class PrefixedIds extends SVGIDGenerator {
    private final String prefix;

    PrefixedIds(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public String generateID(String kind) {
      return prefix + super.generateID(kind);
    }
  }
}

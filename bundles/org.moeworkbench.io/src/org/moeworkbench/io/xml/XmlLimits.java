package org.moeworkbench.io.xml;

import java.io.Reader;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.xml.sax.SAXException;

/**
 * Makes every XML parser, with our limits in place of Java's, which differ from one version to the
 * next.
 */
public final class XmlLimits {
  private static final int MOST_DEPTH = 200;
  private static final int MOST_ATTRIBUTES = 10_000;
  private static final int LONGEST_NAME = 1000;

  /**
   * Without a DTD no entity can be declared. Limits on entities would then only count the likes of
   * {@code &amp;}, which the size of the file bounds already.
   */
  private static final int UNLIMITED = 0;

  private static final Map<String, Integer> PROPERTIES =
      Map.of(
          "jdk.xml.maxElementDepth", MOST_DEPTH,
          "jdk.xml.elementAttributeLimit", MOST_ATTRIBUTES,
          "jdk.xml.maxXMLNameLimit", LONGEST_NAME,
          "jdk.xml.maxGeneralEntitySizeLimit", UNLIMITED,
          "jdk.xml.totalEntitySizeLimit", UNLIMITED,
          "jdk.xml.entityReplacementLimit", UNLIMITED);

  /** By the code that leads the parser's own message in every language. */
  private static final Map<String, String> REFUSALS =
      Map.of(
          "JAXP00010006",
          "elements nest deeper than the limit of " + MOST_DEPTH + "; flatten the hierarchy",
          "JAXP00010002",
          "an element has more attributes than the limit of " + MOST_ATTRIBUTES + "; remove some",
          "JAXP00010005",
          "a name in a tag is longer than the limit of "
              + LONGEST_NAME
              + " characters; shorten it");

  private XmlLimits() {}

  /** Returns a parser that refuses a DTD. */
  static SAXParser saxParser() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    SAXParser parser = factory.newSAXParser();
    for (Map.Entry<String, Integer> limit : PROPERTIES.entrySet()) {
      parser.setProperty(limit.getKey(), limit.getValue().toString());
    }
    return parser;
  }

  /** Returns a reader of a stream of any length, which takes nothing from a DTD. */
  static XMLStreamReader streamReader(Reader in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    PROPERTIES.forEach((name, limit) -> factory.setProperty(name, limit.toString()));
    return factory.createXMLStreamReader(in);
  }

  /** Returns which limit was passed and what to do, if that is why a parser failed. */
  public static Optional<String> refusal(Exception fault) {
    String message = String.valueOf(fault.getMessage());
    return REFUSALS.keySet().stream().filter(message::contains).findAny().map(REFUSALS::get);
  }
}

package org.moeworkbench.io.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tests.Moe;
import org.xml.sax.Attributes;

/** Our limits on XML hold, whatever Java's own are. */
class XmlLimitsTest {
  /** The defaults of Java 25, from its conf/jaxp.properties. */
  private static final Map<String, String> STRICT =
      Map.of(
          "jdk.xml.totalEntitySizeLimit", "100000",
          "jdk.xml.maxGeneralEntitySizeLimit", "100000",
          "jdk.xml.entityReplacementLimit", "100000",
          "jdk.xml.entityExpansionLimit", "2500",
          "jdk.xml.elementAttributeLimit", "200",
          "jdk.xml.maxElementDepth", "100");

  @BeforeEach
  void actAsANewJava() {
    STRICT.forEach(System::setProperty);
  }

  @AfterEach
  void restore() {
    STRICT.keySet().forEach(System::clearProperty);
  }

  private static InputStream bytes(String xml) {
    return new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
  }

  private static String parsed(String xml) throws IOException {
    StringBuilder all = new StringBuilder();
    Xml.parse(
        bytes(xml),
        "f.xml",
        new Xml.Listener() {
          @Override
          public void start(String name, Attributes attributes, int line) {}

          @Override
          public void end(String name) {}

          @Override
          public void text(String text) {
            all.append(text);
          }
        });
    return all.toString();
  }

  private static String streamed(String xml) throws XMLStreamException {
    StringBuilder all = new StringBuilder();
    XMLStreamReader reader = XmlLimits.streamReader(new StringReader(xml));
    while (reader.hasNext()) {
      reader.next();
      all.append(reader.isCharacters() ? reader.getText() : "");
    }
    return all.toString();
  }

  private static String document(String kind, int size) {
    return switch (kind) {
      case "depth" -> "<a>".repeat(size) + "x" + "</a>".repeat(size);
      case "name" -> "<a " + "n".repeat(size) + "=''>x</a>";
      default -> Moe.rows("<a", size, i -> " a" + i + "=''") + ">x</a>";
    };
  }

  @ParameterizedTest
  @CsvSource({"depth, 200", "attributes, 10000", "name, 1000"})
  void aLimitIsWhereTheManualSays(String kind, int limit) throws IOException, XMLStreamException {
    assertEquals("x", parsed(document(kind, limit)));
    assertEquals("x", streamed(document(kind, limit)));
    String past = document(kind, limit + 1);
    String message = assertThrows(InputException.class, () -> parsed(past)).getMessage();
    assertTrue(message.startsWith("f.xml:") && message.contains("limit of " + limit), message);
    XMLStreamException fault = assertThrows(XMLStreamException.class, () -> streamed(past));
    assertTrue(XmlLimits.refusal(fault).orElseThrow().contains("limit of " + limit));
  }

  @Test
  void escapedCharactersAreNotCounted() throws IOException, XMLStreamException {
    String escaped = "&amp;&#60;".repeat(150_000);
    String xml = "<a b='" + escaped + "'>" + escaped + "</a>";
    assertEquals("&<".repeat(150_000), parsed(xml));
    assertEquals("&<".repeat(150_000), streamed(xml));
  }

  @Test
  void aStreamExpandsNoEntityOfADtd() {
    assertThrows(
        XMLStreamException.class, () -> streamed("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"));
  }
}

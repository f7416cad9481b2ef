package org.moeworkbench.io.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.io.text.Encodings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads and writes XML safely: no DTD, no external entity, a limit on size, and the {@link
 * XmlLimits}.
 */
public final class Xml {
  /** The largest XML file that is read. */
  public static final int MOST_BYTES = 200 << 20;

  private static final int DECLARATION_BYTES = 200;
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?(?:encoding\\s*=\\s*[\"']([^\"']+)[^>]*)?\\?>");

  private Xml() {}

  /** Receives a document's events. Its faults are {@link InputException}s, which get a line. */
  public interface Listener {
    /** Starts an element on a line. The attributes hold only during the call. */
    void start(String name, Attributes attributes, int line);

    /** Ends an element. */
    void end(String name);

    /** Gives a piece of text. */
    void text(String text);

    /** Gives a comment or a processing instruction, as XML. */
    default void remark(String xml) {}
  }

  /** Parses a stream, whose name leads each message. Names come with their prefixes. */
  public static void parse(InputStream in, String name, Listener listener) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    InputException.require(bytes.length <= MOST_BYTES, tooLarge(name));
    String text = decode(bytes, name);
    InputException.require(!text.isBlank(), name + ": the file is empty");
    Events events = new Events(listener);
    try {
      SAXParser parser = XmlLimits.saxParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", events);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(text)), events);
    } catch (SAXParseException e) {
      throw new InputException(
          name
              + ":"
              + e.getLineNumber()
              + ": "
              + XmlLimits.refusal(e).orElseGet(() -> explain(e, text)));
    } catch (InputException e) {
      throw e.at(name + ":" + events.line());
    } catch (SAXException | ParserConfigurationException e) {
      throw new InputException(name + ":" + events.line() + ": broken XML: " + e.getMessage());
    }
  }

  /** Returns a reader of XML of any length, for a caller that walks through it by itself. */
  public static XMLStreamReader stream(InputStream in, String name)
      throws IOException, XMLStreamException {
    // Given bytes that it cannot decode, Java's parser would print to standard error.
    PushbackInputStream bytes = new PushbackInputStream(in, DECLARATION_BYTES);
    byte[] start = bytes.readNBytes(DECLARATION_BYTES);
    bytes.unread(start);
    PushbackReader text =
        new PushbackReader(new InputStreamReader(bytes, charset(start, name).newDecoder()));
    int first = text.read();
    if (first >= 0 && first != '\uFEFF') {
      text.unread(first);
    }
    return XmlLimits.streamReader(text);
  }

  /** Returns the message for a file past {@link #MOST_BYTES}. */
  public static String tooLarge(String name) {
    return name + ": the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB; split it";
  }

  private static String explain(SAXParseException fault, String text) {
    if (fault.getMessage().contains("DOCTYPE")) {
      return "a DTD (<!DOCTYPE ..>) is refused, since it can pull in other files; remove it";
    }
    if (!text.stripLeading().startsWith("<")) {
      return "this is not an XML file; check that it is the right one";
    }
    String advice =
        text.contains("\n<<<<<<<")
            ? "Resolve the merge conflict."
            : fault.getMessage().contains("entity") && !fault.getMessage().contains("same entity")
                ? "Write & as &amp;."
                : "Fix the tags and quotes at column "
                    + fault.getColumnNumber()
                    + " or just before.";
    return "broken XML: " + fault.getMessage() + " " + advice;
  }

  /**
   * Editors change a file's encoding and leave its declaration, so what the bytes show comes first.
   */
  private static Charset charset(byte[] bytes, String name) {
    Charset marked = Encodings.marked(bytes);
    if (marked != null) {
      return marked;
    }
    Matcher declared =
        DECLARATION.matcher(
            new String(
                bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
    boolean named =
        declared.lookingAt()
            && declared.group(1) != null
            && !Names.fold(declared.group(1)).startsWith("utf");
    return named ? Encodings.named(declared.group(1), name) : StandardCharsets.UTF_8;
  }

  private static String decode(byte[] bytes, String name) {
    Charset charset = charset(bytes, name);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (broken) {
      throw new InputException(
          name
              + ":"
              + (text.chars().filter(c -> c == '\n').count() + 1)
              + ": this is not "
              + charset
              + " text; save the file as UTF-8, or name its encoding in the first line, as in <?xml"
              + " version=\"1.0\" encoding=\"windows-1252\"?>");
    }
    text = text.replaceFirst("^\uFEFF+", "");
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("[^\r\n]", " ") + text.substring(declaration.end())
        : text;
  }

  /** Returns text as an attribute's value or an element's content, on one line. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
      c = text.codePointAt(at);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\n', '\r', '\t' -> out.append("&#").append(c).append(';');
        default ->
            out.appendCodePoint(
                c < ' ' || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
      }
    }
    return out.toString();
  }

  @NonNullByDefault({})
  private static final class Events extends DefaultHandler2 {
    private final Listener listener;
    private Locator locator;
    private int depth;
    private int lastLine;

    Events(Listener listener) {
      this.listener = listener;
    }

    int line() {
      return locator == null ? 1 : locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      depth++;
      // The locator stands at a tag's end; the event before it ended where the tag starts.
      listener.start(name, attributes, depth == 1 ? line() : lastLine);
      lastLine = line();
    }

    @Override
    public void endElement(String uri, String local, String name) {
      depth--;
      listener.end(name);
      lastLine = line();
    }

    @Override
    public void characters(char[] text, int start, int length) {
      listener.text(new String(text, start, length));
      lastLine = line();
    }

    @Override
    public void comment(char[] text, int start, int length) {
      listener.remark("<!--" + new String(text, start, length) + "-->");
      lastLine = line();
    }

    @Override
    public void processingInstruction(String target, String data) {
      listener.remark("<?" + target + " " + data + "?>");
    }
  }
}

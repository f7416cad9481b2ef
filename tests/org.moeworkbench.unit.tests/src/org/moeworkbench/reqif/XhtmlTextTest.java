package org.moeworkbench.reqif;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plain text says what a browser would show. */
class XhtmlTextTest {
  private static String plain(String xhtml) throws IOException {
    String value = "<V><THE-VALUE><div>" + xhtml + "</div></THE-VALUE></V>";
    return XmlElement.read(new ByteArrayInputStream(value.getBytes(StandardCharsets.UTF_8)), "v")
        .value(XhtmlText::plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<del>12</del>",
        "<s>12</s>",
        "<strike>12</strike>",
        "<span style='text-decoration:line-through'>12</span>",
        "<b style='color: red; TEXT-DECORATION : underline Line-Through;'>12</b>",
        "<i style='text-decoration-line: line-through'>1<del>2</del></i>"
      })
  void struckOutTextIsMarked(String twelve) throws IOException {
    assertEquals("Mass [struck out: 12]9 kg", plain("Mass " + twelve + "9 kg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          <u style='text-decoration: underline; font-family: line-through'>a</u> => a
          <u style='text-decoration: line-through; text-decoration: none'>a</u> => a
          a<del> </del>b<del> c </del>d => a b [struck out: c] d
          <p style='text-decoration: line-through'>old</p>new => [struck out: old]¶new
          <ul><li style='text-decoration: line-through'><p>a</p></li></ul> => - [struck out: a]
          2<sup>4</sup>7 => 2^(4)7
          2<sup>4</sup><b>.5</b> => 2^(4).5
          2<sup>n+1</sup> steps => 2^(n+1) steps
          10<sup>-</sup><sup>6</sup> m<sup>2</sup>. => 10^-6 m^2.
          H<sub>2</sub>O at v<sub>max</sub> => H_(2)O at v_max
          e<sup>x<sup>2</sup></sup> => e^(x^2)
          10<span style='vertical-align: super'>3</span> W<sup/> => 10^3 W
          <ul><li><p>a</p><p>b</p></li><li><div>c</div></li></ul>d => - a b¶- c¶d
          <ul><li>a<ul><li><p>b</p></li></ul></li><li>c<br/>d</li></ul> => - a¶  - b¶- c¶  d
          <table><tr><th><p>a</p></th><td><p>b</p><p>c</p></td></tr><tr><td/><td>d<br/>e</td></tr></table> => | a | b c¶| | d e
          <table><tr><td><ul><li>a</li><li>b</li></ul></td><td>c</td></tr></table> => | - a - b | c
          <pre>a&#10;b</pre>c&#10;d => a¶b¶c d
          """)
  void markupKeepsItsMeaning(String xhtml, String expected) throws IOException {
    assertEquals(expected.replace('¶', '\n'), plain(xhtml));
  }
}

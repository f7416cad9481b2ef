package org.moeworkbench.io.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of a workbook, however they were written. */
class XlsxPackageTest {
  @TempDir Path folder;

  private List<XlsxPackage.Relationship> links(byte[] content) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("a/b/_rels/c.xml.rels"));
      zip.write(content);
    }
    try (XlsxPackage archive = new XlsxPackage(file)) {
      return archive.relationships("a/b/c.xml");
    }
  }

  private static String link(String type, String target) {
    return "<Relationships><Relationship Type='"
        + type
        + "' Target='"
        + target
        + "'/></Relationships>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.xml", "./d/./e.xml", "../d.xml", "../../d.xml", "/d/e.xml"})
  void aLinkLeadsWhereAUriWould(String target) throws IOException {
    assertEquals(
        URI.create("/a/b/c.xml").resolve(target).getPath(),
        "/" + links(link("t", target).getBytes(StandardCharsets.UTF_8)).get(0).part());
  }

  @Test
  void aLongLinkIsReadAtOnce() {
    String word = "x".repeat(300_000);
    byte[] content = link(word, word).getBytes(StandardCharsets.UTF_8);
    assertEquals(
        List.of(new XlsxPackage.Relationship("", word, "a/b/" + word)),
        assertTimeoutPreemptively(Duration.ofSeconds(20), () -> links(content)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "ISO-8859-1, false"
  })
  void aPartMayHaveAnyEncoding(String encoding, boolean marked) throws IOException {
    String xml =
        (marked ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='"
            + encoding
            + "'?>"
            + link("é", "d");
    assertEquals("é", links(xml.getBytes(encoding)).get(0).type());
  }

  @Test
  void badBytesAreRefusedWithNoWordFromTheParser() {
    PrintStream usual = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed));
    try {
      assertThrows(
          IOException.class, () -> links(link("ÿ", "d").getBytes(StandardCharsets.ISO_8859_1)));
    } finally {
      System.setErr(usual);
    }
    assertEquals("", printed.toString(StandardCharsets.UTF_8));
  }
}

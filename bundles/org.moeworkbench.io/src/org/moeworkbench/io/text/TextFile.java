package org.moeworkbench.io.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;

/** A text file in any encoding, gzipped or not. */
public final class TextFile {
  /** The longest line that is read. */
  public static final int LONGEST_LINE = 1 << 20;

  private static final int HEAD_BYTES = 1 << 16;
  private static final int HEAD_LINES = 300;
  private static final int MOST_LINES = 200_000_000;
  private static final long MOST_BYTES = 16L << 30;

  /** Receives lines. */
  @FunctionalInterface
  public interface LineVisitor {
    /** Takes a line and its number, and returns whether to go on. */
    boolean visit(String text, int line);
  }

  private final Path file;
  private final boolean zipped;
  private final boolean guessed;
  private final Charset charset;
  private final List<String> head;
  private final int expectedLines;

  public TextFile(Path file, boolean zipped, String encoding) throws IOException {
    this.file = file;
    this.zipped = zipped;
    InputException.require(
        Files.size(file) <= MOST_BYTES,
        file + ": the file is larger than the limit of 16 GB; split it into runs");
    byte[] bytes;
    boolean whole;
    try (InputStream in = new BufferedInputStream(bytes())) {
      // A wide file needs more than the usual for its first rows.
      in.mark(LONGEST_LINE);
      bytes = in.readNBytes(HEAD_BYTES);
      if (bytes.length == HEAD_BYTES
          && new String(bytes, StandardCharsets.ISO_8859_1).lines().limit(HEAD_LINES).count()
              < HEAD_LINES) {
        in.reset();
        bytes = in.readNBytes(LONGEST_LINE);
      }
      whole = in.read() < 0;
    }
    Charset marked = Encodings.marked(bytes);
    guessed = marked == null && encoding.isEmpty() && MostlyUtf8.isCodePage(bytes, whole);
    charset =
        marked != null
            ? marked
            : guessed
                ? MostlyUtf8.FALLBACK
                : encoding.isEmpty() ? StandardCharsets.UTF_8 : Encodings.named(encoding, name());
    String text = new String(bytes, charset).replace("\uFEFF", "");
    InputException.require(
        text.chars().limit(2000).filter(c -> c < 9).count() < 2,
        name() + ": this is not a text file or a workbook; export it as CSV");
    InputException.require(
        !text.isBlank(), name() + ": the file is empty; it needs a header at least");
    long lines = text.lines().count();

    InputException.require(whole || lines > 1, tooLong(1));
    head = text.lines().limit(Math.min(HEAD_LINES, whole ? lines : lines - 1)).toList();
    expectedLines =
        (int)
            Math.min(
                MOST_LINES, whole || zipped ? lines : Files.size(file) * 1.05 * linesInAByte());
  }

  /** The first lines are a poor sample, since their times have few digits. */
  private double linesInAByte() throws IOException {
    try (InputStream in = bytes()) {
      in.skipNBytes(Files.size(file) / 2);
      String middle = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return (double) middle.lines().filter(line -> line.length() > 1).count()
          / Math.max(1, middle.length());
    }
  }

  private InputStream bytes() throws IOException {
    return bytes(file, zipped);
  }

  /** Opens a file, and unpacks it if it is gzipped. */
  public static InputStream bytes(Path file, boolean zipped) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return zipped ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public String name() {
    return file.toString();
  }

  /** Returns the first lines. */
  public List<String> head() {
    return head;
  }

  public int expectedLines() {
    return expectedLines;
  }

  /** Returns a format's name, with what is unusual about the bytes. */
  public String describe(String format) {
    return format
        + (zipped ? ", gzipped" : "")
        + (charset.equals(StandardCharsets.UTF_8) ? "" : ", " + charset.name())
        + (guessed ? " (a guess; the setting 'encoding' names another)" : "");
  }

  /** Returns whether bytes that are all ASCII stand for those characters. */
  public boolean keepsAscii() {
    return List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, MostlyUtf8.FALLBACK)
        .contains(charset);
  }

  /**
   * Opens the bytes of a text that keeps ASCII, after its first lines, with room to put some back.
   */
  public PushbackInputStream openBytes(int skippedLines, int room) throws IOException {
    PushbackInputStream in = new PushbackInputStream(new BufferedInputStream(bytes()), room);
    try {
      for (int line = 0; line < skippedLines; line++) {
        skipLine(in);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static void skipLine(PushbackInputStream in) throws IOException {
    int last = in.read();
    while (last >= 0 && last != '\n' && last != '\r') {
      last = in.read();
    }
    int next = last == '\r' ? in.read() : -1;
    if (next >= 0 && next != '\n') {
      in.unread(next);
    }
  }

  /** Opens the text after its first lines, which must be known not to be too long. */
  public BufferedReader open(int skippedLines) throws IOException {
    BufferedReader reader =
        new BufferedReader(
            charset.equals(StandardCharsets.UTF_8)
                ? new InputStreamReader(bytes(), new MostlyUtf8())
                : new InputStreamReader(bytes(), charset),
            1 << 16);
    for (int i = 0; i < skippedLines; i++) {
      reader.readLine();
    }
    return reader;
  }

  /** Reads the lines that are not blank, after the first ones. */
  public void lines(int skippedLines, LineVisitor visitor) {
    try (BufferedReader reader = open(skippedLines)) {
      StringBuilder text = new StringBuilder();
      char[] block = new char[1 << 16];
      int line = skippedLines + 1;
      char previous = 0;
      IdleLines idle = new IdleLines(name());
      for (int read = reader.read(block); read >= 0; read = reader.read(block)) {
        for (int i = 0; i < read; previous = block[i++]) {
          if (block[i] != '\n' && block[i] != '\r') {
            text.append(isSpace(block[i]) ? ' ' : block[i]);
          } else if ((block[i] == '\r' || previous != '\r')
              && !deliver(text, line++, idle, visitor)) {
            return;
          }
        }
        InputException.require(text.length() <= LONGEST_LINE, tooLong(line));
      }
      deliver(text, line, idle, visitor);
    } catch (IOException e) {
      throw fault(e);
    }
  }

  private boolean deliver(StringBuilder text, int line, IdleLines idle, LineVisitor visitor) {
    if (text.length() > LONGEST_LINE) {
      throw new InputException(tooLong(line));
    }
    String whole = text.toString().strip();
    text.setLength(0);
    requireFewLines(line);
    if (whole.isEmpty()) {
      idle.idle(line);
      return true;
    }
    idle.busy();
    return visitor.visit(whole, line);
  }

  /** Returns whether a file may have so many lines. */
  public boolean allowsLine(long line) {
    return line <= MOST_LINES;
  }

  public void requireFewLines(long line) {
    if (!allowsLine(line)) {
      throw new InputException(
          name()
              + ": the file has more than the limit of "
              + MOST_LINES
              + " lines; split it into runs");
    }
  }

  public String tooLong(long line) {
    return name()
        + ":"
        + line
        + ": this line is longer than the limit of 1 MB; check the line ends, and that quotes are"
        + " closed";
  }

  public InputException fault(IOException cause) {
    return FileFaults.reading(file, cause);
  }

  /** Returns whether a character is a space of any kind, or invisible. */
  public static boolean isSpace(char c) {
    return c <= ' ' || c >= '\u00a0' && isWideSpace(c);
  }

  private static boolean isWideSpace(char c) {
    return c == '\u00a0' || c == '\u202f' || c == '\ufeff' || c == '\u200b';
  }
}

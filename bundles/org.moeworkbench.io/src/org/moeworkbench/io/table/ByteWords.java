package org.moeworkbench.io.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Some whole lines of a file as bytes, which can also be read eight at a time, as words. A word's
 * first byte is its lowest. Tests of a word need ASCII, and mark each byte that passes by its
 * highest bit.
 */
final class ByteWords {
  /** Every byte's mark. */
  static final long MARKS = 0x8080808080808080L;

  /** A byte times this is a word full of it. */
  static final long EACH = 0x0101010101010101L;

  /** So many bytes after the lines can be read too, and are letters. */
  private static final int PADDING = Long.SIZE + Long.BYTES;

  private byte[] bytes = new byte[0];
  private long[] words = new long[0];
  private char[] chars = new char[0];
  private int length;

  /** Marks the bytes that are a character. */
  static long marksOf(char wanted, long word) {
    return ~((word ^ EACH * wanted) + ~MARKS) & MARKS;
  }

  /** Marks the bytes that come after a character. */
  static long marksAbove(int bound, long word) {
    return (word + EACH * (Byte.MAX_VALUE - bound)) & MARKS;
  }

  /** Returns a word's marks as the lowest eight bits. */
  static long packed(long marks) {
    return marks * 0x0002040810204081L >>> 56;
  }

  /**
   * Takes the next whole lines that fit in so many bytes, and leaves the rest in the stream.
   *
   * @return false at the stream's end
   */
  boolean fill(PushbackInputStream in, int room) throws IOException {
    if (bytes.length <= room + PADDING) {
      words = new long[(room + PADDING) / Long.BYTES + 1];
      bytes = new byte[words.length * Long.BYTES];
      chars = new char[bytes.length];
    }
    int read = in.readNBytes(bytes, 0, room);
    length = read;
    if (read == room) {
      while (length > 0 && bytes[length - 1] != '\n') {
        length--;
      }
      in.unread(bytes, length, read - length);
    } else if (read > 0 && bytes[read - 1] != '\n') {
      bytes[length++] = '\n';
    }
    Arrays.fill(bytes, length, length + PADDING, (byte) 'x');
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
    return read > 0;
  }

  /** Returns the number of bytes. */
  int length() {
    return length;
  }

  byte at(int index) {
    return bytes[index];
  }

  long word(int index) {
    return words[index];
  }

  /** Returns the word that starts at any byte. */
  long wordFrom(int start) {
    int shift = Byte.SIZE * start;
    // Shifts count modulo 64. The second is in two steps, since it is by 64 at a word's start.
    return words[start >>> 3] >>> shift | words[(start >>> 3) + 1] << 1 << ~shift;
  }

  /** Returns the characters, each where its byte is. Only those that were decoded are valid. */
  char[] chars() {
    return chars;
  }

  void decode(int start, int end) {
    for (int at = start; at < end; at++) {
      chars[at] = (char) bytes[at];
    }
  }

  void decodeAll() {
    StandardCharsets.ISO_8859_1
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, 0, length), CharBuffer.wrap(chars), true);
  }
}

package org.mailjustify.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The words of one block, as offsets into its text. Reused from block to block. */
final class Words {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private byte[] text = {};
  private ByteBuffer longs = ByteBuffer.wrap(text);
  private int[] starts = new int[128];
  private int[] ends = new int[128];
  private int[] widths = new int[128];
  private int count;
  private boolean bareReturn;

  /** Forgets all words, and turns to a text. */
  void reset(byte[] next) {
    if (next != text) {
      text = next;
      longs = ByteBuffer.wrap(next).order(ByteOrder.LITTLE_ENDIAN);
    }
    count = 0;
    bareReturn = false;
  }

  /** Adds the words up to the next LF or CRLF, and returns its offset, or {@code to}. */
  int readLine(int from, int to) {
    int at = from;
    while (at < to) {
      byte next = text[at];
      if (next == ' ' || next == '\t') {
        at++;
      } else if (next == '\n' || (next == '\r' && at + 1 < to && text[at + 1] == '\n')) {
        break;
      } else if (next == '\r') {
        bareReturn = true;
        at++;
      } else {
        at = readWord(at, to);
        at += at < to && text[at] == ' ' ? 1 : 0;
      }
    }
    return at;
  }

  private int readWord(int start, int to) {
    int end = skipVisibleAscii(start, to);
    int width = end - start;
    if (end < to && !isSpace(text[end])) {
      while (end < to && !isSpace(text[end])) {
        end++;
      }
      width = Columns.of(text, start, end);
    }
    if (count == starts.length) {
      int capacity = count + count / 2;
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      widths = Arrays.copyOf(widths, capacity);
    }
    starts[count] = start;
    ends[count] = end;
    widths[count++] = width;
    return end;
  }

  /** Eight bytes at a time while that many remain, which ends most words in one step. */
  private int skipVisibleAscii(int from, int to) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long eight = longs.getLong(at);
      long others = ((eight - '!' * ONES) | eight) & HIGH_BITS;
      if (others != 0) {
        return at + (Long.numberOfTrailingZeros(others) >>> 3);
      }
    }
    while (at < to && text[at] > ' ') {
      at++;
    }
    return at;
  }

  /** Whether some bytes are all from {@code a} to {@code z}. Tests eight at a time. */
  boolean areSmallLetters(int from, int to) {
    int at = from;
    for (; at <= text.length - Long.BYTES; at += Long.BYTES) {
      long eight = longs.getLong(at);
      long others = ((eight - 'a' * ONES) | (eight + (0x7F - 'z') * ONES) | eight) & HIGH_BITS;
      int letters = Long.numberOfTrailingZeros(others) >>> 3;
      if (at + letters >= to || others != 0) {
        return at + letters >= to;
      }
    }
    while (at < to && text[at] >= 'a' && text[at] <= 'z') {
      at++;
    }
    return at >= to;
  }

  static boolean isSpace(byte value) {
    return value == ' ' || value == '\n' || value == '\t' || value == '\r';
  }

  /** Whether a CR stood without its LF. Programs disagree on whether that ends a line. */
  boolean sawBareReturn() {
    return bareReturn;
  }

  byte[] text() {
    return text;
  }

  int count() {
    return count;
  }

  int start(int word) {
    return starts[word];
  }

  int end(int word) {
    return ends[word];
  }

  int length(int word) {
    return ends[word] - starts[word];
  }

  int width(int word) {
    return widths[word];
  }

  byte firstByte(int word) {
    return text[starts[word]];
  }

  byte lastByte(int word) {
    return text[ends[word] - 1];
  }

  boolean is(int word, String ascii) {
    return length(word) == ascii.length() && startsWith(word, ascii);
  }

  boolean startsWith(int word, String ascii) {
    return length(word) >= ascii.length() && matches(starts[word], ascii);
  }

  boolean endsWith(int word, String ascii) {
    return length(word) >= ascii.length() && matches(ends[word] - ascii.length(), ascii);
  }

  boolean areSame(int word, int other) {
    return Arrays.equals(text, starts[word], ends[word], text, starts[other], ends[other]);
  }

  /** The word as a string, cut after more bytes than any keyword has. */
  String keyword(int word) {
    return new String(text, starts[word], Math.min(length(word), 40), UTF_8);
  }

  private boolean matches(int at, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (text[at + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}

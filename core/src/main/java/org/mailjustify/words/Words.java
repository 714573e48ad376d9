package org.mailjustify.words;

import java.util.Arrays;
import org.mailjustify.bytes.Bytes;

/** The words of one section, as offsets into its text. It can be used again for the next. */
public final class Words {

  private static final String CLOSING = ")]*.,:;!?\"'”’»›…";

  /** The most bytes that are read without a look at the room for their words. */
  private static final int STRIDE = 96;

  private byte[] text = {};
  private Bytes whole = new Bytes(text);
  private int[] starts = {};
  private int[] ends = {};
  private int[] widths = {};
  private int count;
  private boolean bareReturn;

  /** Forgets all words, and turns to a text. */
  public void reset(byte[] next) {
    text = next;
    whole = new Bytes(next);
    count = 0;
    bareReturn = false;
  }

  /** Adds the words up to the next LF or CRLF, and returns its offset, or {@code to}. */
  public int readLine(int from, int to) {
    int at = from;
    while (at < to) {
      byte next = text[at];
      if (next == '\n' || (next == '\r' && at + 1 < to && text[at + 1] == '\n')) {
        break;
      }
      bareReturn |= next == '\r';
      int ascii = readAscii(at, to);
      at = ascii > at ? ascii : isSpace(next) ? at + 1 : readWord(at, to);
    }
    return at;
  }

  /**
   * Adds words for as long as they are printable ASCII with spaces between, and returns how far it
   * got. Where a word ends is anyone's guess, so no branch depends on that.
   */
  private int readAscii(int from, int to) {
    if (count + STRIDE >= starts.length) {
      resize(count + count / 2 + 2 * STRIDE);
    }
    byte[] bytes = text;
    int[] found = ends;
    int limit = from + Math.min(to - from, STRIDE);
    int last = count;
    int at = from;
    for (; at < limit && bytes[at] >= ' '; at++) {
      found[last] = at;
      last += (bytes[at] - '!') >>> 31;
    }
    found[last] = at;
    last += at == to || isSpace(bytes[at]) ? 1 : 0;

    int start = from;
    int kept = count;
    for (int i = kept; i < last; i++) {
      int end = found[i];
      starts[kept] = start;
      found[kept] = end;
      widths[kept] = end - start;
      kept += (start - end) >>> 31; // two spaces in a row have no word between them
      start = end + 1;
    }
    count = kept;
    return Math.min(start, at);
  }

  /** Adds any word, and returns its end. */
  private int readWord(int start, int to) {
    int end = start;
    while (end < to && !isSpace(text[end])) {
      end++;
    }
    starts[count] = start;
    ends[count] = end;
    widths[count++] = Columns.of(text, start, end);
    return end;
  }

  /** Gives up the room for more words, before these are kept for long. */
  public void trim() {
    resize(count);
  }

  private void resize(int capacity) {
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    widths = Arrays.copyOf(widths, capacity);
  }

  /** Whether up to sixteen bytes are all from {@code a} to {@code z}. No branch depends on them. */
  boolean areFewSmallLetters(int from, int to) {
    if (from > text.length - 2 * Long.BYTES) {
      return false;
    }
    int letters = whole.smallLettersAt(from);
    letters += (letters >>> 3) * whole.smallLettersAt(from + Long.BYTES);
    return from + letters >= to;
  }

  /** The offset of the first such byte from {@code from} on, or {@code to}. */
  public int find(char ascii, int from, int to) {
    return whole.find(ascii, from, to);
  }

  /** Whether a word has such a character. */
  public boolean holds(int word, char ascii) {
    return find(ascii, starts[word], ends[word]) < ends[word];
  }

  public static boolean isSpace(byte value) {
    return value == ' ' || value == '\n' || value == '\t' || value == '\r';
  }

  /** Whether a CR stood without its LF. Programs disagree on whether that ends a line. */
  public boolean sawBareReturn() {
    return bareReturn;
  }

  public byte[] text() {
    return text;
  }

  public int count() {
    return count;
  }

  public int start(int word) {
    return starts[word];
  }

  public int end(int word) {
    return ends[word];
  }

  public int length(int word) {
    return ends[word] - starts[word];
  }

  /** The width of each word, and more after the last. Not to be changed. */
  public int[] widths() {
    return widths;
  }

  public int width(int word) {
    return widths[word];
  }

  public byte firstByte(int word) {
    return text[starts[word]];
  }

  int firstCharacter(int word) {
    return Utf8.codePoint(text, starts[word], ends[word]);
  }

  /** Where a word starts without its opening quotes and brackets, or else its end. */
  public int firstAlphanumeric(int word) {
    int at = starts[word];
    while (at < ends[word] && !Character.isLetterOrDigit(Utf8.codePoint(text, at, ends[word]))) {
      at = Utf8.next(text, at, ends[word]);
    }
    return at;
  }

  /** Where a word ends without the marks, quotes and brackets that close it. */
  int beforePunctuation(int word) {
    int end = ends[word];
    while (end > starts[word]) {
      int last = Utf8.previous(text, starts[word], end);
      if (CLOSING.indexOf(Utf8.codePoint(text, last, end)) < 0) {
        break;
      }
      end = last;
    }
    return end;
  }

  /** The offset of a word's last character before any closing quotes and brackets. */
  int lastMark(int word) {
    int at = Utf8.previous(text, starts[word], ends[word]);
    while (at > starts[word] && Scripts.isCloser(Utf8.codePoint(text, at, ends[word]))) {
      at = Utf8.previous(text, starts[word], at);
    }
    return at;
  }

  boolean isPunctuated(int word) {
    return beforePunctuation(word) < ends[word];
  }

  public byte lastByte(int word) {
    return text[ends[word] - 1];
  }

  public boolean is(int word, String ascii) {
    return length(word) == ascii.length() && startsWith(word, ascii);
  }

  public boolean startsWith(int word, String ascii) {
    return length(word) >= ascii.length() && matches(starts[word], ascii);
  }

  public boolean endsWith(int word, String ascii) {
    return length(word) >= ascii.length() && matches(ends[word] - ascii.length(), ascii);
  }

  public boolean areSame(int word, int other) {
    return Arrays.equals(text, starts[word], ends[word], text, starts[other], ends[other]);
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

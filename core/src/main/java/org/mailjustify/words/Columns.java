package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Display width in terminal columns. Common alphabets are measured without a table. */
public final class Columns {
  private static final int TAB_STOP = 8;

  private Columns() {}

  /** The width of a line without tabs. */
  public static int of(String line) {
    byte[] utf8 = line.getBytes(UTF_8);
    return of(utf8, 0, utf8.length);
  }

  /** The width of a word. */
  public static int of(byte[] text, int from, int to) {
    int columns = 0;
    for (int at = from; at < to; at = Utf8.next(text, at, to)) {
      int width = ofCommon(Utf8.codePoint(text, at, to));
      if (width == 0) {
        return Graphemes.columns(text, from, to);
      }
      columns += width;
    }
    return columns;
  }

  /** The column reached after ASCII marks and white space that begin at {@code column}. */
  public static int after(int column, byte[] text, int from, int to) {
    int reached = column;
    for (int at = from; at < to; at++) {
      reached += text[at] == '\t' ? TAB_STOP - reached % TAB_STOP : 1;
    }
    return reached;
  }

  /** The width of a character that never joins a neighbour of its like, or 0 for any other. */
  static int ofCommon(int c) {
    if (c < 0x300) {
      return c == 0xAD ? 0 : 1; // Latin, but for the soft hyphen
    }
    if ((c >= 0x370 && c <= 0x482) // Greek and Cyrillic
        || (c >= 0x2010 && c <= 0x2027) // dashes and quotation marks
        || c == '€') {
      return 1;
    }
    return c >= 0xAC00 && c <= 0xD7A3 ? 2 : 0; // Hangul syllables
  }
}

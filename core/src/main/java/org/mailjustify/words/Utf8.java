package org.mailjustify.words;

/** Reads UTF-8 in place. Callers have validated it; a malformed byte reads as U+FFFD. */
public final class Utf8 {
  private Utf8() {}

  /** The offset of the character after the one at {@code at}. */
  static int next(byte[] text, int at, int to) {
    int next = at + 1;
    while (next < to && isContinuation(text[next])) {
      next++;
    }
    return next;
  }

  /** The offset of the character that ends at {@code at}. */
  public static int previous(byte[] text, int from, int at) {
    int previous = at - 1;
    while (previous > from && isContinuation(text[previous])) {
      previous--;
    }
    return previous;
  }

  public static int codePoint(byte[] text, int at, int to) {
    int lead = text[at];
    if (lead >= 0) {
      return lead;
    }
    int length = Integer.numberOfLeadingZeros(~lead << 24);
    if (length < 2 || length > 4 || length > to - at) {
      return 0xFFFD;
    }
    int c = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      c = (c << 6) | (text[at + i] & 0x3F);
    }
    return c <= Character.MAX_CODE_POINT ? c : 0xFFFD;
  }

  static boolean isContinuation(byte value) {
    return (value & 0xC0) == 0x80;
  }
}
